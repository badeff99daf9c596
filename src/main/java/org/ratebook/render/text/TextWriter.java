package org.ratebook.render.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;

/**
 * A document as plain text, without its running heads or anything that it marks as deleted. A blank
 * line parts paragraphs, a tab parts cells, and footnotes follow the text.
 */
public final class TextWriter implements Block.Visitor<String>, Inline.Visitor<String> {
  private static final String GAP = "\n\n";

  private static final String NOTHING_WITHOUT_PAGES = "";

  private final List<String> footnotes = new ArrayList<>();

  private TextWriter() {}

  public static String write(Document document) {
    TextWriter writer = new TextWriter();
    String text =
        writer.blocks(document.parts().stream().flatMap(part -> part.blocks().stream()).toList());
    return joined(Stream.concat(Stream.of(text), writer.footnotes.stream()), GAP) + "\n";
  }

  private String blocks(List<Block> blocks) {
    return joined(blocks.stream().map(block -> block.accept(this)), GAP);
  }

  @Override
  public String visit(Block.Heading heading) {
    return joined(Stream.of(heading.number(), heading.content()).map(this::inlines), " ");
  }

  @Override
  public String visit(Block.Paragraph paragraph) {
    return inlines(paragraph.content());
  }

  @Override
  public String visit(Block.ItemList list) {
    return list.items().stream()
        .filter(item -> item.change() != Change.DELETED)
        .map(item -> inlines(item.label()) + " " + blocks(item.body()))
        .collect(joining("\n"));
  }

  @Override
  public String visit(Block.Quotation quotation) {
    return blocks(quotation.body());
  }

  @Override
  public String visit(Block.Columns columns) {
    return joined(columns.columns().stream().map(column -> blocks(column.body())), GAP);
  }

  @Override
  public String visit(Block.KeepTogether group) {
    return blocks(group.body());
  }

  @Override
  public String visit(Block.Rule rule) {
    return NOTHING_WITHOUT_PAGES;
  }

  @Override
  public String visit(Block.PageBreak pageBreak) {
    return NOTHING_WITHOUT_PAGES;
  }

  @Override
  public String visit(Block.Contents contents) {
    return NOTHING_WITHOUT_PAGES;
  }

  @Override
  public String visit(Block.Marked marked) {
    return marked.change() == Change.DELETED ? "" : blocks(marked.body());
  }

  @Override
  public String visit(Table table) {
    String caption = inlines(table.caption());
    String rows =
        table.withoutColumns(Change.DELETED).rows().stream()
            .filter(row -> row.change() != Change.DELETED)
            .map(this::row)
            .collect(joining("\n"));
    return joined(Stream.of(caption, rows, blocks(table.notes())), GAP);
  }

  private String row(Table.Row row) {
    return row.cells().stream()
        .map(cell -> inlines(cell.content()).replace('\n', ' ') + "\t".repeat(cell.span() - 1))
        .collect(joining("\t"))
        .stripTrailing();
  }

  @Override
  public String visit(SheetPage page) {
    List<Double> columns =
        page.texts().stream().map(text -> text.cell().left()).distinct().sorted().toList();
    Map<Double, String[]> rows = new TreeMap<>();
    for (SheetPage.Text text : page.texts()) {
      String[] row =
          rows.computeIfAbsent(
              text.cell().top(),
              top -> Collections.nCopies(columns.size(), "").toArray(String[]::new));
      String words = inlines(text.lead()).strip() + inlines(text.content()).strip();
      row[columns.indexOf(text.cell().left())] = words.replaceAll("[\n\t]", " ");
    }
    String lines =
        rows.values().stream()
            .map(row -> String.join("\t", row).stripTrailing())
            .collect(joining("\n"));
    return joined(Stream.of(lines, blocks(page.notes())), GAP);
  }

  @Override
  public String visit(Chart chart) {
    return chart.categories().stream()
        .map(
            category ->
                category.bars().stream()
                    .map(Chart.Bar::figure)
                    .collect(joining("\t", category.name() + "\t", "")))
        .collect(joining("\n"));
  }

  private String inlines(List<Inline> inlines) {
    return inlines.stream().map(inline -> inline.accept(this)).collect(joining());
  }

  @Override
  public String visit(Inline.Text text) {
    String words = searchable(text.text());
    return text.emphasis().contains(Inline.Emphasis.STRIKETHROUGH)
        ? "[struck: " + words + "]"
        : words;
  }

  @Override
  public String visit(Inline.Link link) {
    return searchable(link.words());
  }

  @Override
  public String visit(Inline.LineBreak lineBreak) {
    return "\n";
  }

  @Override
  public String visit(Inline.Footnote footnote) {
    String body = blocks(footnote.body());
    String marker = "[" + (footnotes.size() + 1) + "]";
    footnotes.add(marker + " " + body);
    return marker;
  }

  @Override
  public String visit(Inline.Marked marked) {
    return marked.change() == Change.DELETED ? "" : inlines(marked.content());
  }

  @Override
  public String visit(Inline.Anchor anchor) {
    return "";
  }

  @Override
  public String visit(Inline.PageReference reference) {
    return searchable(reference.text());
  }

  @Override
  public String visit(Inline.PageField field) {
    return NOTHING_WITHOUT_PAGES;
  }

  /** A search for "Docket No." would miss the unbreakable spaces that typesetting adds. */
  private static String searchable(String words) {
    return words.replace('\u00a0', ' ');
  }

  private static String joined(Stream<String> pieces, String between) {
    return pieces.filter(piece -> !piece.isBlank()).collect(joining(between));
  }
}
