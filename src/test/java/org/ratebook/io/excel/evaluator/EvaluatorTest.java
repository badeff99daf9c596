package org.ratebook.io.excel.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.testing.Workbooks;

/** What LibreOffice cannot show: where Excel differs from it, and what is unproved or refused. */
class EvaluatorTest {
  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final Sheet sheet = workbook.createSheet("S");

  /** A1:A4 hold 350, "350", TRUE and nothing; B1:B4 hold 1, 20, 300 and 4000; C1:C3 3, 1 and 2. */
  EvaluatorTest() {
    Cells.at(sheet, "A1").setCellValue(350);
    Cells.at(sheet, "A2").setCellValue("350");
    Cells.at(sheet, "A3").setCellValue(true);
    Map.of("B1", 1, "B2", 20, "B3", 300, "B4", 4000, "C1", 3, "C2", 1, "C3", 2)
        .forEach((address, number) -> Cells.at(sheet, address).setCellValue(number));
  }

  private WorkbookEvaluator.Result evaluate(String formula) {
    SheetRange cell = SheetRange.of(Cells.formula(sheet, "H9", formula));
    return new WorkbookEvaluator(Workbooks.open(Cells.bytes(workbook))).evaluate(cell);
  }

  private static String text(WorkbookEvaluator.Result result) {
    return result.operand() instanceof ErrorEval error
        ? error.getErrorString()
        : ValueConversions.text(result.operand());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUM(A1:A4)                         | 350
          COUNT(A1:A4)                       | 1
          TRUE=1                             | FALSE
          TRUE>"z"                           | TRUE
          TRUE&""                            | TRUE
          SUM("2",TRUE)                      | 3
          COUNTIF(A1:A4,"*")                 | 1
          SUMIF(A1:A4,350,B1:B4)             | 21
          SUMIF(A1:A4,"<>350",B1:B4)         | 4320
          SUMIF(A1:A4,">300",B1:B4)          | 1
          SUMIF(A1:A4,"true",B1:B4)          | 300
          SUMIF(A1:A4,"=",B1:B4)             | 4000
          SUMIF(A1:A4,A4,B1:B4)              | 0
          COUNTIF(A:A,"")                    | 1048573
          MATCH("350",A1:A4,0)               | 2
          (0.5-0.4-0.1)=0                    | FALSE
          0.5-0.4-0.1                        | 0
          0^0                                | #NUM!
          RANK(25,B1:B4)                     | #N/A
          SUM(B1:B4*2)                       | #VALUE!
          VLOOKUP(1,B1:C4,3,FALSE)           | #REF!
          IF(A3,1,BESSELK(1,2))              | 1
          """)
  void followsExcelWhereLibreOfficeDiffers(String formula, String expected) {
    assertThat(text(evaluate(formula))).isEqualTo(expected);
  }

  /** Each can be worked by hand: a year's interest at 6%, 1.08 squared, and so on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ROUND(PPMT(0.06,2,10,-1000000,200000),2)                    | 64336.03
          ROUND(CUMIPMT(0.06,10,1000000,1,2,0),2)                     | -115447.92
          ROUND(XNPV(0.08,{-1000000,1210000},{45658,46388}),2)        | 37379.97
          ROUND(XIRR({-1000000,1210000},{45658,46388}),12)            | 0.1
          DATEDIF(DATE(2025,1,1),DATE(2025,1,1)+400,"m")              | 13
          SUMPRODUCT(ROUND({1001;2503;4007}*3.965,2))                 | 29781.13
          """)
  void agreesWithWorkedExamples(String formula, String expected) {
    assertThat(text(evaluate(formula))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COS(B1)                            | the function COS
          _xlfn.XMATCH(20,B1:B4)             | the function XMATCH
          MATCH(2,C1:C3)                     | not sorted
          SUMPRODUCT(IF(B1:B3>1,C1:C3))      | outside an array formula
          COUNTIF(B1:B4,">1/2")              | may read as a date
          IRR({-100,230,-132})               | more than once
          MOD(0.3,0.1)                       | MOD of a fraction
          DATEDIF(45000,45100,"md")          | DATEDIF
          TEXT(B2,"000.0")                   | uncommon format
          SUM((B1,B2))                       | several ranges
          """)
  void namesWhatIsNotProved(String formula, String description) {
    assertThat(evaluate(formula).unproved()).singleElement().asString().contains(description);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IFERROR(H9+1,0)                    | circular reference
          IFERROR([1]Rates!A1,0)             | another file
          IFERROR(MyMacro(B1),0)             | lacks the function MYMACRO
          CELL("row",B1)                     | lacks the function CELL
          SUMPRODUCT(N(OFFSET(B1,C1:C3,0)))  | OFFSET a range
          SUMPRODUCT(A:G*2)                  | five million
          XIRR({0,-1,2},{45000,45100,45200}) | first flow is 0
          SUM(1,                             | such a formula
          """)
  void refusesWhatItWouldGetWrong(String formula, String reason) {
    assertThatThrownBy(() -> evaluate(formula))
        .isInstanceOf(CannotEvaluateException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesAResultThatWouldSpillOverOtherCells() {
    XSSFCell cell = Cells.formula(sheet, "H1", "{B1:INDEX(B1:B4,C2)}");
    cell.getCTCell().setCm(1);
    WorkbookEvaluator evaluator = new WorkbookEvaluator(Workbooks.open(Cells.bytes(workbook)));

    assertThat(text(evaluator.evaluate(SheetRange.of(cell)))).isEqualTo("1");
    evaluator.enter(SheetRange.cell("S", 1, 2), new CellValue.Amount(3));
    assertThatThrownBy(() -> evaluator.evaluate(SheetRange.of(cell))).hasMessageContaining("spill");
  }

  @Test
  void fillsEachCellOfAnArrayFormula() {
    sheet.setArrayFormula("B1:B3*C1:C3", CellRangeAddress.valueOf("E1:E4"));

    assertThat(text(evaluate("E1&\" \"&E3&\" \"&ISNA(E4)"))).isEqualTo("3 600 TRUE");
  }

  @Test
  void aNameWithoutDollarSignsMovesWithItsCell() {
    Cells.name(workbook, "Above", "S!A1048576");
    Cells.at(sheet, "H8").setCellValue(7);

    assertThat(text(evaluate("Above"))).isEqualTo("7");
  }

  @Test
  void aFunctionThatIsDefinedAsANameReadsWhatItsDefinitionDoes() {
    Cells.name(workbook, "Taxed", "1");
    XSSFWorkbook saved = Workbooks.open(Cells.bytes(workbook));
    saved
        .getCTWorkbook()
        .getDefinedNames()
        .getDefinedNameArray(0)
        .setStringValue("_xlfn.LAMBDA(_xlpm.x,_xlpm.x*S!$B$2)");

    assertThat(
            ExcelFormula.of("Taxed(B1)", SheetRange.cell("S", 8, 7), saved).precedents().ranges())
        .map(SheetRange::toString)
        .containsExactly("S!B1", "S!B2");
  }

  @Test
  void followsALongChainAndFindsALongCircle() {
    IntStream.range(1, 3000)
        .forEach(row -> Cells.formula(sheet, "F" + row, "F" + (row + 1) + "+1"));
    Cells.formula(sheet, "F3000", "IF(B1=1,0,F1)");
    WorkbookEvaluator evaluator = new WorkbookEvaluator(workbook);
    SheetRange first = SheetRange.cell("S", 0, 5);

    assertThat(text(evaluator.evaluate(first))).isEqualTo("2999");
    evaluator.enter(SheetRange.cell("S", 0, 1), new CellValue.Amount(0));
    assertThatThrownBy(() -> evaluator.evaluate(first)).hasMessageContaining("circular");
  }

  @Test
  void leavesPoisOwnFunctionsAsTheyWere() {
    assertThat(text(evaluate("SLN(100,10,9)"))).isEqualTo("10");
    assertThat(FunctionEval.getNotSupportedFunctionNames()).contains("SLN");
  }

  @Test
  void theManualListsWhatIsProvedAndWhatIsNot() throws IOException {
    String manual =
        Files.readString(Path.of("docs/reference/recalculation.md")).replaceAll("\\s+", " ");
    String listed =
        manual.substring(manual.indexOf("## What is proved"), manual.indexOf("These ways of"));

    assertThat(
            Pattern.compile("`([A-Z0-9.]+)`").matcher(listed).results().map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(FunctionUsage.PROVED);
    int warned = manual.indexOf("## What is warned of");
    for (FormulaFeature feature : FormulaFeature.values()) {
      assertThat(feature.isProved() ? manual.substring(0, warned) : manual.substring(warned))
          .containsIgnoringCase(feature.description());
    }
  }
}
