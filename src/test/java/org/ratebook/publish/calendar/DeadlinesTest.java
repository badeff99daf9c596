package org.ratebook.publish.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

class DeadlinesTest {
  @TempDir Path temp;

  private SmallFiling filingWith(String calendar) throws IOException {
    return SmallFiling.in(temp).edit("filing.yaml", "worksheets:\n", calendar + "\nworksheets:\n");
  }

  private SmallFiling theManualsFiling() throws IOException {
    String manual = Files.readString(Path.of("docs/guide/calendar.md")).replace("\r\n", "\n");
    int start = manual.indexOf("calendar:\n  year");
    return filingWith(manual.substring(start, manual.indexOf("```", start)));
  }

  @ParameterizedTest
  @CsvSource({
    "annual_update_posting, 2022-10-03",
    "informational_filing, 2024-12-02",
    "true_up_posting, 2025-06-16",
    "agreed_changes, 2025-11-17",
    "customer_meeting, 2024-10-21",
    "customer_meeting_notice, 2024-10-07",
    "true_up_meeting, 2023-07-15",
    "true_up_meeting_notice, 2023-07-01",
    "information_requests_close, 2024-11-30",
    "preliminary_challenge, 2026-12-05"
  })
  void theAnnualDeadlinesAreThoseOfTheProtocols(String event, LocalDate date) {
    assertThat(
            deadlines(
                    new CalendarRequest(
                        Optional.of("" + date.getYear()), List.of(), Optional.empty()))
                .csv())
        .startsWith("event,date,description\n")
        .contains("\n" + event + "," + date + ",");
  }

  /** Friday, October 9, 2026 is followed by Columbus Day. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "information_response | 2026-10-09 | 2026-10-23",
        "information_response | 2026-10-09 4 p.m. | 2026-10-23",
        "information_response | 10/9/2026 12:30 AM | 2026-10-23",
        "information_response | 2026-10-09T16:01 | 2026-10-27",
        "information_response | October 9, 2026 at 4:30 p.m. | 2026-10-27",
        "challenge_notice | 2026-10-09 | 2026-10-19",
        "challenge_response | 2026-10-09 17:00 | 2026-10-23",
        "management_referral | 2026-12-19 | 2027-01-18",
        "formal_challenge | 2027-01-18 | 2027-03-19",
        "error_investigation | 2028-02-01 | 2028-03-02"
      })
  void aClockRunsFromReceipt(String clock, String from, String due) {
    CalendarRequest request =
        new CalendarRequest(Optional.empty(), List.of(clock + "=" + from), Optional.empty());

    assertThat(deadlines(request).csv().lines().skip(1))
        .singleElement()
        .asString()
        .startsWith(clock + "," + due + ",");
  }

  @Test
  void aFilingChangesAddsAndRemovesEventsBeforeItHasFigures() throws IOException {
    SmallFiling filing = theManualsFiling();
    Files.delete(filing.folder().resolve("data/cost.csv"));

    assertThat(deadlines(filing).csv())
        .containsSubsequence(
            "annual_update_posting,2026-09-30,Post the annual update",
            "customer_meeting_notice,2026-10-02",
            "customer_meeting,2026-10-16",
            "city_request,2026-10-27",
            "comments_close,2026-11-16")
        .doesNotContain("preliminary_challenge");
    assertThat(deadlines(filing, "challenge_response=2026-11-20").csv())
        .contains("challenge_response,2026-12-15");
  }

  @Test
  void oneOffDatesStayInTheirOwnYear() throws IOException {
    CalendarRequest request =
        new CalendarRequest(
            Optional.of("2027"), List.of(), Optional.of(theManualsFiling().folder()));

    assertThat(deadlines(request).csv())
        .contains("annual_update_posting,2027-09-30", "customer_meeting,2027-10-20")
        .doesNotContain("2026");
  }

  @Test
  void aFilingsOwnFileReplacesTheStandardOne() throws IOException {
    SmallFiling filing =
        filingWith("calendar: {year: 2026}")
            .with(
                "data/calendar.yaml",
                "closures: 2026-05-26\n"
                    + "events:\n"
                    + "  post: {description: Post, date: 5/23, moves: yes}\n");

    assertThat(deadlines(filing).csv()).isEqualTo("event,date,description\npost,2026-05-27,Post\n");
  }

  @Test
  void aBuildWritesTheSameCalendarAsARequest() throws IOException {
    SmallFiling filing =
        theManualsFiling()
            .with(
                "text/notice.md",
                "Meet on ${calendar.customer_meeting}.\n\n<@worksheet name=\"calendar\"/>\n");
    filing.buildCleanly();
    deadlines(filing).saveAs(temp.resolve("own.ics"));

    assertThat(filing.output().resolve("calendar.ics"))
        .hasSameBinaryContentAs(temp.resolve("own.ics"));
    assertThat(
            Files.readAllLines(temp.resolve("own.ics")).stream()
                .filter(line -> line.startsWith("UID:")))
        .hasSize(11)
        .doesNotHaveDuplicates();
  }

  @Test
  void aNoticeFollowsAMeetingThatIsSet() throws IOException {
    SmallFiling filing = filingWith("calendar: {year: 2026}");
    filing.buildCleanly("calendar.customer_meeting=2026-10-14");

    assertThat(filing.output().resolve("calendar.ics"))
        .content()
        .contains("DTSTART;VALUE=DATE:20261014", "DTSTART;VALUE=DATE:20260930")
        .doesNotContain("20261020", "20261006");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "closures: [] | \"year\" is missing",
        "year: 26 | \"26\" is not a year that the calendar covers",
        "year: 2026, closures: [Christmas] | \"Christmas\" is not a date",
        "year: 2026, events: {customer_meting: 2026-10-16} | is new, so it needs a description",
        "year: 2026, events: {customer_meting: none} | Did you mean \"customer_meeting\"?",
        "year: 2026, events: {customer_meeting: none} | no event \"customer_meeting\" to count"
            + " from",
        "year: 2026, events: {customer_meeting: February 30} | \"February 30\" is not a date",
        "year: 2026, events: {customer_meeting: 2025-10-16} | is before the calendar's year",
        "year: 2026, events: {customer_meeting: {moves: no}} | does not say when it is",
        "year: 2026, events: {customer_meeting: {date: 2026-10-17, moves: yes}} | does not move",
        "year: 2026, events: {customer_meeting: {days: 1, after: customer_meeting_notice}} | is"
            + " counted from itself",
        "year: 2026, events: {answer: {clock: challenge_respons, from: 2026-10-09}} | Did you mean"
            + " \"challenge_response\"?",
        "year: 2026, events: {answer: {clock: information_response, from: 2026-10-09 4:30}} |"
            + " \"4:30\" is not a time of day",
        "year: 2026, clocks: {challenge_notice: {days: 5, business_days: 5}} | one count of days is"
            + " needed"
      })
  void aMistakeIsReportedWhereItStands(String calendar, String message) throws IOException {
    assertThat(filingWith("calendar: {" + calendar + "}").problems())
        .containsPattern("yaml:\\d+:\\d+: ")
        .contains(message);
  }

  @Test
  void everyMistakeInARequestIsReportedAtOnce() {
    CalendarRequest request =
        new CalendarRequest(
            Optional.of("1900"),
            List.of("challenge_notice", "challenge_notice=soon"),
            Optional.empty());

    assertThat(Reported.errors(request::deadlines))
        .contains("\"1900\" is not a year", "starts is missing", "\"soon\" is not a date");
  }

  private static Deadlines deadlines(SmallFiling filing, String... clocks) {
    return deadlines(
        new CalendarRequest(Optional.empty(), List.of(clocks), Optional.of(filing.folder())));
  }

  private static Deadlines deadlines(CalendarRequest request) {
    return Reported.cleanly(request::deadlines);
  }
}
