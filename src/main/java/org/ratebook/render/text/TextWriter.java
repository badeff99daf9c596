package org.ratebook.render.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/**
 * A document as plain text, without its running heads or anything that it marks as deleted. A blank
 * line parts paragraphs, a tab parts cells, and footnotes follow the text.
 */
public final class TextWriter {
  private static final String GAP = "\n\n";

  private final List<String> footnotes = new ArrayList<>();

  private TextWriter() {}

  public static String write(Document document) {
    TextWriter writer = new TextWriter();
    String text =
        writer.blocks(document.parts().stream().flatMap(part -> part.blocks().stream()).toList());
    return joined(Stream.concat(Stream.of(text), writer.footnotes.stream()), GAP) + "\n";
  }

  private String blocks(List<Block> blocks) {
    return joined(blocks.stream().map(this::block), GAP);
  }

  private String block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      return inlines(paragraph.content());
    } else if (block instanceof Block.Heading heading) {
      return joined(Stream.of(heading.number(), heading.content()).map(this::inlines), " ");
    } else if (block instanceof Block.ItemList list) {
      return list.items().stream()
          .filter(item -> item.change() != Change.DELETED)
          .map(item -> inlines(item.label()) + " " + blocks(item.body()))
          .collect(joining("\n"));
    } else if (block instanceof Block.Quotation quotation) {
      return blocks(quotation.body());
    } else if (block instanceof Block.KeepTogether together) {
      return blocks(together.body());
    } else if (block instanceof Block.Columns columns) {
      return joined(columns.columns().stream().map(column -> blocks(column.body())), GAP);
    } else if (block instanceof Block.Marked marked && marked.change() != Change.DELETED) {
      return blocks(marked.body());
    } else if (block instanceof Table table) {
      return table(table);
    } else if (block instanceof Chart chart) {
      return chart(chart);
    }
    // A rule, a page break and a table of contents mean nothing without pages.
    return "";
  }

  private String table(Table table) {
    String caption = inlines(table.caption());
    String rows =
        table.rows().stream()
            .filter(row -> row.change() != Change.DELETED)
            .map(row -> row(row, table.columnChanges()))
            .collect(joining("\n"));
    return joined(Stream.of(caption, rows, blocks(table.notes())), GAP);
  }

  private String row(Table.Row row, List<Change> columns) {
    List<String> cells = new ArrayList<>();
    for (Table.Cell cell :
        row.narrowedTo(column -> columns.get(column) != Change.DELETED).cells()) {
      cells.add(inlines(cell.content()).replace('\n', ' ') + "\t".repeat(cell.span() - 1));
    }
    return String.join("\t", cells).stripTrailing();
  }

  private static String chart(Chart chart) {
    return chart.categories().stream()
        .map(
            category ->
                category.bars().stream()
                    .map(Chart.Bar::figure)
                    .collect(joining("\t", category.name() + "\t", "")))
        .collect(joining("\n"));
  }

  private String inlines(List<Inline> inlines) {
    return inlines.stream().map(this::inline).collect(joining());
  }

  private String inline(Inline inline) {
    if (inline instanceof Inline.LineBreak) {
      return "\n";
    } else if (inline instanceof Inline.Footnote footnote) {
      String body = blocks(footnote.body());
      String marker = "[" + (footnotes.size() + 1) + "]";
      footnotes.add(marker + " " + body);
      return marker;
    } else if (inline instanceof Inline.Marked marked && marked.change() != Change.DELETED) {
      return inlines(marked.content());
    }
    // A search for "Docket No." would miss the unbreakable spaces that typesetting adds.
    String words = Inline.plainText(List.of(inline)).replace('\u00a0', ' ');
    return inline instanceof Inline.Text text
            && text.emphasis().contains(Inline.Emphasis.STRIKETHROUGH)
        ? "[struck: " + words + "]"
        : words;
  }

  private static String joined(Stream<String> pieces, String between) {
    return pieces.filter(piece -> !piece.isBlank()).collect(joining(between));
  }
}
