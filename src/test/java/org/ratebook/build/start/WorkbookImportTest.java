package org.ratebook.build.start;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

/** Each template comes with a key: a list of its inputs, and the results that LibreOffice gives. */
class WorkbookImportTest {
  private static final Path KEY = Path.of("src/test/resources/attachment-h");
  private static final Path WORKBOOK = Path.of("inputs/workbook-update/model/formula-rate.xlsx");
  private static final Path REPORT = Path.of("inputs/workbook-update/data/form1-2022.xbrl");
  private static final Path LAST_REPORT = KEY.resolve("form1-2021.xbrl");

  @TempDir private Path parent;

  @Test
  void aTemplateLikeAttachmentHIsUpdatedAsItsKeySays() throws IOException {
    start(WORKBOOK, REPORT);

    assertUpdatedAs(KEY);
  }

  @Test
  void aTemplateLikeAttachmentOIsUpdatedFromARealReport() throws IOException {
    Path key = Environment.shared("reference/own-template");
    start(
        key.resolve("last-year.xlsx"),
        Environment.shared("reference/public/form1/idaho-power-2022.xbrl"));

    assertUpdatedAs(key);
  }

  private void assertUpdatedAs(Path key) throws IOException {
    Map<String, TableColumns.Row> expected = byCell(key.resolve("inputs.csv"));
    Map<String, TableColumns.Row> found = inputs();
    assertThat(found.keySet()).containsExactlyInAnyOrderElementsOf(expected.keySet());
    found.forEach(
        (cell, row) -> {
          assertThat(row.cell("value").text()).as(cell).isEmpty();
          assertThat(isCited(row))
              .as(cell)
              .isEqualTo(expected.get(cell).text("kind").equals("form1"));
          assertThat(row.cell("suggested").text())
              .as(cell)
              .isIn("", expected.get(cell).cell("this_year").text());
        });
    Files.write(
        folder().resolve(WorkbookImport.INPUTS),
        Csv.bytes(
            List.of("cell", "from", "value"),
            found.keySet().stream()
                .map(
                    cell ->
                        List.of(
                            cell,
                            found.get(cell).text("from"),
                            isCited(found.get(cell)) ? "" : typed(expected.get(cell))))));

    Path delivered = new SmallFiling(folder()).build().resolve("rate-workbook.xlsx");

    Map<String, Cell> cells = Workbooks.cells(Workbooks.open(Files.readAllBytes(delivered)));
    Stream.concat(
            expected.values().stream().filter(row -> row.text("kind").equals("form1")),
            byCell(key.resolve("results.csv")).values().stream())
        .forEach(
            row ->
                assertThat(cells.get(row.text("cell")).getNumericCellValue())
                    .as(row.text("cell"))
                    .isCloseTo(row.number("this_year").doubleValue(), withinPercentage(1e-9)));
  }

  private static boolean isCited(TableColumns.Row row) {
    return row.text("from").startsWith("Form 1 ");
  }

  private static String typed(TableColumns.Row key) {
    return key.cell("this_year").text().isEmpty() ? "same" : key.text("this_year");
  }

  @Test
  void lastYearsReportProvesEveryReadingAndNamesOneThatDoesNotTie() throws IOException {
    Path mistyped = edited(cells -> cells.get("Appendix A!F9").setCellValue(9_318_424));

    WorkbookImport.Summary summary = start(mistyped, LAST_REPORT, REPORT);

    assertThat(String.join("\n", summary.findings()))
        .contains("44 of its readings tie to the workbook and 1 do")
        .contains("last year's cell was 9318424, but Form 1 354.21.b was 9318442");
    assertThat(inputs().get("Appendix A!F9").text("from")).isEqualTo("records");
    assertThat(inputs().get("Appendix A!F9").text("note"))
        .endsWith("Form 1 gives 9874105 this year.");
  }

  @ParameterizedTest
  @CsvSource({
    "Transmission wages - transmission related, p354.21.b, 9318442, could change what it means",
    "Average of BOY and EOY, p227.8.c, 4300000, could change what it means",
    "Wages again, p354.28.b, 9318442, 'F10 cites the same line, and held more'"
  })
  void aRowThatMayMeanLessThanItCitesGoesToTheUser(
      String label, String citation, int lastYear, String note) throws IOException {
    start(
        edited(
            cells -> {
              cells.get("Appendix A!F9").setCellValue(lastYear);
              for (Cell cell : cells.get("Appendix A!F9").getRow()) {
                String text = cell.toString();
                if (text.startsWith("Transmission Wages") || text.startsWith("p354")) {
                  cell.setCellValue(text.startsWith("p354") ? citation : label);
                }
              }
            }),
        REPORT);

    assertThat(inputs().get("Appendix A!F9").text("from")).isEqualTo("records");
    assertThat(inputs().get("Appendix A!F9").text("note")).contains(note);
  }

  @Test
  void anAmountTypedForLastYearsDashIsANumber() throws IOException {
    start(edited(cells -> cells.get("2 - Other Taxes!D9").setCellValue("-")));
    keepEveryInput(folder());
    SmallFiling filing = new SmallFiling(folder());
    BigDecimal without = filing.figure("rate.revenue_requirement");

    filing.edit(
        WorkbookImport.INPUTS,
        "2 - Other Taxes!D9,records,same",
        "2 - Other Taxes!D9,records,5000");

    assertThat(filing.figure("rate.revenue_requirement")).isGreaterThan(without);
  }

  private Path edited(Consumer<Map<String, Cell>> edit) throws IOException {
    return Files.write(
        parent.resolve("edited.xlsx"),
        Workbooks.edited(
            Files.readAllBytes(WORKBOOK),
            book -> {
              edit.accept(Workbooks.cells(book));
              book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            }));
  }

  @Test
  void theReportThatTheWorkbookAlreadyHoldsIsRefused() {
    assertThat(
            Reported.errors(
                problems ->
                    WorkbookImport.start(
                        WORKBOOK, List.of(LAST_REPORT), Optional.empty(), folder(), problems)))
        .contains("this is the Form 1 for 2021", "Give the report for 2022");
    assertThat(folder()).doesNotExist();
  }

  @Test
  void withoutAReportKeepingEveryInputGivesLastYearsResults() throws IOException {
    assertThat(start(WORKBOOK).toFill()).isEqualTo(168);
    keepEveryInput(folder());

    assertThat(Outputs.textOf(new SmallFiling(folder()).build().resolve("transmittal_letter.pdf")))
        .contains("will be $131,715,797, compared with $131,715,797");
  }

  @Test
  void nextYearStartsFromThisYearsValuesAndAsksForEachAgain() {
    SmallFiling.example("workbook-update", parent).startNextYear(folder());

    Map<String, TableColumns.Row> next = inputs();
    assertThat(next.keySet()).containsAll(byCell(KEY.resolve("inputs.csv")).keySet());
    assertThat(next.values()).allMatch(row -> row.cell("value").text().isEmpty());
    assertThat(next.get("Appendix A!F9").text("last_year")).isEqualTo("9874105");
    assertThat(next.get("Appendix A!F9").text("from")).isEqualTo("Form 1 354.21.b");
    assertThat(next.get("Appendix A!F5").text("suggested")).isEqualTo("2023 Data");
    assertThat(next.get("1 - ADIT!B8").text("suggested"))
        .isEqualTo(byCell(KEY.resolve("inputs.csv")).get("1 - ADIT!C8").text("this_year"));
    assertThat(new SmallFiling(folder()).errors())
        .contains("there is no file data/form1-2023.xbrl")
        .doesNotContain("workbook_inputs");
  }

  @Test
  void everyRealWorkbookIsImported() throws IOException {
    try (Stream<Path> files = Files.walk(Environment.shared("reference/public/spreadsheets"))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.xlsx?")))
          .hasSize(35)
          .allSatisfy(
              file -> {
                Path folder = parent.resolve(file.getFileName().toString());
                int found =
                    WorkbookImport.start(file, List.of(), Optional.empty(), folder, new Problems())
                        .inputs();
                assertThat(byCell(folder.resolve(WorkbookImport.INPUTS))).hasSize(found);
              });
    }
  }

  private static void keepEveryInput(Path folder) throws IOException {
    Path table = folder.resolve(WorkbookImport.INPUTS);
    Files.write(
        table,
        Csv.bytes(
            List.of("cell", "from", "value"),
            byCell(table).values().stream()
                .map(row -> List.of(row.text("cell"), row.text("from"), "same"))));
  }

  private Path folder() {
    return parent.resolve("update");
  }

  private WorkbookImport.Summary start(Path workbook, Path... reports) {
    return Reported.cleanly(
        problems ->
            WorkbookImport.start(workbook, List.of(reports), Optional.empty(), folder(), problems));
  }

  private Map<String, TableColumns.Row> inputs() {
    return byCell(folder().resolve(WorkbookImport.INPUTS));
  }

  private static Map<String, TableColumns.Row> byCell(Path file) {
    DataTable table = TableReader.read(SourceFile.read(file));
    TableColumns columns = TableColumns.require(table.headings(), List.of("cell"));
    return table.rows().stream()
        .map(columns::of)
        .collect(
            toMap(row -> row.text("cell"), row -> row, (first, next) -> first, LinkedHashMap::new));
  }
}
