package org.ratebook.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Workbooks;

/** Faults planted one at a time in sheets that are otherwise sound. */
class WorkbookAuditTest {
  /** Rows of Exhibit SPS-0004. In a formula, # is the row's own number. */
  private static final String IMPACT =
      """
      Customer|Transmission|Distribution|Total Current|Share
      Golden Spread|43480446|349784|=B#+C#|=D#/$D$8
      Central Valley|6092753|0|=B#+C#|=D#/$D$8
      Lea County|10049682|0|=B#+C#|=D#/$D$8
      Lubbock|25932073|761722|=B#+C#|=D#/$D$8
      Roosevelt County|1324146|0|=B#+C#|=D#/$D$8
      Tri-County|3095930|0|=B#+C#|=D#/$D$8
      Total|=SUM(B2:B7)|=SUM(C2:C7)|=SUM(D2:D7)
      """;

  /** The two halves of Worksheet T, with illustrative amounts. */
  private static final String TEMPLATE =
      """
      Line|Description|Reference|Amount
      202|Projected distribution plant|FF1 207.75.g|1250000
      204|Amortization on plant||3000
      206|Amortization on labor||750
      208|Total amortization|Sum of lines 204 through 206|=SUM(D3:D4)
      210|Amortization component|Line 208 / Line 202|=D5/D2

      482|Actual distribution plant|FF1 207.75.g|1300000
      488|Total amortization||3950
      490|Amortization component|Line 488 / Line 482|=IF(D8=0,0,D9/D8)
      492|Requirement (ln 490 x ln 482)||=ROUND(D10*D8,0)
      """;

  @TempDir private Path temp;

  private static void fill(Sheet sheet, String rows) {
    List<String> lines = rows.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).replace("#", Integer.toString(row + 1)).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        type(CellUtil.getCell(CellUtil.getRow(row, sheet), column), cells[column]);
      }
    }
  }

  private static void type(Cell cell, String typed) {
    cell.setBlank();
    if (typed.startsWith("=")) {
      cell.setCellFormula(typed.substring(1));
    } else if (typed.matches("\\d[\\d.E-]*")) {
      cell.setCellValue(Double.parseDouble(typed));
    } else if (!typed.isEmpty()) {
      cell.setCellValue(typed.replaceFirst("^'", ""));
    }
  }

  private static Cell cell(Workbook workbook, String address) {
    CellReference place = new CellReference(address);
    Row row = CellUtil.getRow(place.getRow(), workbook.getSheet(place.getSheetName()));
    return CellUtil.getCell(row, place.getCol());
  }

  /** The findings in a calculated workbook, edited once before its calculation and once after. */
  private List<String> audit(boolean old, Consumer<Workbook> before, Consumer<Workbook> after)
      throws IOException {
    Path file = temp.resolve(old ? "book.xls" : "book.xlsx");
    try (Workbook workbook = old ? new HSSFWorkbook() : new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      fill(workbook.createSheet("Impact"), IMPACT);
      fill(workbook.createSheet("T"), TEMPLATE);
      before.accept(workbook);
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      after.accept(workbook);
      workbook.write(out);
    }
    return findings(file);
  }

  private static List<String> findings(Path file) {
    Problems problems = new Problems();
    List<String> findings = WorkbookAudit.findings(file, problems);
    assertThat(problems.hasErrors()).isFalse();
    return findings;
  }

  private void assertFinds(Consumer<Workbook> before, Consumer<Workbook> after, String... starts)
      throws IOException {
    for (boolean old : List.of(false, true)) {
      assertThat(audit(old, before, after))
          .zipSatisfy(List.of(starts), (line, start) -> assertThat(line).startsWith(start));
    }
  }

  private void assertFinds(Consumer<Workbook> edit, String... starts) throws IOException {
    assertFinds(edit, workbook -> {}, starts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          Impact!E4; 0.11; typed over a formula: 0.11 is typed in a column of formulas
          Impact!E2; 0.48; typed over a formula
          Impact!E7; 0.03; typed over a formula
          Impact!D4; =B4-C4; breaks the pattern: =B4-C4 is unlike its column
          Impact!D4; =B4+C5; breaks the pattern
          Impact!D7; =B7+C7-162575; breaks the pattern
          Impact!E5; =D5/D7; breaks the pattern
          Impact!C8; =SUM(C2:C6); sum stops short: =SUM(C2:C6) leaves out C7 (0)
          Impact!B8; =SUM(B3:B7); sum stops short: =SUM(B3:B7) leaves out B2 (43,480,446)
          Impact!B8; =B2+B3+B4+B5+B6; sum stops short
          Impact!B8; 89975130; total does not add up: 89,975,130 is typed, but the amounts from B2 to B7 come to 89,975,030
          Impact!B4; '10049682; number stored as text
          Impact!C3; =1/0; error: =1/0 shows #DIV/0!
          T!D10; =IF(D9=0,0,D8/D9); reference disagrees: C10 says "Line 488 / Line 482"
          T!D11; =D10/D8; reference disagrees
          T!D11; =D6*D8; reference disagrees
          T!D11; 4100; reference disagrees
          """)
  void eachFaultIsFoundInItsCellAndNowhereElse(String address, String typed, String finding)
      throws IOException {
    assertFinds(workbook -> type(cell(workbook, address), typed), address + ": " + finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Impact!E4; =D4/D8
          Impact!B8; 89975031
          Impact!B9; =AVERAGE(B2:B7)
          T!D11; =D8*D10
          T!D5; =D3+D4
          """)
  void anotherWayOfSayingTheSameIsNoFault(String address, String typed) throws IOException {
    assertFinds(workbook -> type(cell(workbook, address), typed));
  }

  @Test
  void theTriCountyTotalIsFoundAmongFormulasAndAmongTypedNumbers() throws IOException {
    String wrong = "Impact!D7: total does not add up: 2,933,355 is typed";
    Consumer<Workbook> filed = workbook -> type(cell(workbook, "Impact!D7"), "2933355");

    assertFinds(filed, "Impact!D7: typed over a formula", wrong);
    assertFinds(
        filed,
        workbook ->
            Workbooks.cells(workbook).values().stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .forEach(cell -> type(cell, Double.toString(cell.getNumericCellValue()))),
        wrong,
        "Impact!D8: total does not add up");
  }

  @Test
  void line490IsFoundByItsOtherHalfWhenItsReferenceIsUpsideDownToo() throws IOException {
    assertFinds(
        workbook -> {
          type(cell(workbook, "T!C10"), "Line 482 / Line 488");
          type(cell(workbook, "T!D10"), "=D8/D9");
        },
        "T!D10: breaks the pattern: =D8/D9 works \"Amortization component\" differently from D6");
  }

  @Test
  void aStaleValueIsFoundWhereItStarts() throws IOException {
    assertFinds(
        workbook -> {},
        workbook -> type(cell(workbook, "T!D3"), "3100"),
        "T!D5: stale value: it shows 3,750, but =SUM(D3:D4) gives 3,850");
  }

  @Test
  void aHiddenNumberIsFoundOnlyIfAFormulaUsesIt() throws IOException {
    assertFinds(
        workbook -> {
          workbook.getSheet("T").getRow(3).setZeroHeight(true);
          workbook.getSheet("Impact").setColumnHidden(2, true);
          fill(workbook.createSheet("Old"), "Unused|5\nUsed|7");
          workbook.setSheetHidden(2, true);
          type(cell(workbook, "T!F1"), "=Old!B2*2");
        },
        "Impact!C2: hidden input: 349,784 is in hidden column C",
        "T!D4: hidden input: 750 is in hidden row 4, and T!D5 uses it",
        "Old!B2: hidden input: 7 is on a hidden sheet");
  }

  @Test
  void aLinkToAnotherFileIsFound() throws IOException {
    Consumer<Workbook> link =
        workbook ->
            ((XSSFCell) cell(workbook, "T!D2"))
                .getCTCell()
                .addNewF()
                .setStringValue("'C:\\Rates\\[Plant.xlsx]Gross plant'!B7");

    assertThat(audit(false, workbook -> {}, link))
        .singleElement()
        .asString()
        .startsWith("T!D2: link to another file")
        .endsWith("reads Plant.xlsx");
  }

  @Test
  void aPublishedModelHasOnlyItsTwoHiddenSheets() {
    Path model = Environment.shared("reference/public/office/heat-pump-bill-savings.xlsx");

    assertThat(findings(model))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Propane - Zone 5!G7: hidden input"),
            second -> assertThat(second).startsWith("Natural Gas - Zone 5!G7: hidden input"));
  }
}
