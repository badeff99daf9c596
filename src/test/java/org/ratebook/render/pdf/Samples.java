package org.ratebook.render.pdf;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.PageLayout.Orientation;
import org.ratebook.document.PageLayout.Placement;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Column;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.problem.Place;

/** Short ways to make document trees, and a filing with every kind of page. */
final class Samples {

  static final Place SOURCE = Place.of("text/letter.md");
  static final LocalDate DATE = LocalDate.of(2018, 12, 21);
  static final String SENTENCE =
      "The Company recovers the cost of distribution service through a formula that is updated"
          + " each year under 18 C.F.R. § 35.13. ";

  private Samples() {}

  static Document document(Block... blocks) {
    return document(List.of(blocks));
  }

  static Document document(List<Block> blocks) {
    return document("Letter", new Part(PageLayout.PLAIN, blocks));
  }

  static Document document(String title, Part... parts) {
    return new Document(title, "Example Electric", DATE, SOURCE, List.of(parts));
  }

  static Block paragraph(String text, Inline... more) {
    List<Inline> content = new ArrayList<>(Inline.of(text));
    content.addAll(List.of(more));
    return Block.Paragraph.of(Style.BODY, content);
  }

  static Block plain(String text) {
    return Block.Paragraph.of(Style.PLAIN, Inline.of(text));
  }

  /** A paragraph of exactly so many lines: "name1", "name2" and so on. */
  static Block lines(String name, int count) {
    return plain(IntStream.rangeClosed(1, count).mapToObj(i -> name + i).collect(joining("\n")));
  }

  static Block heading(int level, String number, String text) {
    return new Block.Heading(level, number, Alignment.LEFT, Inline.of(text));
  }

  static Inline note(String text) {
    return new Inline.Footnote(List.of(Block.Paragraph.of(Style.SMALL, Inline.of(text))));
  }

  static Table.Row row(Kind kind, String... cells) {
    return new Table.Row(kind, Stream.of(cells).map(Table.Cell::of).toList());
  }

  static Table.Row spanning(Kind kind, String text, int span) {
    return new Table.Row(
        kind, List.of(Table.Cell.of(""), new Table.Cell(Inline.of(text), span, 0)));
  }

  static PageLayout running(String head) {
    List<Inline> content = new ArrayList<>(Inline.of(head + "\nPage "));
    content.addAll(
        List.of(Inline.PageField.PAGE_NUMBER, Inline.Text.of(" of "), Inline.PageField.PAGE_COUNT));
    HeaderFooter furniture =
        new HeaderFooter(
            List.of(new Block.Paragraph(Style.SMALL, Alignment.RIGHT, content)),
            List.of(centered(Style.SMALL, "Example, not a filed document")));
    return new PageLayout(Orientation.PORTRAIT, Placement.TOP, furniture, furniture);
  }

  static Block centered(Style style, String text) {
    return new Block.Paragraph(style, Alignment.CENTER, Inline.of(text));
  }

  /** Line, description, reference and amount, with a heading and a total in every nine lines. */
  static Table worksheet(int lines) {
    List<Table.Row> body = new ArrayList<>();
    for (int line = 1; line <= lines; line++) {
      if (line % 9 == 1) {
        body.add(spanning(Kind.HEADING, "Section " + (line / 9 + 1), 3));
      }
      boolean total = line % 9 == 0;
      String label =
          line % 4 == 0
              ? "Accumulated deferred income taxes allocated to distribution"
              : "Plant in service";
      body.add(
          row(
              total ? Kind.TOTAL : Kind.PLAIN,
              Integer.toString(line),
              total ? "Total" : label,
              line % 2 == 0 ? "(Line 28 − Line 14) × Line 23" : "Form 1 207.75.g",
              line % 5 == 0 ? "($1,234,567)" : "$1,987,654,321"));
    }
    return new Table(
        Inline.of("Worksheet T"),
        List.of(Column.LINE_NUMBER, Column.LABEL, Column.TEXT, Column.FIGURE),
        List.of(row(Kind.PLAIN, "Line", "Description", "Reference", "Amount")),
        body,
        List.of(plain("Note A: " + SENTENCE)));
  }

  /** A table with a column for each class, whose figures tell their row and column. */
  static Table study(int lines, int classes) {
    List<Column> columns = new ArrayList<>(List.of(Column.LINE_NUMBER, Column.LABEL));
    columns.addAll(Collections.nCopies(classes, Column.FIGURE));
    List<String> head = new ArrayList<>(List.of("Line", "Description"));
    IntStream.rangeClosed(1, classes).forEach(c -> head.add("General Service E-" + c));
    List<Table.Row> body = new ArrayList<>();
    for (int line = 1; line <= lines; line++) {
      List<String> cells = new ArrayList<>(List.of("" + line, "Distribution cost item" + line));
      for (int c = 1; c <= classes; c++) {
        cells.add(studyFigure(line, c));
      }
      body.add(row(line == lines ? Kind.TOTAL : Kind.PLAIN, cells.toArray(String[]::new)));
    }
    return new Table(
        Inline.of("Cost Study"),
        columns,
        List.of(row(Kind.PLAIN, head.toArray(String[]::new))),
        body,
        List.of());
  }

  static String studyFigure(int line, int column) {
    return "$12," + (100 + line) + "," + (100 + column);
  }

  static List<Document> filing() {
    Part cover =
        new Part(
            new PageLayout(
                Orientation.PORTRAIT, Placement.MIDDLE, HeaderFooter.NONE, HeaderFooter.NONE),
            List.of(
                centered(Style.TITLE, "Exhibit No. EX-0001"),
                centered(Style.PLAIN, "Rate Calculation")));
    List<Block> sheets =
        List.of(
            worksheet(60), heading(1, "", "Cost of Service"), study(40, 13), paragraph(SENTENCE));
    return List.of(
        letter(), document("Exhibit", cover, new Part(running("Exhibit No. EX-0001"), sheets)));
  }

  private static Document letter() {
    HeaderFooter letterhead =
        new HeaderFooter(
            List.of(
                centered(Style.TITLE, "Example Electric"),
                centered(Style.SMALL, "1 Main Street, Amarillo, Texas"),
                new Block.Rule()),
            List.of());
    Block.ItemList.Item item = new Block.ItemList.Item(Inline.of("1."), List.of(plain(SENTENCE)));
    List<Block> blocks =
        List.of(
            plain("December 21, 2018"),
            plain("The Secretary\n888 First Street, N.E.\nWashington, DC 20426"),
            plain("Dear Secretary:"),
            paragraph(
                SENTENCE.repeat(3).strip(),
                note(SENTENCE),
                Inline.Text.of(" See CO₂ ", Emphasis.ITALIC),
                Inline.Text.of("rates", Emphasis.UNDERLINE)),
            heading(1, "I.", "CONTENTS OF FILING"),
            new Block.ItemList(List.of(item, item)),
            heading(
                2,
                "A.",
                "The Filing Parties and the Services That They Provide to Wholesale Customers"),
            paragraph(SENTENCE.repeat(2).strip(), note(SENTENCE.repeat(40))),
            new Block.Quotation(List.of(plain(SENTENCE.repeat(2)))),
            study(3, 1),
            paragraph(SENTENCE.repeat(9).strip(), note("Id."), note("Id.")),
            study(4, 6),
            paragraph(SENTENCE.repeat(19)),
            new Block.Columns(
                List.of(
                    new Block.Columns.Column(1, List.of()),
                    new Block.Columns.Column(
                        1,
                        List.of(
                            plain("Respectfully submitted,"),
                            new Block.Rule(),
                            plain("Counsel"))))));
    PageLayout layout =
        new PageLayout(
            Orientation.PORTRAIT, Placement.TOP, letterhead, running("The Secretary").otherPages());
    return document("Transmittal Letter", new Part(layout, blocks));
  }
}
