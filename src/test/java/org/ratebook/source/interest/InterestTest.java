package org.ratebook.source.interest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.filing.FilingFolder;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.publish.interest.RefundSchedule;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

class InterestTest {
  private static final String EXHIBIT_A_2009 =
      "year=2009 projected_requirement=90000000 actual_requirement=88000000 projected_credit=0"
          + " actual_credit=0 projected_load=4500000 actual_load=4512820";

  @TempDir private Path temporary;
  private SmallFiling filing;

  /** Its zonal true-up is Exhibit A's example for 2012. */
  @BeforeEach
  void writeFiling() throws IOException {
    filing =
        SmallFiling.in(temporary)
            .edit(
                "filing.yaml",
                "worksheets:\n",
                """
                worksheets:
                  true_up: {model: true-up, data: zone.csv}
                  upgrades: {model: upgrade-true-up, data: projects.csv, feeds: {year: true_up.year}}
                  distribution:
                    model: distribution-true-up
                    feeds: {year: true_up.year, projected_requirement: 900, actual_requirement: 1000,
                      projected_demand_kw: 300, actual_demand_kw: 400, billed_rate: 3}
                  corrections: {model: prior-period-corrections, data: errors.csv, feeds: {rate_year: 2025}}
                """)
            .edit(
                "filing.yaml",
                "documents:\n",
                """
                documents:
                  true_ups: {title: True-Ups, worksheets: [true_up, upgrades, distribution, corrections]}
                """)
            .with(
                "data/zone.csv",
                """
                name,value
                year,2012
                projected_requirement,118000000
                actual_requirement,120000000
                projected_credit,10000000
                actual_credit,9000000
                projected_load,5400000
                actual_load,5200000
                billed_rate,20
                """)
            .with(
                "data/projects.csv",
                "project,projected_requirement,actual_requirement\nLine,600,700\nBay,400,100\n")
            .with(
                "data/errors.csv",
                "correction,amount,began\nMeter,100000,2025-02-15\nTaxes,-5000,2023-12-31\n");
  }

  @Test
  void reproducesExhibitA() {
    // Every month of these years bears 3.25% / 12, or 0.0027.
    Map<String, BigDecimal> under = figures("");
    assertThat(under.get("true_up.adjustment")).isEqualByComparingTo("7000000");
    assertThat(under.get("true_up.interest")).isEqualByComparingTo("453600");
    assertThat(under.get("upgrades.interest[total]")).isEqualByComparingTo("-12.96");
    assertThat(under.get("distribution.interest")).isEqualByComparingTo("-12.96");

    // 2009 opens with three months at 0.0038 and three at 0.0028; the 21 months add up to 0.0603.
    Map<String, BigDecimal> over = figures(EXHIBIT_A_2009);
    assertThat(over.get("true_up.adjustment")).isEqualByComparingTo("-2256400");
    assertCents(over.get("true_up.interest"), "-155498.19");
  }

  @Test
  void followsItsSettings() {
    assertThat(figures("months_in_force=3").get("true_up.interest")).isEqualByComparingTo("113400");
    assertCents(figures("round_monthly_rate=0").get("true_up.interest"), "455000");
    // 639 days at 3.25% / 365, over 21 months.
    assertCents(figures("round_monthly_rate=0 by_days=1").get("true_up.interest"), "455178.08");
    assertThat(filing.problems("true_up.months_in_force=13"))
        .contains("in force for some or all of the year");
  }

  @Test
  void monthlyRatesAreThosePublished() throws IOException {
    List<String> rows =
        Files.readAllLines(Environment.shared("reference/interest/monthly-factors.csv"));
    Map<String, BigDecimal> byDays = figures("year=2025 by_days=1");
    Map<String, BigDecimal> byTwelfths = figures("year=2025");
    assertThat(rows).hasSize(21);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      String name =
          "true_up.monthly_rate["
              + YearMonth.parse(cells[0])
                  .format(DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US))
              + "]";
      assertThat(byDays.get(name)).as(row).isEqualByComparingTo(cells[2]);
      assertThat(byTwelfths.get(name)).as(row).isEqualByComparingTo(cells[3]);
    }
  }

  @Test
  void aCorrectionBearsTheInterestOfARefund() {
    assertCents(figures("").get("corrections.correction_interest[Meter]"), "6795.86");
    Random random = new Random(19);
    for (int i = 0; i < 6; i++) {
      LocalDate began = LocalDate.of(2022, 1, 1).plusDays(random.nextInt(1400));
      Refund refund =
          Refund.of(
              new BigDecimal(100_000),
              began,
              LocalDate.of(2025, 12, 31),
              InterestRatesReader.standard(),
              i % 2 == 0 ? Accrual.DAILY : Accrual.MONTHLY_FACTORS,
              Place.of("test"));
      assertThat(
              figures("corrections.began[Meter]=" + began + " corrections.monthly_factors=" + i % 2)
                  .get("corrections.correction_interest[Meter]"))
          .isCloseTo(refund.interest(), within(new BigDecimal("0.000001")));
    }
  }

  @Test
  void aCorrectionHoldsTheRateAtFiling() {
    String early = "dates.filed=2024-12-01";
    assertThat(figures(early).get("corrections.ferc_rate[December 2025]"))
        .isEqualByComparingTo("0.085");
    assertThat(
            figures(early + " corrections.hold_last_rate=0")
                .get("corrections.ferc_rate[December 2025]"))
        .isEqualByComparingTo("0.075");
  }

  @Test
  void aMissingQuarterIsAnErrorUntilTheFilingAddsIt() throws IOException {
    filing.edit("data/zone.csv", "2012", "2007");
    assertThat(filing.problems())
        .contains("no FERC interest rate for 2007Q1 to 2007Q4", "data/interest-rates.csv")
        .doesNotContain("missing");
    filing.with("data/interest-rates.csv", "quarter,annual_rate\n2007Q1,8.25\n2007-5,1%\n");
    assertThat(filing.problems())
        .contains(
            "interest-rates.csv:2:2: the rate for 2007Q1 is read as 825.00%",
            "\"2007-5\" is not a quarter");
    filing.with(
        "data/interest-rates.csv",
        "Quarter,Annual Rate\n2007Q1,6%\n2007Q2,6%\nQ3 2007,6%\n2007q4,7.3%\n");
    assertThat(figures("").get("true_up.monthly_rate[July 2007]")).isEqualByComparingTo("0.005");
    RefundSchedule refund = new RefundSchedule("1000", "2007-10-01", "2007-10-11", false, false);
    Optional<FilingFolder> rates = Optional.of(FilingFolder.at(filing.folder()));
    assertThat(Reported.<String>cleanly(problems -> refund.text(rates, problems)))
        .contains("Interest:  $2.00");
  }

  @Test
  void aTrueUpCanBePostedBeforeInterest() throws IOException {
    filing.edit(
        "filing.yaml",
        "data: zone.csv",
        "data: zone.csv, unavailable: [{inputs: [ferc_rate], reason: Not yet.}]");
    assertThat(figures("")).containsKey("true_up.adjustment").doesNotContainKey("true_up.interest");
  }

  @Test
  void aYearMayHaveNoCorrections() throws IOException {
    filing.with("data/errors.csv", "correction,amount,began\n");
    filing.edit("filing.yaml", "data: errors.csv", "data: errors.csv, may_be_empty: errors.csv");
    assertThat(figures("").get("corrections.interest")).isZero();
  }

  @Test
  void theWorkbookRecalculatesToTheSameFigures() throws IOException {
    Path workbook = filing.buildCleanly("true_up.year=2025").resolve("workpapers.xlsx");

    LibreOffice.assertRecalculatesAsSaved(List.of(Files.readAllBytes(workbook)));
  }

  private static void assertCents(BigDecimal actual, String expected) {
    assertThat(Decimals.round(actual, 2)).isEqualByComparingTo(expected);
  }

  /** The figures under some replacements, which are of the zonal true-up unless they say. */
  private Map<String, BigDecimal> figures(String replacements) {
    String[] settings =
        Stream.of(replacements.split(" "))
            .filter(set -> !set.isEmpty())
            .map(set -> (set.contains(".") ? "" : "true_up.") + set)
            .toArray(String[]::new);
    Map<String, BigDecimal> figures = new HashMap<>();
    DataTable table = TableReader.read(SourceFile.of("figures.csv", filing.figures(settings)));
    assertThat(table.columnNames()).containsExactly("worksheet", "line", "id", "key", "value");
    for (List<DataTable.Cell> row : table.rows()) {
      String key = row.get(3).text();
      String name =
          row.get(0).text() + "." + row.get(2).text() + (key.isEmpty() ? "" : "[" + key + "]");
      ValueParser.tryNumber(row.get(4).text()).ifPresent(number -> figures.put(name, number));
    }
    return figures;
  }
}
