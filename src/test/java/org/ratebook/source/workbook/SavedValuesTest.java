package org.ratebook.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.evaluator.WorkbookEvaluator;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.testing.Environment;

/** Every formula of real workbooks, against the value that Excel saved with it. */
class SavedValuesTest {
  private static List<Path> workbooks(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Environment.shared(folder))) {
      return files.filter(file -> file.toString().endsWith(".xlsx")).sorted().toList();
    }
  }

  @Test
  void eachFormulaGivesItsSavedValueOrIsReported() throws IOException {
    Map<String, Integer> outcomes = new TreeMap<>();
    List<Path> files = workbooks("reference/public/spreadsheets");
    for (Path file : files) {
      Recalculation book =
          new Recalculation("book.xlsx", OfficeFiles.workbook(SourceFile.read(file)));
      for (SheetRange cell : book.dependencies().formulas().keySet()) {
        CellValue value = book.valueOf(cell);
        String outcome =
            value.agreesWith(book.saved(cell).orElseThrow())
                ? "agrees"
                : "%s %s =%s is %s, not %s"
                    .formatted(
                        file.getFileName(), cell, book.formula(cell), value, book.saved(cell));
        outcomes.merge(book.unevaluated().getOrDefault(cell, outcome), 1, Integer::sum);
      }
    }

    assertThat(files).hasSize(35);
    assertThat(outcomes)
        .isEqualTo(
            Map.of(
                "agrees",
                12_652,
                "it reads another file",
                25,
                "TODAY would differ from one run to the next",
                4));
  }

  @ParameterizedTest
  @CsvSource({
    "reference/own-template/this-year.xlsx",
    "reference/own-template/last-year.xlsx",
    "reference/public/office/heat-pump-bill-savings.xlsx"
  })
  void anOrdinaryRateWorkbookUsesOnlyWhatIsProved(String name) {
    Workbook workbook = OfficeFiles.workbook(SourceFile.read(Environment.shared(name)));
    Recalculation book = new Recalculation(name, workbook);
    WorkbookEvaluator evaluator = new WorkbookEvaluator(workbook);
    book.unevaluated()
        .keySet()
        .forEach(cell -> evaluator.keep(cell, book.saved(cell).orElseThrow()));

    assertThat(book.differing()).isEmpty();
    assertThat(book.dependencies().formulas().keySet())
        .filteredOn(cell -> !book.unevaluated().containsKey(cell))
        .hasSizeGreaterThan(600)
        .flatMap(cell -> evaluator.evaluate(cell).unproved())
        .isEmpty();
  }
}
