package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.SmallFiling;

class FilingRulesTest {
  @TempDir private Path temp;

  /** Filed on January 1, 2026: January and February have 59 days, and 120 have passed on May 1. */
  @ParameterizedTest
  @CsvSource({
    "2025-12-31, 1 day before filing",
    "2026-03-01, 59 days after filing",
    "2026-03-02, exactly 60 days after filing",
    "2026-05-02, 121 days after filing"
  })
  void noticeOutsideTheSafePeriodIsAWarning(String effective, String expected) throws IOException {
    SmallFiling filing = SmallFiling.in(temp).edit("filing.yaml", "2026-04-01", effective);

    assertThat(filing.problems())
        .startsWith("filing.yaml:11:14: warning: the effective date is " + expected)
        .contains("from March 3, 2026 to May 1, 2026");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-03-03", "2026-05-01"})
  void sixtyOneToOneHundredTwentyDaysAreSafe(String effective) throws IOException {
    assertThat(SmallFiling.in(temp).edit("filing.yaml", "2026-04-01", effective).problems())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"waivers: [notice]", "kind: informational", "kind: state"})
  void aWaiverOrAnotherKindOfFilingNeedsNoNotice(String line) throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "2026-04-01", "2026-01-02")
            .edit("filing.yaml", "company:", line + "\ncompany:");

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void aDateThatIsSetIsCheckedToo() throws IOException {
    assertThat(SmallFiling.in(temp).problems("dates.effective=2026-01-31"))
        .contains("30 days after filing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"company:", "- role: Counsel"})
  void aLetterToFercGivesATelephoneNumberAndAnAddress(String party) throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "title: Notice", "title: Notice\n    layout: letter");
    String indent = party.startsWith("-") ? "\n    " : "\n  ";
    assertThat(filing.problems())
        .contains("gives no telephone number, but 18 CFR 385.203(a)(10)", "gives no address");

    filing.edit("filing.yaml", party, party + indent + "phone: (555) 555-0100");
    assertThat(filing.problems()).doesNotContain("telephone").contains("gives no address");

    filing.edit("filing.yaml", party, party + indent + "address: 1 Main Street");
    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void aLetterToAStateCommissionIsNotHeldToFercsRule() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "title: Notice", "title: Notice\n    layout: letter")
            .edit("filing.yaml", "company:", "kind: state\ncompany:");

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void oneOrTwoPersonsAreNamedForService() throws IOException {
    SmallFiling filing = SmallFiling.in(temp);
    filing.edit("filing.yaml", "  - role: Counsel\n", "");
    assertThat(filing.problems()).contains("warning: no one is named for service");

    filing.edit("filing.yaml", "service:", "service: [{role: A}, {role: B}, {role: C}]");
    assertThat(filing.problems()).contains("warning: 3 persons are named for service");

    filing.edit("filing.yaml", "company:", "waivers: service\ncompany:");
    assertThat(filing.problems()).isEmpty();
  }
}
