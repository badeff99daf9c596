package org.ratebook.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Problems;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;
import org.ratebook.testing.Workbooks;

class OwnWorkbookTest extends WorkbookFiling {
  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void printsAndDeliversThePopulatedWorkbookAndLeavesTheOriginal(String kind) throws Exception {
    Path original = filing.folder().resolve("model/rates." + kind);
    save(WorkbookFactory.create(kind.equals("xlsx")), "model/rates." + kind, sheet -> {});
    filing
        .edit("filing.yaml", "rates.xlsx", "rates." + kind)
        .edit("filing.yaml", "documents:", "posting: {}\ndocuments:");
    byte[] before = Files.readAllBytes(original);

    Path built = filing.build();

    assertThat(Outputs.textOf(built.resolve("notice.pdf")))
        .contains("The rate is $3.30", "10.0%", "$1,320", "3.3000", "990");
    Path delivered = built.resolve("wires-workbook." + kind);
    try (Workbook workbook = WorkbookFactory.create(delivered.toFile(), null, true)) {
      Cell rate = cell(workbook.getSheet("Rates"), "B4");
      assertThat(rate.getCellFormula()).isEqualTo("B3/SUM(B6:B7)");
      assertThat(rate.getNumericCellValue()).isCloseTo(3.3, within(1e-12));
      assertThat(rate.getCellStyle().getDataFormatString()).isEqualTo("0.0000");
      assertThat(cell(workbook.getSheet("Rates"), "B6").getNumericCellValue()).isEqualTo(100);
    }
    assertThat(built.resolve("posting/wires-workbook." + kind)).hasSameBinaryContentAs(delivered);
    Path again = SmallFiling.copyOf(filing.folder(), temp.resolve("again")).build();
    assertThat(Outputs.checksums(again)).isEqualTo(Outputs.checksums(built));
    assertThat(original).hasBinaryContent(before);
  }

  @Test
  void libreOfficeRecalculatesTheDeliveredWorkbookToItsSavedValues() throws IOException {
    LibreOffice.assertRecalculatesAsSaved(
        List.of(Files.readAllBytes(filing.build().resolve(DELIVERED))));
  }

  @Test
  void setReplacesAnInputOrAResultAndTheRestFollows() {
    assertThat(filing.figures("wires.cost=2400")).contains("charge,South,1980\n");
    assertThat(filing.figures("wires.rate=2")).contains("charge,total,800\n");
  }

  @Test
  void aStatedResultReplacesItsFormulaAndTheSheetSaysSo() throws IOException {
    filing.edit(
        "filing.yaml",
        "model: wires",
        "model: wires\n    stated: {loaded: {value: 2000, reason: Settled.}}");

    Path built = filing.build();

    assertThat(Outputs.textOf(built.resolve("notice.pdf")))
        .contains("The rate is $5.00", "$2,000", "Rates!B3 is stated, not computed. Settled.");
    Sheet delivered = Workbooks.open(Files.readAllBytes(built.resolve(DELIVERED))).getSheetAt(0);
    assertThat(cell(delivered, "B3").getCellType()).isEqualTo(CellType.NUMERIC);
    assertThat(cell(delivered, "C7").getNumericCellValue()).isEqualTo(1500);
  }

  @Test
  void theEtariffPackageEnclosesTheDeliveredWorkbook() throws IOException {
    filing
        .edit(
            "filing.yaml",
            "documents:\n",
            """
            exhibit_prefix: EE
            tariff: {title: Electric Tariff}
            documents:
              marked: {title: Marked Tariff, exhibit: true, tariff: marked}
            """)
        .with("tariff/proposed/s4.md", "---\ntitle: S4\nversion: 0.0.0\n---\nPay ${wires.rate}.\n");

    Path built = filing.build();

    try (ZipFile zip = new ZipFile(built.resolve("etariff.zip").toFile())) {
      byte[] xml = zip.getInputStream(zip.entries().nextElement()).readAllBytes();
      assertThat(new String(xml, StandardCharsets.UTF_8).replaceAll("\\s|&#13;", ""))
          .contains(
              DELIVERED,
              Base64.getEncoder().encodeToString(Files.readAllBytes(built.resolve(DELIVERED))));
    }
  }

  @Test
  void initCopiesTheExamplesWorkbookAndWordFilesIntact() {
    Path copy = SmallFiling.example("own-workbook", temp).folder();

    for (String name : List.of("model/delivery-rate.xlsx", "tariff/current/schedule-d.docx")) {
      assertThat(copy.resolve(name)).hasSameBinaryContentAs(Path.of("inputs/own-workbook", name));
    }
  }

  @Test
  void explainsThroughUnnamedCellsDownToTheInputs() {
    assertThat(filing.explain("wires.charge[North]"))
        .contains(
            "formula: =B1*(1+B2)", "Rates!B2 = 0.1", "Rates!B1 is wires.cost", "data/cost.csv:2");
  }

  @Test
  void comparesWithATableOfFigures() throws IOException {
    Path filed = Files.writeString(temp.resolve("filed.csv"), filing.figures());
    filing.edit("data/cost.csv", "1200", "2400");

    assertThat(filing.compare(filed).csv()).containsPattern("charge,South,.*1980");
  }

  @Test
  void takesAnInputFromForm1() throws IOException {
    filing
        .with(
            "data/form1.xbrl", SmallForm1.with(SmallForm1.fact("TransmissionPlant", "end", "4000")))
        .with("data/cost.csv", "name,value\ncost,Form 1 207.58.g\n")
        .edit("filing.yaml", "demand.csv]", "demand.csv, form1.xbrl]")
        .edit("filing.yaml", "worksheets:", "form1: {company: C999999, year: 2022}\nworksheets:");

    assertThat(filing.figures()).contains("rate,,11\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BESSELK(1,2)", "RAND()"})
  void usesASavedValueThatNoChangedInputFeedsAndSaysSo(String formula) throws IOException {
    saveFormula("B2", formula, 0.1);

    Problems problems = new Problems();
    String explanation = filing.load(problems).explain("wires.rate");

    assertThat(explanation + Reported.printed(problems) + problems.notes())
        .contains("$3.30", "[saved value: ", "not evaluated", "Rates!B2");
    Path built = filing.build();
    assertThat(Outputs.textOf(built.resolve("notice.pdf"))).contains("not recalculated");
    Workbook delivered = Workbooks.open(Files.readAllBytes(built.resolve(DELIVERED)));
    assertThat(cell(delivered.getSheet("Rates"), "B2").getCellFormula()).isEqualTo(formula);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BESSELK(B1,2)", "BESSELK(SUM(1:1),2)", "BESSELK(INDIRECT(\"B1\"),2)"})
  void stopsIfAChangedInputFeedsWhatCannotBeEvaluated(String formula) throws IOException {
    saveFormula("E9", formula, 7);

    assertThat(Reported.errors(filing::load))
        .contains("Rates!E9", "lacks the function BESSELK", "Rates!B1 has changed");
  }

  @Test
  void anInputThatEqualsTheSavedOneIsNoChange() throws IOException {
    saveFormula("E9", "BESSELK(B1,2)", 7);

    assertThat(filing.figure("wires.loaded", "wires.cost=500")).isEqualByComparingTo("550");
  }

  @Test
  void warnsOnceOfAStaleValueAndRecalculatesIt() throws IOException {
    saveFormula("B3", "B1*(1+B2)", 999);

    assertThat(Reported.warnings(filing::load))
        .containsOnlyOnce("warning")
        .contains("comes to 550, but 999 was saved");
    assertThat(filing.figure("wires.rate")).isEqualByComparingTo("3.3");
  }

  @Test
  void followsAChainOfThousandsOfCells() throws IOException {
    save(
        new XSSFWorkbook(),
        BOOK,
        sheet -> {
          for (int row = 1; row < 3000; row++) {
            cell(sheet, "F" + row).setCellFormula("F" + (row + 1) + "+1");
          }
          cell(sheet, "F3000").setCellFormula("B1");
        });
    filing.edit("model/wires.yaml", "Rates!B3", "Rates!F1");

    assertThat(filing.explain("wires.loaded")).contains("$4,199.00", "Rates!B1 is wires.cost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model/wires.yaml | Rates!B4    | Rate!B4      | has no sheet "Rate"
          model/wires.yaml | Rates!B4    | B4           | is not a cell
          model/wires.yaml | Rates!B4    | Rates!H40    | this cell is blank
          model/wires.yaml | Rates!B4    | Rates!A4     | needs a number
          model/wires.yaml | Rates!B4    | Rates!B3     | is already wires.loaded
          model/wires.yaml | Rates!B1    | Rates!C6     | holds a formula
          model/wires.yaml | Rates!C6:C7 | Rates!C6:C8  | needs 2 by 1
          model/wires.yaml | Rates!A6:A7 | Rates!A6:A8  | is empty
          data/demand.csv  | South       | East         | East
          filing.yaml      | rates.xlsx  | wires.yaml   | not named as an Excel workbook
          filing.yaml      | workbook:   | title:       | needs a workbook
          text/notice.md   | Rates       | Rats         | has no sheet "Rats"
          """)
  void namesTheMistake(String file, String from, String to, String message) throws IOException {
    assertThat(filing.edit(file, from, to).errors()).contains(message);
  }

  @Test
  void saysWhereAnErrorStarts() throws IOException {
    filing.with("data/demand.csv", "customer,demand_kw\nSouth,0\nNorth,0\n");

    assertThat(Reported.errors(filing::load)).contains("#DIV/0!", "It starts at Rates!B4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost", "loaded"})
  void withholdsTheWorkbookItsSheetsAndWhatRestsOnAMarkedCell(String marked) throws Exception {
    filing.edit(
        "filing.yaml",
        "documents:",
        "posting: {}\nconfidential: {privileged: [wires." + marked + "]}\ndocuments:");

    Path built = filing.build();

    assertThat(Outputs.checksums(built).keySet())
        .filteredOn(name -> name.contains("-workbook"))
        .containsExactly(DELIVERED);
    assertThat(Outputs.textOf(built.resolve("notice.pdf"))).contains("$1,320", "CUI//PRIV");
    assertThat(Outputs.textOf(built.resolve("public/notice.pdf")))
        .contains("The rate is [withheld]")
        .doesNotContain("1,320", "3.3", "990");
    assertThat(built.resolve("public/figures.csv")).content().doesNotContain("1320", "990");
  }

  @Test
  void aCustomerGetsItsOwnFiguresAndNoSheet() throws Exception {
    filing
        .edit(
            "filing.yaml",
            "documents:",
            "customers: {title: Summary, worksheets: wires}\ndocuments:")
        .with("text/customer-summary.md", "You would pay ${wires.charge}.\n");

    Path north = filing.build().resolve("customers/North");

    assertThat(Outputs.checksums(north))
        .containsOnlyKeys("summary.pdf", "summary.xlsx", "summary.eml");
    assertThat(Outputs.textOf(north.resolve("summary.pdf"))).contains("$330.00");
    assertThat(
            Workbooks.cells(Workbooks.open(Files.readAllBytes(north.resolve("summary.xlsx"))))
                .values())
        .extracting(cell -> Workbooks.value(cell).toString())
        .contains("330.0")
        .noneMatch(text -> text.matches(".*(South|990|rates.xlsx).*"));
    filing.with("text/customer-summary.md", "<@sheet name=\"Rates\"/>\n");
    assertThat(filing.problems()).contains("has no workbook to print from");
  }
}
