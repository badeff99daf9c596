package org.ratebook.filing.review;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.config.DueSettings;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.PostingSettings;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.calendar.DateWorksheets;

/** Warns where a paper, its posting or its meeting is dated after the last day allowed for it. */
record MissedDeadlines(Filing filing, Problems problems) {
  /** A yearly paper is never ready this far ahead: the calendar is then next year's. */
  private static final int MOST_MONTHS_EARLY = 9;

  private static final String INFORMATIONAL = "informational_filing";
  private static final String TRUE_UP = "true_up_posting";
  private static final String UPDATE = "annual_update_posting";

  /**
   * The name of a last day.
   *
   * @param written where the user named it; a standard one applies only if the calendar has it
   */
  private record Deadline(FigureName name, Optional<Place> written) {
    static Optional<Deadline> of(Optional<Node.Scalar> own, Optional<String> standard) {
      if (own.isEmpty()) {
        return standard.map(
            event -> new Deadline(FigureName.of(DateWorksheets.CALENDAR, event), Optional.empty()));
      }
      Node name = own.get();
      if (name.text().equals("none")) {
        return Optional.empty();
      }
      FigureName figure = FigureName.parse(name.text(), DateWorksheets.CALENDAR, name.place());
      return Optional.of(new Deadline(figure, Optional.of(name.place())));
    }
  }

  private record Dated(LocalDate date, Place place) {}

  static void check(Filing filing, Problems problems) {
    MissedDeadlines deadlines = new MissedDeadlines(filing, problems);
    DueSettings due = filing.settings().due();
    Optional<String> paper = standardEvent(filing);
    Optional<String> meeting =
        paper.map(event -> event.equals(TRUE_UP) ? "true_up_meeting" : "customer_meeting");
    problems.run(() -> Deadline.of(due.filing(), paper).ifPresent(deadlines::checkPaper));
    problems.run(() -> Deadline.of(due.meeting(), meeting).ifPresent(deadlines::checkMeeting));
  }

  /** The event of the standard calendar that a paper of this kind or name has to meet. */
  private static Optional<String> standardEvent(Filing filing) {
    boolean informational = filing.settings().kind() == FilingSettings.Kind.INFORMATIONAL;
    return switch (filing.inputs().submission().orElse(informational ? INFORMATIONAL : "")) {
      case INFORMATIONAL -> Optional.of(INFORMATIONAL);
      case "true_up", TRUE_UP -> Optional.of(TRUE_UP);
      case "update", "annual_update", UPDATE -> Optional.of(UPDATE);
      default -> Optional.empty();
    };
  }

  private void checkPaper(Deadline deadline) {
    Optional<LocalDate> last = lastDay(deadline);
    if (last.isEmpty()) {
      return;
    }
    Optional<Dated> filed = filed();
    filed.ifPresent(day -> warnIfLate("this filing", day, deadline, "filing"));
    // FERC's deadline binds the filing alone, and its page is posted again with the docket number.
    if (deadline.name().id().endsWith("_posting")) {
      posted().ifPresent(day -> warnIfLate("this posting", day, deadline, "filing"));
    }
    if (filed.isPresent()
        && filed.get().date().plusMonths(MOST_MONTHS_EARLY).isBefore(last.get())) {
      problems.warning(
          filed.get().place(),
          "this filing is dated %s, but its deadline, %s, is not until %s"
              .formatted(
                  Dates.inWords(filed.get().date()), deadline.name(), Dates.inWords(last.get())),
          "Correct the date, or the calendar's \"year\", which is the one before the rate year.");
    }
  }

  private void checkMeeting(Deadline deadline) {
    Optional<LocalDate> last = lastDay(deadline);
    Optional<Dated> meeting =
        posting().flatMap(PostingSettings::meeting).flatMap(its -> dated(its.date()));
    if (last.isEmpty() || meeting.isEmpty()) {
      return;
    }
    warnIfLate("this meeting", meeting.get(), deadline, "meeting");
    FigureName notice =
        FigureName.of(deadline.name().worksheet(), deadline.name().id() + "_notice");
    Optional<Long> daysNeeded = filing.date(notice).map(day -> DAYS.between(day, last.get()));
    daysNeeded.ifPresent(days -> warnOfShortNotice(meeting.get(), days));
  }

  /** A posting that replaces another is not the first notice of the meeting. */
  private void warnOfShortNotice(Dated meeting, long daysNeeded) {
    if (posting().flatMap(PostingSettings::supersedes).isPresent()) {
      return;
    }
    Optional<Long> days =
        posted().or(this::filed).map(day -> DAYS.between(day.date(), meeting.date()));
    if (days.isPresent() && days.get() >= 0 && days.get() < daysNeeded) {
      problems.warning(
          meeting.place(),
          "notice of this meeting is late: the posting gives %d of the %d days that the calendar asks for"
              .formatted(days.get(), daysNeeded),
          "Move the meeting or, if notice went out earlier, write \"due: {meeting: none}\".");
    }
  }

  private void warnIfLate(String subject, Dated day, Deadline deadline, String key) {
    LocalDate last = lastDay(deadline).orElseThrow();
    if (day.date().isAfter(last)) {
      problems.warning(
          day.place(),
          "%s is late: it is dated %s, and its deadline, %s, is %s"
              .formatted(subject, Dates.inWords(day.date()), deadline.name(), Dates.inWords(last)),
          "Correct the date or the calendar. If this deadline does not apply, write \"due: {%s: none}\"."
              .formatted(key));
    }
  }

  private Optional<LocalDate> lastDay(Deadline deadline) {
    return deadline
        .written()
        .map(place -> filing.requireDate(deadline.name(), place))
        .or(() -> filing.date(deadline.name()));
  }

  private Optional<Dated> filed() {
    Optional<Figure> filed = filing.calculation().figure(DateWorksheets.FILED);
    return filed.flatMap(
        its -> its.value().map(day -> new Dated(Dates.of(day), its.origin().place())));
  }

  private Optional<PostingSettings> posting() {
    return filing.settings().posting();
  }

  private Optional<Dated> posted() {
    return posting().flatMap(PostingSettings::posted).flatMap(this::dated);
  }

  private Optional<Dated> dated(Node day) {
    return problems.attempt(() -> new Dated(filing.requireDate(day), day.place()));
  }
}
