package org.ratebook.render.html;

import static org.ratebook.render.html.Html.classes;
import static org.ratebook.render.html.Html.indent;
import static org.ratebook.render.html.Html.name;
import static org.ratebook.render.html.Html.within;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/**
 * Writes blocks, each followed by a line end. A mark on a block, item, row or column is handed down
 * to the text inside, so that {@code <del>} and {@code <ins>} never nest.
 */
final class BlockMarkup {
  private static final int DEEPEST_HEADING = 6;
  private static final List<Inline> BULLET = Inline.of("•");

  private final Html html = new Html();
  private final InlineMarkup inlines;
  private final PageKind purpose;

  private BlockMarkup(String notePrefix, PageKind purpose) {
    this.purpose = purpose;
    this.inlines = new InlineMarkup(html, notePrefix, purpose);
  }

  /** The blocks, and then their footnotes, whose ids start with the prefix. */
  static String of(List<Block> blocks, String notePrefix, PageKind purpose) {
    BlockMarkup markup = new BlockMarkup(notePrefix, purpose);
    markup.blocks(blocks, Change.KEPT);
    markup.footnotes();
    return markup.html.toString();
  }

  private void footnotes() {
    for (int i = 0; i < inlines.notes().size(); i++) {
      InlineMarkup.Note note = inlines.notes().get(i);
      html.append("<aside id=\"" + note.id() + "\" data-note=\"" + note.number() + "\">\n");
      blocks(note.body(), note.change());
      html.append("</aside>\n");
    }
  }

  private void blocks(List<Block> blocks, Change change) {
    blocks.forEach(block -> block(block, change));
  }

  private void block(Block block, Change change) {
    if (block instanceof Block.Paragraph paragraph) {
      paragraph(paragraph, change);
    } else if (block instanceof Block.Heading heading) {
      heading(heading, change);
    } else if (block instanceof Block.Marked marked) {
      blocks(marked.body(), marked.change());
    } else if (block instanceof Block.ItemList list) {
      list.items().forEach(item -> item(item, within(change, item.change())));
    } else if (block instanceof Block.Quotation quotation) {
      html.element("blockquote", "", () -> blocks(quotation.body(), change));
    } else if (block instanceof Block.KeepTogether together) {
      html.element("div", classes("together"), () -> blocks(together.body(), change));
    } else if (block instanceof Block.Columns columns) {
      html.element("div", classes("columns"), () -> columns(columns, change));
    } else if (block instanceof Block.Contents contents && purpose == PageKind.POSTING) {
      html.element("nav", "", () -> links(contents));
    } else if (block instanceof Block.Contents contents) {
      contents.entries().forEach(entry -> entry(entry, change));
    } else if (block instanceof Table table) {
      new TableMarkup(html, inlines, purpose).write(table, change);
      blocks(table.notes(), change);
    } else if (block instanceof Chart chart) {
      html.element("figure", "", () -> chart(chart, change));
    } else {
      String kind = block instanceof Block.Rule ? "rule" : "page-break";
      html.element("div", classes(kind), () -> html.drawn(kind, change, ""));
    }
  }

  private void chart(Chart chart, Change change) {
    if (!chart.title().isEmpty()) {
      html.element("figcaption", "", () -> inlines.write(Inline.of(chart.title()), change));
    }
    html.append(
        purpose == PageKind.POSTING
            ? ChartMarkup.forAnyScreen(chart)
            : ChartMarkup.of(chart, change));
  }

  /** A break that only one version has holds the line end, which goes when the break does. */
  private void paragraph(Block.Paragraph paragraph, Change change) {
    html.append("<p").append(classes(name(paragraph.style()), name(paragraph.alignment())));
    html.append(">");
    inlines.write(paragraph.content(), change);
    html.drawn(
        "break",
        paragraph.content().isEmpty() ? within(change, paragraph.end()) : paragraph.end(),
        "\n");
    html.append(paragraph.end() == Change.KEPT ? "</p>\n" : "</p>");
  }

  private void heading(Block.Heading heading, Change change) {
    html.element(
        "h" + Math.min(heading.level(), DEEPEST_HEADING),
        classes(name(heading.alignment())),
        () -> {
          inlines.write(heading.number(), change);
          html.append(heading.number().isEmpty() ? "" : " ");
          inlines.write(heading.content(), change);
        });
  }

  private void item(Block.ItemList.Item item, Change change) {
    html.append("<div class=\"item\">");
    html.element("div", classes("label"), () -> label(item.label(), change));
    html.element("div", "", () -> blocks(item.body(), change));
    html.append("</div>\n");
  }

  private void label(List<Inline> label, Change change) {
    if (label.equals(BULLET) && change == Change.KEPT) {
      html.append("<span class=\"bullet\"></span>");
    } else if (label.equals(BULLET)) {
      html.drawn("bullet", change, "");
    } else if (!label.isEmpty() && label.stream().allMatch(Inline.Marked.class::isInstance)) {
      label.stream()
          .map(Inline.Marked.class::cast)
          .forEach(marked -> label(marked.content(), marked.change()));
    } else {
      inlines.write(label, change);
    }
  }

  private void columns(Block.Columns columns, Change change) {
    for (Block.Columns.Column column : columns.columns()) {
      html.element(
          "div", " style=\"flex:" + column.weight() + "\"", () -> blocks(column.body(), change));
    }
  }

  private void entry(Block.Contents.Entry entry, Change change) {
    List<Inline> line = new ArrayList<>(Inline.of(entry.number() + " "));
    line.addAll(entry.title());
    line.addAll(List.of(Inline.Text.of(" "), entry.page()));
    html.element("p", indent(entry.level() - 1), () -> inlines.write(line, change));
  }

  /** Links to the main sections alone, so that they take few lines on a phone. */
  private void links(Block.Contents contents) {
    int top = contents.entries().stream().mapToInt(Block.Contents.Entry::level).min().orElse(0);
    for (Block.Contents.Entry entry : contents.entries()) {
      if (entry.level() == top) {
        html.element(
            "a",
            " href=\"#" + Html.id(entry.page().from()) + "\"",
            () -> html.append(Html.escaped(Inline.plainText(entry.title()))));
      }
    }
  }
}
