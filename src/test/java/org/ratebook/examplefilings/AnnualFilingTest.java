package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.BuiltExamples;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** The annual update's documents, as their readers get them. */
class AnnualFilingTest {
  private final Path built = BuiltExamples.built("annual-update");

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

    SmallFiling filing =
        SmallFiling.example("annual-update", other)
            .edit("text/true-up-disclosures.md", "= 2022", "= 2021")
            .only("true_up");

    assertThat(Reported.printed(filing.tryBuild()))
        .contains("warning: text/true-up-disclosures.md was written for an earlier year");
    assertThat(Outputs.textOf(filing.output().resolve("true_up/disclosures.pdf")))
        .contains("Draft", "Confirm each for 2022");
  }
}
