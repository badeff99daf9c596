package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;

/** The annual update's documents, as their readers get them. */
class AnnualFilingTest {
  @TempDir static Path folder;
  private static Path built;

  @BeforeAll
  static void build() {
    Run.cleanly("build", "inputs/annual-update", "--out", folder);
    built = folder.resolve("annual-update");
  }

  @Test
  void theLettersAskForNothingAndGiveTheDeadlines() throws IOException {
    // October 1, 2023 was a Sunday.
    assertThat(Outputs.textOf(built.resolve("transmittal_letter.pdf")))
        .contains("not intended to be subject to", "annual update October 2, 2023")
        .contains("Preliminary challenges December 5, 2023", "not Idaho Power’s rates");
    assertThat(Outputs.textOf(built.resolve("true_up/announcement.pdf")))
        .contains("does not ask the Commission", "no later than July 15, 2023");
  }

  @Test
  void octobersPostingSaysThatTheFilingIsStillToCome() throws IOException {
    assertThat(Outputs.textOf(built.resolve("update/notices/notice.pdf")))
        .contains("October 2, 2023", "will be filed for information", "by December 1, 2023");
    assertThat(Outputs.textOf(built.resolve("update/filing.pdf")))
        .doesNotContain("ELECTRONIC FILING", "CERTIFICATE OF SERVICE");
    assertThat(built.resolve("update/posting/index.html")).content().doesNotContain("supersedes");
  }

  @Test
  void theWholeFilingIsArchivalWithItsReportsBoundIn() throws Exception {
    Path whole = built.resolve("filing.pdf");
    assertThat(Outputs.textOf(whole)).contains("No actuary prepared", "No engineer prepared");
    assertThat(PdfA.violations(Files.readAllBytes(whole))).isEmpty();
  }

  @Test
  void thirteenMonthsStayOnOnePageAndALongReferenceGoesUnderItsTable() throws IOException {
    assertThat(Outputs.textOf(built.resolve("formula_rate.pdf")))
        .doesNotContain("Capital (continued)", "Amortization (continued)")
        .contains("See below", "Column (c): Max(0, min(12,");
  }

  @Test
  void disclosuresWrittenForAnotherYearAreMarkedAsADraft(@TempDir Path other) throws IOException {
    assertThat(Outputs.textOf(built.resolve("true_up/disclosures.pdf"))).doesNotContain("Draft");

    Path filing = other.resolve("update");
    Run.cleanly("init", "annual-update", filing);
    Path text = filing.resolve("text/true-up-disclosures.md");
    Files.writeString(text, Files.readString(text).replace("= 2022", "= 2021"));
    Run run = Run.of("build", filing, "--only", "true_up", "--out", other.resolve("out"));

    assertThat(run.err())
        .contains("warning: text/true-up-disclosures.md was written for an earlier year");
    assertThat(Outputs.textOf(other.resolve("out/update/true_up/disclosures.pdf")))
        .contains("Draft", "Confirm each for 2022");
  }
}
