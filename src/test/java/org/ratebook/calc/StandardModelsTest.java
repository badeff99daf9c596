package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

class StandardModelsTest {
  private static final Path CASES = Path.of("src/test/resources/fixed-charge");
  private static final Place HERE = Place.of("test");
  private static final String BOTH_HALVES =
      """
      form1_case: {model: distribution-fixed-charge, data: form1-case.csv}
      made_up_case: {model: distribution-fixed-charge, data: made-up-case.csv, line_offset: 280}
      """;

  private static MemorySources standard(String model) {
    String name = "model/" + model + ".yaml";
    return new MemorySources().with(name, SourceFile.read(Path.of("templates", name)).text());
  }

  private static MemorySources worksheetT() {
    return standard("distribution-fixed-charge")
        .with("data/form1-case.csv", SourceFile.read(CASES.resolve("form1-case.csv")).text())
        .with("data/made-up-case.csv", SourceFile.read(CASES.resolve("made-up-case.csv")).text());
  }

  private static List<List<DataTable.Cell>> rows(String file) {
    return TableReader.read(SourceFile.read(CASES.resolve(file))).rows();
  }

  @ParameterizedTest
  @CsvSource({"form1_case, 1", "made_up_case, 2"})
  void worksheetTAgreesWithASeparateImplementationToEveryDigitGiven(String worksheet, int column) {
    Calculation calculation = worksheetT().calculate(BOTH_HALVES);
    assertThat(rows("expected.csv"))
        .hasSize(17)
        .allSatisfy(
            row -> {
              BigDecimal expected = new BigDecimal(row.get(column).text());
              Figure figure =
                  calculation.require(FigureName.of(worksheet, row.get(0).text()), HERE);
              assertThat(Decimals.round(figure.value().orElseThrow(), expected.scale()))
                  .isEqualTo(expected);
            });
  }

  @Test
  void worksheetTKeepsTheFiledLineNumbersInBothHalves() {
    Calculation calculation = worksheetT().calculate(BOTH_HALVES);
    Worksheet projected = calculation.requireWorksheet("form1_case", HERE);
    assertThat(rows("form1-case.csv"))
        .hasSize(47)
        .allSatisfy(
            row ->
                assertThat(projected.require(row.get(0).text(), HERE).number())
                    .isEqualTo(row.get(3).text()));
    assertThat(projected.require("total_requirement", HERE).reference())
        .isEqualTo("Line 28 × Line 23");
    Worksheet actual = calculation.requireWorksheet("made_up_case", HERE);
    assertThat(actual.require("wholesale_requirement", HERE).number()).isEqualTo("326");
    assertThat(actual.require("allocated_excess_adit_labor", HERE).reference())
        .isEqualTo("Line 473 × Line 474");
  }

  @ParameterizedTest
  @CsvSource({
    "primary_share, 179.41%, between none and all",
    "general_depreciation, 1, are entered negative",
    "accumulated_depreciation, -1, is entered positive",
    "other_revenues, -1, Revenue credits are entered positive"
  })
  void worksheetTRefusesAnInputOfTheWrongSignOrSize(String id, String value, String message) {
    Problems problems = new Problems();
    worksheetT()
        .calculate(
            BOTH_HALVES,
            problems,
            new InputOverride.Replacement(FigureName.of("form1_case", id), value, HERE));
    assertThat(problems.all()).singleElement().asString().contains(message, "failed");
  }

  @ParameterizedTest
  @CsvSource({"2019-01-01, '$1,200'", "2019-03-01, '$1,000'", "2019-06-16, $650", "2019-12-31, $3"})
  void aPartYearCountsWholeMonthsAndTheDaysOfTheFirst(String effective, String increase) {
    Calculation calculation =
        standard("part-year")
            .with("data/date.csv", "name,value\neffective," + effective)
            .with("data/customers.csv", "customer,annual_increase\nA,1200")
            .calculate("w: {model: part-year, data: [date.csv, customers.csv]}");
    assertThat(calculation.require(FigureName.of("w", "increase", "total"), HERE).inTable())
        .isEqualTo(increase);
  }

  @ParameterizedTest
  @CsvSource({"60, 1", "61, 0", "120, 0", "121, 1"})
  void noticeNeedsAWaiverOutsideSixtyOneToOneHundredTwentyDays(int days, String needed) {
    LocalDate filed = LocalDate.of(2018, 12, 21);
    Calculation calculation =
        standard("notice-period")
            .with(
                "data/dates.csv",
                "name,value\nfiled," + filed + "\neffective," + filed.plusDays(days))
            .calculate("w: {model: notice-period, data: dates.csv}");
    assertThat(calculation.require(FigureName.of("w", "needs_waiver"), HERE).inTable())
        .isEqualTo(needed);
  }

  /** The twenty-first days are a Friday, a Saturday, and Independence Day on a Friday. */
  @ParameterizedTest
  @CsvSource({"2018-12-21, 2019-01-11", "2018-12-22, 2019-01-14", "2025-06-13, 2025-07-07"})
  void commentsAreDueOnABusinessDay(LocalDate filed, LocalDate due) {
    Calculation calculation =
        standard("notice-period")
            .with("data/dates.csv", "name,value\nfiled," + filed + "\neffective,2026-01-01")
            .calculate("w: {model: notice-period, data: dates.csv}");
    assertThat(calculation.require(FigureName.of("w", "comments_due"), HERE).value().map(Dates::of))
        .contains(due);
  }
}
