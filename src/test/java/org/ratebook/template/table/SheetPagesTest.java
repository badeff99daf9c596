package org.ratebook.template.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Cell;
import org.ratebook.calc.PrintedWorkbook.Extent;
import org.ratebook.calc.PrintedWorkbook.Flow;
import org.ratebook.calc.PrintedWorkbook.HeaderFooter;
import org.ratebook.calc.PrintedWorkbook.Horizontal;
import org.ratebook.calc.PrintedWorkbook.Layout;
import org.ratebook.calc.PrintedWorkbook.Run;
import org.ratebook.calc.PrintedWorkbook.Setup;
import org.ratebook.calc.PrintedWorkbook.Text;
import org.ratebook.calc.PrintedWorkbook.Vertical;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.problem.Place;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.render.html.HtmlWriter;
import org.ratebook.render.text.TextWriter;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;

/** Each page has one row, whose columns of 50 points start at a margin of 100. */
class SheetPagesTest {
  @Test
  void textRunsOnAsFarAsTheNextValueOrTheMargin() {
    SheetPage page = page(5, cell(0, "Plant", Horizontal.LEFT), cell(3, "Note", Horizontal.LEFT));

    assertThat(page.texts())
        .map(SheetPage.Text::room)
        .containsExactly(box(100, 250), box(250, 512));
  }

  @Test
  void twoTextsThatRunTowardEachOtherNeverShareRoom() {
    SheetPage page =
        page(
            5, cell(0, "Formula rate", Horizontal.LEFT), cell(4, "Attachment O", Horizontal.RIGHT));

    assertThat(page.texts())
        .map(SheetPage.Text::room)
        .containsExactly(box(100, 225), box(225, 350));
  }

  @Test
  void aTitleIsCenteredAcrossTheEmptyCellsThatAreAlignedSo() {
    SheetPage page =
        page(
            5,
            cell(0, "Rate", Horizontal.ACROSS),
            cell(1, "", Horizontal.ACROSS),
            cell(2, "", Horizontal.ACROSS));

    assertThat(page.texts()).map(SheetPage.Text::cell).containsExactly(box(100, 250));
  }

  @Test
  void aCellsTextStaysTextOnAWebPageAndInPlainText() {
    Document document =
        document(page(3, cell(0, "<b>O&M", Horizontal.LEFT), cell(2, "1,200", Horizontal.RIGHT)));

    assertThat(new String(HtmlWriter.write(document), UTF_8))
        .contains(">&lt;b&gt;O&amp;M</td>", ">1,200</td>");
    assertThat(TextWriter.write(document)).isEqualTo("<b>O&M\t1,200\n");
  }

  @Test
  void wordHasAPageForEachEvenWithMoreColumnsThanItsTablesAllow(@TempDir Path folder)
      throws IOException {
    Cell[] many =
        IntStream.range(0, 70)
            .mapToObj(at -> cell(at, "c" + at, Horizontal.LEFT))
            .toArray(Cell[]::new);
    Block before = Block.Paragraph.of(Block.Paragraph.Style.BODY, Inline.of("Before."));
    byte[] word =
        DocxWriter.write(
            document(
                before,
                page(2, cell(0, "Plant in service", Horizontal.LEFT)),
                new Block.PageBreak(),
                page(70, many)));

    byte[] pdf = LibreOffice.convert("docx", "pdf", List.of(word)).get(0);

    List<String> pages = Outputs.pagesOf(Files.write(folder.resolve("word.pdf"), pdf));
    assertThat(pages).hasSize(3).map(String::strip).startsWith("Before.", "Plant in service");
    assertThat(pages.get(2)).contains("c0", "c62", "c69");
  }

  private static Document document(Block... blocks) {
    return new Document(
        "Rate",
        "Example Electric",
        LocalDate.of(2026, 1, 1),
        Place.of("text/rate.md"),
        List.of(new Part(PageLayout.PLAIN, List.of(blocks))));
  }

  private static Box box(double left, double right) {
    return new Box(left, 100, right, 115);
  }

  private static Cell cell(int column, String words, Horizontal alignment) {
    Layout layout = new Layout(alignment, Vertical.BOTTOM, 0, Flow.RUNS_ON);
    return new Cell(
        0, column, 1, 1, !words.isEmpty(), text(words), layout, Map.of(), OptionalInt.empty());
  }

  private static Text text(String words) {
    return new Text(
        "", words.isEmpty() ? List.of() : List.of(new Run(words, Set.of())), "Arial", 10);
  }

  private static SheetPage page(int columns, Cell... cells) {
    HeaderFooter none = new HeaderFooter(36, text(""), text(""), text(""));
    Setup setup =
        new Setup(new Extent(612, 100, 100, false), new Extent(792, 100, 100, false), 1, false);
    PrintedWorkbook.Page page =
        new PrintedWorkbook.Page(
            "Rate",
            setup,
            Collections.nCopies(columns, 50.0),
            List.of(15.0),
            List.of(cells),
            none,
            none,
            List.of());
    return (SheetPage)
        SheetPages.of(new PrintedWorkbook(List.of(page), List.of(), List.of())).get(0);
  }
}
