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
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;

/**
 * Writes blocks, each followed by a line end. A mark on a block, item, row or column is handed down
 * to the text inside, so that {@code <del>} and {@code <ins>} never nest.
 */
record BlockMarkup(InlineMarkup inlines, Html html, Change change) implements Block.Visitor<Html> {
  private static final int DEEPEST_HEADING = 6;
  private static final List<Inline> BULLET = Inline.of("•");

  /** The blocks, and then their footnotes, whose ids start with the prefix. */
  static String of(List<Block> blocks, String notePrefix, PageKind kind) {
    Html html = new Html();
    List<InlineMarkup.Note> notes = new ArrayList<>();
    InlineMarkup inlines = new InlineMarkup(html, notePrefix, kind, notes, Change.KEPT);
    BlockMarkup markup = new BlockMarkup(inlines, html, Change.KEPT);
    markup.blocks(blocks);
    // A footnote may add further footnotes.
    for (int i = 0; i < notes.size(); i++) {
      InlineMarkup.Note note = notes.get(i);
      html.append("<aside id=\"" + note.id() + "\" data-note=\"" + note.number() + "\">\n");
      markup.under(note.change()).blocks(note.body()).append("</aside>\n");
    }
    return html.toString();
  }

  private BlockMarkup under(Change mark) {
    return new BlockMarkup(inlines, html, mark);
  }

  private Html blocks(List<Block> blocks) {
    blocks.forEach(block -> block.accept(this));
    return html;
  }

  @Override
  public Html visit(Block.Heading heading) {
    return html.element(
        "h" + Math.min(heading.level(), DEEPEST_HEADING),
        classes(name(heading.alignment())),
        () -> {
          inlines.write(heading.number(), change).append(heading.number().isEmpty() ? "" : " ");
          inlines.write(heading.content(), change);
        });
  }

  @Override
  public Html visit(Block.Paragraph paragraph) {
    html.append("<p" + classes(name(paragraph.style()), name(paragraph.alignment())) + ">");
    inlines.write(paragraph.content(), change);
    // A break that only one version has holds the line end, which goes when the break does.
    Change end = paragraph.end();
    html.drawn("break", paragraph.content().isEmpty() ? within(change, end) : end, "\n");
    return html.append(end == Change.KEPT ? "</p>\n" : "</p>");
  }

  @Override
  public Html visit(Block.ItemList list) {
    for (Block.ItemList.Item item : list.items()) {
      Change own = within(change, item.change());
      html.append("<div class=\"item\">");
      html.element("div", classes("label"), () -> label(item.label(), own));
      html.element("div", "", () -> under(own).blocks(item.body())).append("</div>\n");
    }
    return html;
  }

  @Override
  public Html visit(Block.Quotation quotation) {
    return html.element("blockquote", "", () -> blocks(quotation.body()));
  }

  @Override
  public Html visit(Block.Columns columns) {
    return html.element("div", classes("columns"), () -> columns.columns().forEach(this::column));
  }

  @Override
  public Html visit(Block.KeepTogether group) {
    return html.element("div", classes("together"), () -> blocks(group.body()));
  }

  @Override
  public Html visit(Block.Rule rule) {
    return html.element("div", classes("rule"), () -> html.drawn("rule", change, ""));
  }

  @Override
  public Html visit(Block.PageBreak pageBreak) {
    return html.element("div", classes("page-break"), () -> html.drawn("page-break", change, ""));
  }

  @Override
  public Html visit(Block.Contents contents) {
    if (inlines.isPosting()) {
      return html.element("nav", "", () -> links(contents));
    }
    contents.entries().forEach(this::entry);
    return html;
  }

  @Override
  public Html visit(Block.Marked marked) {
    return under(marked.change()).blocks(marked.body());
  }

  @Override
  public Html visit(SheetPage page) {
    new SheetMarkup(html, inlines, change).write(page);
    return blocks(page.notes());
  }

  @Override
  public Html visit(Chart chart) {
    html.append("<figure>");
    if (!chart.title().isEmpty()) {
      html.element("figcaption", "", () -> inlines.write(Inline.of(chart.title()), change));
    }
    String svg =
        inlines.isPosting() ? ChartMarkup.forAnyScreen(chart) : ChartMarkup.of(chart, change);
    return html.append(svg).append("</figure>\n");
  }

  @Override
  public Html visit(Table table) {
    new TableMarkup(html, inlines).write(table, change);
    return blocks(table.notes());
  }

  private void label(List<Inline> label, Change mark) {
    if (label.equals(BULLET) && mark == Change.KEPT) {
      html.append("<span class=\"bullet\"></span>");
    } else if (label.equals(BULLET)) {
      html.drawn("bullet", mark, "");
    } else if (!label.isEmpty() && label.stream().allMatch(Inline.Marked.class::isInstance)) {
      label.stream()
          .map(Inline.Marked.class::cast)
          .forEach(marked -> label(marked.content(), marked.change()));
    } else {
      inlines.write(label, mark);
    }
  }

  private void column(Block.Columns.Column column) {
    html.element("div", " style=\"flex:" + column.weight() + "\"", () -> blocks(column.body()));
  }

  private void entry(Block.Contents.Entry entry) {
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
