package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;

class Form1YearsTest {
  @TempDir private Path temp;

  /** Filed on January 1, 2026, when the latest report that is due is the one for 2024. */
  private SmallFiling filing(int worksheetYear, int reportYear) throws IOException {
    String report = SmallForm1.with(SmallForm1.fact("DistributionPlant", "end", "2000"));
    return SmallFiling.in(temp)
        .with("data/report.xbrl", report.replace("2022", Integer.toString(reportYear)))
        .with("data/cost.csv", "name,value\nyear," + worksheetYear + "\n")
        .edit(
            "model/wires.yaml",
            "Ledger}",
            "'Form 1 207.75.g'}\n  - {id: year, label: Year, format: year, input: This filing}")
        .edit("filing.yaml", "data: [", "data: [report.xbrl, ")
        .edit(
            "filing.yaml",
            "worksheets:",
            "form1: {company: C999999, year: " + reportYear + "}\nworksheets:");
  }

  @Test
  void aYearThatHasEndedRestsOnItsOwnReport() throws IOException {
    assertThat(filing(2022, 2022).problems()).isEmpty();

    SmallFiling filing = filing(2023, 2022);
    assertThat(filing.problems())
        .contains("warning: worksheet wires is for 2023, but reads the Form 1 for 2022");

    filing.edit("filing.yaml", "worksheets:", "review: {other_form1: wires}\nworksheets:");
    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void aProjectionRestsOnTheLatestReport() throws IOException {
    assertThat(filing(2026, 2023).problems())
        .contains("the one for 2024 was due before this filing");
    assertThat(filing(2026, 2024).problems()).doesNotContain("was due");
  }

  @ParameterizedTest
  @CsvSource({"2024, false", "2025, true"})
  void aYearThatTheMapWasNotMadeForIsAWarningUntilTheUserHasCheckedIt(
      int year, boolean afterOrder898) throws IOException {
    SmallFiling filing = filing(year, year);
    assertThat(filing.problems())
        .startsWith("data/report.xbrl: warning: this Form 1 is for " + year);
    assertThat(filing.problems().contains("Order No. 898")).isEqualTo(afterOrder898);

    filing.edit("filing.yaml", "C999999,", "C999999, cells_checked_for: " + year + ",");
    assertThat(filing.problems()).isEmpty();
  }
}
