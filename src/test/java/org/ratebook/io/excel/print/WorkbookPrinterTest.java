package org.ratebook.io.excel.print;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Border;
import org.ratebook.calc.PrintedWorkbook.Page;
import org.ratebook.calc.PrintedWorkbook.Run;
import org.ratebook.calc.PrintedWorkbook.Side;
import org.ratebook.calc.PrintedWorkbook.Style;
import org.ratebook.calc.PrintedWorkbook.Text;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

/** The sheet is on letter paper with margins of an inch, which leave 468 by 648 points. */
@ParameterizedClass
@ValueSource(strings = {"xlsx", "xls"})
class WorkbookPrinterTest {
  private final Workbook workbook;
  private final Sheet sheet;

  WorkbookPrinterTest(String kind) throws IOException {
    workbook = WorkbookFactory.create(kind.equals("xlsx"));
    sheet = workbook.createSheet("Rate");
    sheet.setFitToPage(false);
    sheet.getPrintSetup().setUsePage(false);
    for (PageMargin side : PageMargin.values()) {
      sheet.setMargin(side, 1);
    }
  }

  @Test
  void aPageEndsWhenItIsFullOrAtAManualBreakAndTitlesRepeat() {
    rows(8, 200);
    sheet.setRowBreak(5);
    sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));

    assertThat(pages()).containsExactly("1 2 3", "1 4 5", "1 6", "1 7 8");
  }

  @Test
  void theSetScaleDecidesHowMuchAPageHolds() {
    rows(8, 200);
    sheet.getPrintSetup().setScale((short) 50);

    assertThat(pages()).containsExactly("1 2 3 4 5 6", "7 8");
  }

  @Test
  void aLastRowThatBarelyOverrunsStaysOnItsPage() {
    rows(5, 131);

    assertThat(pages()).containsExactly("1 2 3 4 5");
  }

  @Test
  void fittingToOnePageFindsTheLargestWholePercentAndIgnoresManualBreaks() {
    rows(8, 200);
    sheet.setRowBreak(2);
    fit(1, 1);

    assertThat(pages()).containsExactly("1 2 3 4 5 6 7 8");
    assertThat(print().pages().get(0).setup().scale()).isEqualTo(0.40);
  }

  @Test
  void fittingTheWidthAloneKeepsTheBreaksBetweenRows() {
    rows(2, 20);
    cell("Z1").setCellValue("far");
    sheet.setRowBreak(0);
    sheet.setColumnBreak(3);
    fit(1, 0);

    assertThat(pages()).containsExactly("1 far", "2");
  }

  @Test
  void pagesGoDownAndThenOverUnlessTheSheetSaysOtherwise() {
    List.of("A1", "A2", "B1", "B2").forEach(at -> cell(at).setCellValue(at));
    sheet.setRowBreak(0);
    sheet.setColumnBreak(0);
    sheet.getPrintSetup().setLeftToRight(false);
    assertThat(pages()).containsExactly("A1", "A2", "B1", "B2");

    sheet.getPrintSetup().setLeftToRight(true);
    assertThat(pages()).containsExactly("A1", "B1", "A2", "B2");
  }

  @Test
  void emptyRowsAreKeptButNotHiddenOnesNorThoseOutsideThePrintArea() {
    rows(5, 20);
    cell("A2").setBlank();
    sheet.getRow(2).setZeroHeight(true);
    workbook.setPrintArea(0, "A1:A4");

    assertThat(pages()).containsExactly("1 4");
    assertThat(print().pages().get(0).rows()).containsExactly(20.0, 20.0, 20.0);
  }

  @Test
  void aPageWithOnlyItsTitlesIsLeftOut() {
    rows(2, 20);
    sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
    workbook.setPrintArea(0, "A1:A200");

    assertThat(pages()).containsExactly("1 2");
  }

  @Test
  void aHiddenSheetIsPrintedOnlyIfItIsNamed() {
    rows(1, 20);
    workbook.createSheet("Old").createRow(0).createCell(0).setCellValue("old");
    workbook.setSheetHidden(1, true);
    workbook.createSheet("Empty");

    assertThat(pages()).containsExactly("1");
    assertThat(print("Old", "Rate").pages()).map(Page::sheet).containsExactly("Old", "Rate");
    assertThatThrownBy(() -> print("Empty")).hasMessageContaining("nothing to print in Empty");
  }

  @Test
  void aMergedCellShowsItsTextOnceThoughItsFirstRowIsHiddenAndABreakDividesIt() {
    rows(4, 20);
    sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B3"));
    sheet.getRow(0).setZeroHeight(true);
    sheet.setRowBreak(1);

    assertThat(pages()).containsExactly("1", "4");
  }

  @Test
  void anAccountingFormatKeepsItsDollarSignApartAndADoubleRuleIsKept() {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat("_($* #,##0_);_($* (#,##0)"));
    style.setBorderBottom(BorderStyle.DOUBLE);
    cell("A1").setCellValue(-1320);
    cell("A1").setCellStyle(style);

    PrintedWorkbook.Cell total = print().pages().get(0).cells().get(0);

    assertThat(total.text().lead()).isEqualTo(" $");
    assertThat(words(total.text())).isEqualTo("(1,320)");
    assertThat(total.borders()).containsOnlyKeys(Side.BOTTOM);
    assertThat(total.borders().values()).allMatch(Border::doubled);
  }

  @Test
  void theFooterHasItsFieldsAndStyles() {
    rows(2, 20);
    sheet.setRowBreak(0);
    sheet.getFooter().setLeft("&\"Arial,Bold\"&8&A O&&M");
    sheet.getFooter().setCenter("&F &D");
    sheet.getFooter().setRight("Page &P of &N");

    PrintedWorkbook.HeaderFooter footer = print().pages().get(1).footer();

    assertThat(List.of(footer.left(), footer.center(), footer.right()))
        .map(WorkbookPrinterTest::words)
        .containsExactly("Rate O&M", "rate.xlsx 3/1/2026", "Page 2 of 2");
    assertThat(footer.left().size()).isEqualTo(8);
    assertThat(footer.left().runs().get(0).styles()).containsExactly(Style.BOLD);
  }

  @Test
  void aPictureIsNotDroppedSilently() {
    rows(1, 20);
    ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
    anchor.setCol2(2);
    anchor.setRow2(2);
    sheet
        .createDrawingPatriarch()
        .createPicture(anchor, workbook.addPicture(new byte[1], Workbook.PICTURE_TYPE_PNG));

    assertThat(print().warnings())
        .map(Problem::message)
        .containsExactly("a chart, picture, text box or shape here is not printed");
  }

  @Test
  void anErrorCellStopsThePrinting() {
    cell("A1").setCellErrorValue(FormulaError.DIV0.getCode());

    assertThatThrownBy(this::print).hasMessageContaining("this cell would print as #DIV/0!");
  }

  private void rows(int count, float height) {
    IntStream.rangeClosed(1, count)
        .forEach(
            row -> {
              cell("A" + row).setCellValue(row);
              sheet.getRow(row - 1).setHeightInPoints(height);
            });
  }

  private void fit(int wide, int tall) {
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitWidth((short) wide);
    sheet.getPrintSetup().setFitHeight((short) tall);
  }

  private Cell cell(String address) {
    return SheetRange.of("Rate", address).in(workbook);
  }

  private PrintedWorkbook print(String... sheets) {
    return new WorkbookPrinter(
            "model/rate.xlsx",
            workbook,
            at -> CellValue.in(at.in(workbook)),
            at -> Optional.empty())
        .print(List.of(sheets), LocalDate.of(2026, 3, 1), Place.of("text/rate.md"));
  }

  private List<String> pages() {
    return print().pages().stream()
        .map(
            page ->
                page.cells().stream().map(cell -> words(cell.text())).collect(joining(" ")).strip())
        .toList();
  }

  private static String words(Text text) {
    return text.runs().stream().map(Run::text).collect(joining());
  }
}
