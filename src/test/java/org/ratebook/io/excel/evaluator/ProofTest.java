package org.ratebook.io.excel.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.Usage;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Workbooks;

/** Gives seeded random formulas to the evaluator and to LibreOffice, and compares the two. */
class ProofTest {
  private static final long SEED = Long.getLong("proof.seed", 2026);
  private static final int TRIALS = 12;
  private static final String CONTROL = "ROUND(<1..9>.5,0) => ROUNDDOWN(§1.5,0)";

  private static final List<String> DISAGREEMENTS = new ArrayList<>();
  private static final List<String> CONTROL_DISAGREEMENTS = new ArrayList<>();
  private static final List<String> UNPROVED = new ArrayList<>();
  private static final Set<Usage> EXERCISED = new HashSet<>();

  @BeforeAll
  static void compare() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/org/ratebook/io/excel/evaluator/proof.txt"))
            .stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    RandomWorkbook usual = new RandomWorkbook(SEED);
    IntStream.range(0, TRIALS).forEach(trial -> lines.forEach(usual::add));
    usual.addDataTables();
    RandomWorkbook from1904 = new RandomWorkbook(SEED + 1);
    from1904.workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    lines.forEach(from1904::add);
    RandomWorkbook rounded = new RandomWorkbook(SEED + 2);
    rounded.addPrecisionAsDisplayed();
    // In its first rows, a formula has a cell of a twelve-row range beside it.
    IntStream.range(0, TRIALS).forEach(trial -> rounded.add("Data!$B$1:$B$12*2"));
    RandomWorkbook control = new RandomWorkbook(SEED + 3);
    control.add(CONTROL);

    List<byte[]> files =
        Stream.of(usual, from1904, rounded, control)
            .map(book -> Cells.bytes(book.workbook))
            .toList();
    List<byte[]> recalculated =
        LibreOffice.recalculate(
            files.stream()
                .map(file -> Workbooks.edited(file, book -> book.removeSheetAt(0)))
                .toList());
    for (int i = 0; i < files.size(); i++) {
      compare(
          Workbooks.open(files.get(i)),
          Workbooks.open(recalculated.get(i)),
          i == files.size() - 1 ? CONTROL_DISAGREEMENTS : DISAGREEMENTS);
    }
  }

  private static void compare(Workbook ours, Workbook theirs, List<String> disagreements) {
    WorkbookEvaluator evaluator = new WorkbookEvaluator(ours);
    ExcelFormula.allIn(ours)
        .forEach(
            (cell, formula) -> {
              if (cell.sheet().equals("Theirs")) {
                return;
              }
              WorkbookEvaluator.Result result = evaluator.evaluate(cell);
              Object expected =
                  Workbooks.value(
                      theirs
                          .getSheet(cell.sheet().replace("Ours", "Theirs"))
                          .getRow(cell.top())
                          .getCell(cell.left()));
              if (!result.unproved().isEmpty()) {
                UNPROVED.add(formula.text());
              } else if (!agree(result.operand(), expected)) {
                disagreements.add(
                    "%s =%s is %s, and in LibreOffice %s%n"
                        .formatted(cell, formula.text(), result.operand(), expected));
              } else if (!(result.operand() instanceof ErrorEval)) {
                EXERCISED.addAll(result.usages());
              }
            });
  }

  /** The two programs name some errors differently, so any error agrees with any other. */
  private static boolean agree(ValueEval ours, Object theirs) {
    if (ours instanceof NumberEval number) {
      return theirs instanceof Double other
              && Math.abs(number.getNumberValue() - other)
                  <= 1e-11 * Math.abs(other) + (other == 0 ? 0 : 1e-9)
          || theirs instanceof Boolean truth && number.getNumberValue() == (truth ? 1 : 0);
    }
    if (ours instanceof BoolEval truth) {
      return theirs.equals(truth.getBooleanValue()) || theirs.equals(truth.getNumberValue());
    }
    return theirs.equals(ours instanceof StringEval text ? text.getStringValue() : "#error");
  }

  @Test
  void whatIsProvedAgreesWithLibreOffice() {
    assertThat(DISAGREEMENTS).isEmpty();
    assertThat(UNPROVED).as("left out, as they strayed from what is proved").hasSizeLessThan(20);
  }

  @Test
  void aWrongValueIsFound() {
    assertThat(CONTROL_DISAGREEMENTS).singleElement().asString().contains("=ROUND(");
  }

  @Test
  void eachProvedFunctionIsExercisedWithEveryNumberOfArguments() {
    List<Usage> claimed = new ArrayList<>();
    for (String name : FunctionUsage.PROVED) {
      Signature signature = FunctionRegistry.named(name).signature();
      IntStream.rangeClosed(0, signature.longest())
          .filter(signature::accepts)
          .forEach(count -> claimed.add(new FunctionUsage(name, count)));
    }
    assertThat(claimed).filteredOn(usage -> !EXERCISED.contains(usage)).isEmpty();
  }

  @Test
  void eachProvedShapeIsExercised() {
    assertThat(FormulaFeature.values())
        .filteredOn(FormulaFeature::isProved)
        .filteredOn(shape -> !EXERCISED.contains(shape))
        .isEmpty();
  }
}
