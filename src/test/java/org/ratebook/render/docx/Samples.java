package org.ratebook.render.docx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.PageField;
import org.ratebook.document.Inline.PageReference;
import org.ratebook.document.Inline.Text;
import org.ratebook.document.LineStyle;
import org.ratebook.document.LineStyle.Marking;
import org.ratebook.document.LineStyle.Spacing;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.Part;
import org.ratebook.document.redline.Redline;
import org.ratebook.problem.Place;
import org.ratebook.template.markdown.Markdown;

/** Documents of each kind that a filing holds. */
final class Samples {
  private static final String PROSE = "The rate recovers the cost of serving each customer. ";
  private static final String TARIFF =
      """
      # Charges

      The charge is $21,480 a month.[^1] It is due in twenty days.

      This paragraph stays as it was.

      1. Bills are sent monthly.
      2. Late bills bear interest.

      | Point | Voltage | Charge |
      |---|---|--:|
      | North | 12 kV | $1,200 |
      | South | 25 kV | $3,400 |

      [^1]: As of March 1, 2019.
      """;

  private Samples() {}

  static byte[] write(List<Block> blocks) {
    return write(new Part(PageLayout.PLAIN, blocks));
  }

  static byte[] write(Part... parts) {
    return DocxWriter.write(
        new Document(
            "Title", "A & B Power", LocalDate.of(2019, 3, 1), Place.of("a.md"), List.of(parts)));
  }

  /** A page of contents, and then four pages of questions and answers. */
  static byte[] testimony() {
    PageReference page = new PageReference("rates", "rates", PageReference.Form.PAGES, "9");
    Block contents =
        new Block.Contents(List.of(new Block.Contents.Entry(1, "I.", Inline.of("Rates"), page)));
    List<Block> body = new ArrayList<>(Collections.nCopies(6, exchange()));
    body.add(
        new Block.Heading(
            1, "I.", Alignment.LEFT, List.of(new Inline.Anchor("rates"), Text.of("Rates"))));
    body.addAll(Collections.nCopies(6, exchange()));
    return write(
        new Part(
            layout(LineStyle.PLAIN, Text.of("Page "), PageField.ROMAN_PAGE_NUMBER),
            List.of(contents)),
        new Part(
            layout(
                new LineStyle(Spacing.DOUBLE, true, Marking.REDLINE),
                Text.of("Page "),
                PageField.PAGE_NUMBER,
                Text.of(" of "),
                PageField.PAGE_COUNT),
            body));
  }

  private static Block exchange() {
    return new Block.ItemList(
        List.of(
            item("Q.", Style.QUESTION, "What does the rate do?"),
            item("A.", Style.ANSWER, PROSE.repeat(7))));
  }

  private static Block.ItemList.Item item(String label, Style style, String text) {
    return new Block.ItemList.Item(Inline.of(label), List.of(Paragraph.of(style, Inline.of(text))));
  }

  /** A revised sheet that overflows to a second page. */
  static byte[] sheet(Marking marking) {
    String rest = "\n" + (PROSE.repeat(8) + "\n\n").repeat(6);
    String revised =
        TARIFF
            .replace("21,480", "22,050")
            .replace("2. Late", "2. Bills may be disputed.\n3. Late")
            .replace("$3,400 |", "$3,400 |\n| West | 12 kV | $900 |");
    LineStyle lines = new LineStyle(Spacing.SINGLE, false, marking);
    return write(
        Redline.of(
            new Part(sheetLayout(lines, "Original"), Markdown.asTyped(TARIFF + rest)),
            new Part(sheetLayout(lines, "First Revised"), Markdown.asTyped(revised + rest))));
  }

  private static PageLayout sheetLayout(LineStyle lines, String revision) {
    return layout(lines, Text.of(revision + " Sheet No. 216"), PageField.OVERFLOW_LETTER);
  }

  private static PageLayout layout(LineStyle lines, Inline... header) {
    HeaderFooter furniture =
        new HeaderFooter(
            List.of(new Paragraph(Style.SMALL, Alignment.RIGHT, List.of(header))), List.of());
    return new PageLayout(
        PageLayout.Orientation.PORTRAIT, PageLayout.Placement.TOP, lines, furniture, furniture);
  }

  /** Prose, and then a table of thirty columns of figures. */
  static byte[] wideTable() {
    String table =
        "|Line"
            + "|Month".repeat(30)
            + "|\n|-"
            + "|-:".repeat(30)
            + "|\n|Plant"
            + "|$1,234,567".repeat(30)
            + "|";
    return write(Markdown.asTyped(PROSE.repeat(30) + "\n\n" + table));
  }
}
