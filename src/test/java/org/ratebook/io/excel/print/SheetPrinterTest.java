package org.ratebook.io.excel.print;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FontFormatting;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.calc.PrintedSheet.Script;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

/** Each test runs on both kinds of workbook, which keep fonts and colors differently. */
@ParameterizedClass
@ValueSource(strings = {"xlsx", "xls"})
class SheetPrinterTest {
  private final Workbook workbook;
  private final Sheet sheet;

  SheetPrinterTest(String kind) throws IOException {
    workbook = WorkbookFactory.create(kind.equals("xlsx"));
    sheet = workbook.createSheet("Rate");
    sheet.setFitToPage(false);
    cell("A1").setCellValue("Plant");
  }

  @Test
  void closesUpThePaddingOfAnAccountingFormat() {
    String accounting = "_($* #,##0_);_($* (#,##0);_($* \"-\"_);_(@_)";
    put("B1", 1320, accounting);
    put("C1", -1320, accounting);
    put("D1", 0, accounting);
    put("E1", -1320, "_-* #,##0_-;\\-* #,##0_-");
    put("F1", 3, "0\" ¢ a kWh\"");

    assertThat(pages()).containsExactly("Plant|$1,320|$(1,320)|$-|-1,320|3 ¢ a kWh");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void theBuiltInShortDateHasAFullYear() {
    cell("B1").setCellValue(46_082);
    style("B1", style -> style.setDataFormat((short) 14));

    assertThat(pages()).containsExactly("Plant|3/1/2026");
  }

  @Test
  void aTextSectionAddsWordsOrHidesTextAndTruthValues() {
    cell("B1").setCellValue("4");
    format("B1", "\"Zone \"@");
    cell("C1").setCellValue("working");
    format("C1", ";;;");
    cell("D1").setCellValue(true);
    format("D1", ";;;");

    assertThat(pages()).containsExactly("Plant|Zone 4");
  }

  @Test
  void leavesOutWhatExcelDoesNotShow() {
    put("B1", 987_654, ";;;");
    put("C1", 0, "0.0");
    put("D1", 0, "0;-0;\"nil\"");
    sheet.setDisplayZeros(false);
    put("E1", 1, "0");
    put("F1", 2, "0");
    sheet.addMergedRegion(CellRangeAddress.valueOf("E1:F1"));
    put("G1", 3, "0");
    sheet.setColumnWidth(6, 0);

    assertThat(pages()).containsExactly("Plant|nil|1");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void textInTheColorOfItsBackgroundIsLeftOutWithAWarning() {
    Font white = font(font -> font.setColor(IndexedColors.WHITE.getIndex()));
    put("B1", 11, "0");
    style("B1", style -> style.setFont(white));
    put("C1", 22, "[White]0");
    put("D1", 33, "0");
    style(
        "D1",
        style -> {
          style.setFont(white);
          style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
          style.setFillForegroundColor(IndexedColors.DARK_BLUE.getIndex());
        });
    put("E1", 44, "[Blue]0");
    style("E1", style -> style.setFont(white));

    assertThat(pages()).containsExactly("Plant|33|44");
    assertThat(warnings()).singleElement(STRING).contains("rate.xlsx", "Rate!B1, C1", "background");
  }

  @Test
  void aNegativeThatOnlyColorMarksGetsASignAndAWarning() {
    put("B1", -1320, "#,##0;[Red]#,##0");
    put("C1", -1320, "#,##0;[Red](#,##0)");
    put("D1", -1320, "#,##0;#,##0");

    assertThat(pages()).containsExactly("Plant|-1,320|(1,320)|1,320");
    assertThat(warnings()).singleElement(STRING).contains("Rate!B1", "only by color");
  }

  @Test
  void aFormatThatIsNotUnderstoodGivesGeneralAndAWarning() {
    put("B1", 12.5, "[DBNum1]0");

    assertThat(pages()).containsExactly("Plant|12.5");
    assertThat(warnings()).singleElement(STRING).contains("Rate!B1", "[DBNum1]");
  }

  @Test
  void warnsOfAConditionalFormatThatMayHideButNotOfAHighlight() {
    List.of("B1", "C1", "D1", "E1").forEach(at -> put(at, 5, "0"));
    rule("B1", "1", font -> font.setFontColorIndex(IndexedColors.WHITE.getIndex()));
    rule("C1", "9", font -> font.setFontColorIndex(IndexedColors.WHITE.getIndex()));
    rule("D1", "1", font -> font.setFontColorIndex(IndexedColors.RED.getIndex()));
    rule("E1", "$B$1", font -> font.setFontColorIndex(IndexedColors.WHITE.getIndex()));

    assertThat(warnings()).singleElement(STRING).contains("conditional", "(Rate!B1, E1)");
  }

  @Test
  void keepsRaisedLoweredAndStruckText() {
    RichTextString label = workbook.getCreationHelper().createRichTextString(" Gross CO2 103 ");
    label.applyFont(1, 6, font(font -> font.setStrikeout(true)));
    label.applyFont(9, 10, font(font -> font.setTypeOffset(Font.SS_SUB)));
    label.applyFont(13, 14, font(font -> font.setTypeOffset(Font.SS_SUPER)));
    cell("A1").setCellValue(label);
    put("B1", 7, "0.0");
    style("B1", style -> style.setFont(font(font -> font.setStrikeout(true))));

    List<PrintedSheet.Cell> row = print().pages().get(0).rows().get(0);

    assertThat(row.get(0).runs())
        .containsExactly(
            new Run("Gross", Script.NONE, true),
            Run.plain(" CO"),
            new Run("2", Script.SUBSCRIPT, false),
            Run.plain(" 10"),
            new Run("3", Script.SUPERSCRIPT, false));
    assertThat(row.get(1).runs()).containsExactly(new Run("7.0", Script.NONE, true));
  }

  @Test
  void breaksPagesDownAndThenAcrossAndRepeatsThePrintTitles() {
    fillNineCells();
    sheet.setRowBreak(1);
    sheet.setRowBreak(2);
    sheet.setColumnBreak(1);
    assertThat(pages()).containsExactly("A1|B1/A2|B2", "A3|B3", "C1/C2", "C3");

    sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
    sheet.setRepeatingColumns(CellRangeAddress.valueOf("A:A"));
    assertThat(pages()).containsExactly("A1|B1/A2|B2", "A1|B1/A3|B3", "A1|C1/A2|C2", "A1|C1/A3|C3");
  }

  @Test
  void aSheetFittedToOnePageWideKeepsOnlyItsBreaksBetweenRows() {
    fillNineCells();
    sheet.setRowBreak(1);
    sheet.setColumnBreak(1);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitWidth((short) 1);
    sheet.getPrintSetup().setFitHeight((short) 0);

    assertThat(pages()).containsExactly("A1|B1|C1/A2|B2|C2", "A3|B3|C3");
  }

  @Test
  void eachPartOfAPrintAreaIsAPage() {
    fillNineCells();
    workbook.setPrintArea(0, "$A$1:$B$1,$B$3:$C$3");

    assertThat(pages()).containsExactly("A1|B1", "B3|C3");
  }

  @Test
  void aKeyHasAFullYearAndIsNeverHidden() {
    put("B1", 46_082, "mmm-yy");
    put("C1", 345, ";;;");
    put("D1", 345, "General\" kV\"");

    assertThat(List.of("B1", "C1", "D1"))
        .map(at -> printer().text(SheetRange.of("Rate", at)))
        .containsExactly("Mar-2026", "345", "345 kV");
  }

  private void fillNineCells() {
    List.of("A1", "B1", "C1", "A2", "B2", "C2", "A3", "B3", "C3")
        .forEach(at -> cell(at).setCellValue(at));
  }

  private Cell cell(String at) {
    return SheetRange.of("Rate", at).in(workbook);
  }

  private void put(String at, double number, String code) {
    cell(at).setCellValue(number);
    format(at, code);
  }

  private void format(String at, String code) {
    style(at, style -> style.setDataFormat(workbook.createDataFormat().getFormat(code)));
  }

  private void style(String at, Consumer<CellStyle> change) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(cell(at).getCellStyle().getDataFormat());
    change.accept(style);
    cell(at).setCellStyle(style);
  }

  private Font font(Consumer<Font> change) {
    Font font = workbook.createFont();
    change.accept(font);
    return font;
  }

  private void rule(String at, String above, Consumer<FontFormatting> change) {
    SheetConditionalFormatting rules = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule =
        rules.createConditionalFormattingRule(ComparisonOperator.GT, above);
    change.accept(rule.createFontFormatting());
    rules.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(at)}, rule);
  }

  private SheetPrinter printer() {
    return new SheetPrinter("rate.xlsx", workbook, area -> CellValue.in(area.in(workbook)));
  }

  private PrintedSheet print() {
    return printer()
        .print("Rate", Optional.empty(), any -> Optional.empty(), Place.of("exhibit.md"));
  }

  private List<String> warnings() {
    return print().warnings().stream().map(Problem::toString).toList();
  }

  /** Each page with | between its cells and / between its rows. */
  private List<String> pages() {
    return print().pages().stream()
        .map(page -> page.rows().stream().map(SheetPrinterTest::text).collect(joining("/")))
        .toList();
  }

  private static String text(List<PrintedSheet.Cell> row) {
    return row.stream().map(PrintedSheet.Cell::text).collect(joining("|"));
  }
}
