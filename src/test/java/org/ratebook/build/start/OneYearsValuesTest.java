package org.ratebook.build.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.review.StaleText;
import org.ratebook.problem.Problems;
import org.ratebook.testing.SmallFiling;

/** What belongs to one year or one filing does not pass into the next unremarked. */
class OneYearsValuesTest {
  private static final String YAML = "filing.yaml";

  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void writeThisYear() throws IOException {
    filing = SmallFiling.in(temp);
    add("next_year: {keep: [cost, demand_kw]}");
  }

  private void add(String yaml) throws IOException {
    filing.edit(YAML, "documents:", yaml + "\ndocuments:");
  }

  private SmallFiling nextYear() {
    NextYear.start(FilingFolder.at(filing.folder()), temp.resolve("next"), new Problems());
    return new SmallFiling(temp.resolve("next"));
  }

  @Test
  void aFilingsIdsAreClearedAndTheTariffsAreKept() throws IOException {
    add(
        """
        docket: ER26-1234-001
        etariff:
          tariff_id: 7
          filing_id: 4127
          associated_filing_id: 4100
          pay_confirm_code: X1
          records:
            wires: {record_id: 1, associated_record_id: 9}\
        """);

    assertThat(Files.readString(nextYear().folder().resolve(YAML)))
        .contains(
            "docket: ER27-____-000",
            "tariff_id: 7",
            " filing_id: placeholder",
            "associated_filing_id: placeholder",
            "pay_confirm_code: placeholder",
            "{record_id: 1, associated_record_id: placeholder}");
  }

  @Test
  void aDocketOrWordingThatNamesTheYearWarnsUntilItIsChanged() throws IOException {
    add(
        """
        docket: 26-00123-UT
        terms:
          rate_year: 2026
          order: Order No. 2000
          period: >
            the company's "test year",
            which ends in 2025\
        """);
    SmallFiling next = nextYear();
    assertThat(next.problems())
        .contains("last year's: 26-00123-UT", "last year's: rate_year: 2026", "ends in 2025")
        .doesNotContain("Order No.");

    next.edit(YAML, "26-00123-UT", "27-00045-UT")
        .edit(YAML, "rate_year: 2026", "rate_year: 2027")
        .edit(YAML, "in 2025", "in 2026");
    assertThat(next.problems()).doesNotContain("last year's");
  }

  @Test
  void aNewFigureUnderLastYearsSourceGetsAWarning() throws IOException {
    filing
        .edit(YAML, "[cost, demand_kw]", "[demand_kw]")
        .with("data/cost.csv", "name,value,source\ncost,1200,2026 budget\n");

    assertThat(nextYear().edit("data/cost.csv", ",,", ",1300,").problems())
        .contains("data/cost.csv:2", "last year's: 2026 budget");
  }

  @Test
  void aCitedRowThatIsNamedForAYearWarnsUntilItIsConfirmed() throws IOException {
    filing
        .with(
            "data/cost.csv",
            "name,value,source\ncost,1200,\"Form 1 263.*.l[Property Tax, 2024]\"\n")
        .edit("model/wires.yaml", "input: Meters", "input: \"Form 1 256.*.i[Bonds due 2040]\"");
    SmallFiling next = nextYear();
    assertThat(next.problems())
        .contains("data/cost.csv:2", "[Property Tax, 2024]", "model/wires.yaml:4", "due 2040]");

    next.edit("data/cost.csv", "2024", "2025")
        .edit(StaleText.FILE, "model/wires.yaml,256.*.i[Bonds due 2040]", "");
    assertThat(next.problems()).doesNotContain("last year's", "to-confirm");
  }
}
