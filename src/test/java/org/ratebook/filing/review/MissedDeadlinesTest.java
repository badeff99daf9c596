package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;

/** In 2026 June 15 is a Monday, October 1 a Thursday and December 1 a Tuesday. */
class MissedDeadlinesTest {
  @TempDir private Path temp;

  private SmallFiling informational(String filed, String more) throws IOException {
    return SmallFiling.in(temp)
        .edit("filing.yaml", "2026-01-01", filed)
        .edit("filing.yaml", "2026-04-01", "2027-01-01")
        .edit(
            "filing.yaml",
            "worksheets:",
            "kind: informational\ncalendar: {year: 2026}\n" + more + "\nworksheets:");
  }

  @Test
  void anInformationalFilingMayBeMadeOnItsLastDayAndNotAfter() throws IOException {
    assertThat(informational("2026-12-01", "").problems()).isEmpty();
    assertThat(informational("2026-12-02", "").problems())
        .startsWith(
            "filing.yaml:10:10: warning: this filing is late: it is dated December 2, 2026, and its"
                + " deadline, calendar.informational_filing, is December 1, 2026");
  }

  @Test
  void aCalendarOfTheRateYearDoesNotHideALateFiling() throws IOException {
    assertThat(informational("2025-12-04", "").problems())
        .contains("its deadline, calendar.informational_filing, is not until December 1, 2026");
  }

  @ParameterizedTest
  @CsvSource({
    "true_up, 2026-06-15, 2026-06-16, true_up_posting",
    "update, 2026-10-01, 2026-10-02, annual_update_posting"
  })
  void aSubmissionIsHeldToItsOwnDeadline(String name, String last, String late, String event)
      throws IOException {
    SmallFiling filing =
        informational(
            "2026-12-01",
            "submissions: {%s: {title: Posting, dates: {filed: %s}}}".formatted(name, last));
    assertThat(filing.problems()).isEmpty();

    assertThat(filing.edit("filing.yaml", last, late).problems())
        .contains("this filing is late", "calendar." + event);
  }

  @Test
  void theUserMayNameAnotherDeadlineOrNone() throws IOException {
    assertThat(informational("2026-12-02", "due: {filing: none}").problems()).isEmpty();
    assertThat(informational("2026-11-17", "due: {filing: agreed_changes}").problems())
        .contains("calendar.agreed_changes, is November 16, 2026");
    assertThat(informational("2026-11-17", "due: {filing: agreed_change}").problems())
        .contains("has no line \"agreed_change\"");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-15, ''",
    "2026-10-20, ''",
    "2026-10-14, the posting gives 13 of the 14 days",
    "2026-10-21, this meeting is late"
  })
  void aMeetingIsHeldInTimeAndOnEnoughNotice(String day, String warning) throws IOException {
    String problems =
        informational("2026-10-01", "posting: {meeting: {title: Meeting, date: " + day + "}}")
            .problems();

    assertThat(problems).contains(warning);
    assertThat(problems.isEmpty()).isEqualTo(warning.isEmpty());
  }
}
