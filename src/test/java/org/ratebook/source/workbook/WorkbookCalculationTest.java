package org.ratebook.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Place;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

/** A filing that enters a cost of 1,200 in B1 of a workbook that was saved with 500. */
class WorkbookCalculationTest {
  @TempDir Path temp;

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final XSSFSheet sheet = workbook.createSheet("Rates");

  private XSSFCell cell(String address) {
    return (XSSFCell) SheetRange.of("Rates", address).in(workbook);
  }

  private void formula(String address, String text, double saved) {
    cell(address).getCTCell().addNewF().setStringValue(text);
    cell(address).getCTCell().setV(Double.toString(saved));
  }

  private SmallFiling filing() throws IOException {
    cell("B1").setCellValue(500);
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "model: wires", "model: wires\n    workbook: rates.xlsx")
            .edit("filing.yaml", "cost.csv, demand.csv", "cost.csv")
            .with("text/notice.md", "The rate is ${wires.rate}.\n")
            .with(
                "model/wires.yaml",
                """
                title: Wires
                format: dollars 2
                lines:
                  - {id: cost, label: Cost, cell: Rates!B1, input: Ledger}
                  - {id: loaded, label: Loaded cost, cell: Rates!B2}
                  - {id: rate, label: Rate, cell: Rates!B3}
                """);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    Files.write(filing.folder().resolve("model/rates.xlsx"), bytes.toByteArray());
    return filing;
  }

  @Test
  void warnsOfAnUnprovedFormulaOnlyIfAChangedInputFeedsIt() throws IOException {
    formula("B2", "B1*COS(0)", 500);
    formula("B3", "B2*COS(0)+B4", 500);
    formula("B4", "SIN(0)", 0);
    SmallFiling filing = filing();

    assertThat(filing.problems())
        .contains("rates.xlsx", "Rates!B2", "the function COS", "also used in Rates!B3")
        .doesNotContain("SIN");
    assertThat(filing.figure("wires.rate")).isEqualByComparingTo("1200");
    assertThat(filing.edit("data/cost.csv", "1200", "500").problems()).doesNotContain("COS");
  }

  @Test
  void refreshesADataTableAndDeliversIt() throws IOException {
    cell("A1").setCellValue(0.1);
    formula("B2", "B1*A1", 50);
    cell("A3").setCellValue(0.11);
    cell("B3").setCellValue(55);
    CTCellFormula table = cell("B3").getCTCell().addNewF();
    table.setT(STCellFormulaType.DATA_TABLE);
    table.setRef("B3");
    table.setR1("A1");
    SmallFiling filing = filing();

    assertThat(filing.figure("wires.rate")).isEqualByComparingTo("132");
    XSSFCell delivered =
        Workbooks.open(Files.readAllBytes(filing.build().resolve("wires-workbook.xlsx")))
            .getSheet("Rates")
            .getRow(2)
            .getCell(1);
    assertThat(delivered.getNumericCellValue()).isEqualTo(132);
    assertThat(delivered.getCTCell().getF().getT()).isEqualTo(STCellFormulaType.DATA_TABLE);
  }

  @Test
  void saysWhenPrecisionAsDisplayedRoundsAnInput() throws IOException {
    workbook.getCTWorkbook().addNewCalcPr().setFullPrecision(false);
    CellStyle whole = workbook.createCellStyle();
    whole.setDataFormat(workbook.createDataFormat().getFormat("#,##0"));
    List.of("B1", "B2").forEach(address -> cell(address).setCellStyle(whole));
    formula("B2", "B1/7", 71);
    formula("B3", "B2*7+B1", 997);
    SmallFiling filing = filing().edit("data/cost.csv", "1200", "1200.4");

    assertThat(filing.figure("wires.rate")).isEqualByComparingTo("2397");
    assertThat(filing.problems()).contains("Rates!B1", "the input 1200.4 becomes 1200");
  }

  @Test
  void recalculatesAFilledDownFormulaInAWorkbookSetToManual() throws IOException {
    workbook.getCTWorkbook().addNewCalcPr().setCalcMode(STCalcMode.MANUAL);
    formula("B2", "SLN(B1,0,2)+DATEDIF(45000,45001,\"d\")+_xlfn.MAXIFS(C1,C1,1)", 251);
    formula("B3", "", 126.5);
    for (String address : List.of("B2", "B3")) {
      cell(address).getCTCell().getF().setT(STCellFormulaType.SHARED);
      cell(address).getCTCell().getF().setSi(0);
    }
    cell("B2").getCTCell().getF().setRef("B2:B3");

    assertThat(filing().figure("wires.rate")).isEqualByComparingTo("301.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"INDIRECT(\"B2\")", "BESSELK(INDIRECT(\"B2\"),1)"})
  void oneResultThatWorksOutAnAddressRestsOnAnotherThatDoes(String rate) throws IOException {
    formula("B2", "OFFSET(A1,0,1)", 500);
    formula("B3", rate, 500);

    Origin origin =
        filing()
            .edit("data/cost.csv", "1200", "500")
            .calculation()
            .require(FigureName.of("wires", "rate"), Place.of("test"))
            .origin();

    assertThat(((Origin.Recalculated) origin).reads())
        .contains(FigureName.of("wires", "loaded"), FigureName.of("wires", "cost"));
  }

  @Test
  void aResultThatCouldHaveReadAWithheldOneIsWithheld() throws IOException {
    formula("B2", "BESSELK(INDIRECT(\"A1\"),1)", 913_579);
    formula("B3", "BESSELK(INDIRECT(\"B2\"),1)", 824_680);
    SmallFiling filing =
        filing()
            .edit("data/cost.csv", "1200", "500")
            .edit(
                "filing.yaml",
                "worksheets:",
                "confidential: {privileged: [wires.loaded]}\nworksheets:");

    assertThat(filing.build().resolve("public/figures.csv")).content().contains("rate,,withheld");
  }
}
