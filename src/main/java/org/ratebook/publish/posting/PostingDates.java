package org.ratebook.publish.posting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ratebook.calc.Dates;
import org.ratebook.config.PostingSettings;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Problems;
import org.ratebook.publish.calendar.Deadlines;
import org.ratebook.publish.calendar.Deadlines.Deadline;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.template.Fact;

/** The dates in a posting, for both its page and its calendar file. */
final class PostingDates {
  private final Filing filing;
  private final PostingSettings plan;
  private final Problems problems;
  private final LocalDate posted;
  private final Optional<LocalDate> meetingDay;
  private final Deadlines deadlines;

  PostingDates(Filing filing, PostingSettings plan, Problems problems) {
    this.filing = filing;
    this.plan = plan;
    this.problems = problems;
    this.posted =
        plan.posted()
            .flatMap(this::resolve)
            .or(() -> filing.date(DateWorksheets.FILED))
            .orElseThrow();
    this.meetingDay = plan.meeting().flatMap(meeting -> resolve(meeting.date()));
    this.deadlines = new Deadlines(filing.settings().company().name(), events());
  }

  /** The calendar's events, the posting's own and its meeting. */
  Deadlines deadlines() {
    return deadlines;
  }

  /** What the template sees of them, by name. */
  Map<String, Fact> facts() {
    Map<String, Fact> facts = new LinkedHashMap<>();
    facts.put("posted", inWords(posted));
    facts.put(
        "deadlines",
        new Fact.Items(
            deadlines.events().stream()
                .map(event -> dated(event.date(), Map.of("description", event.description())))
                .toList()));
    plan.supersedes().flatMap(this::superseded).ifPresent(fact -> facts.put("supersedes", fact));
    plan.meeting().flatMap(this::meeting).ifPresent(fact -> facts.put("meeting", fact));
    return facts;
  }

  private List<Deadline> events() {
    List<Deadline> events = new ArrayList<>();
    Deadlines.of(filing).ifPresent(calendar -> events.addAll(calendar.events()));
    for (PostingSettings.Deadline own : plan.deadlines()) {
      resolve(own.date()).ifPresent(day -> events.add(event(own.description(), day)));
    }
    plan.meeting()
        .flatMap(meeting -> meetingDay.map(day -> event(meeting.title(), day)))
        .ifPresent(events::add);
    return events;
  }

  /** Its identity leaves out the day, so that a revised posting moves it in a reader's calendar. */
  private Deadline event(String description, LocalDate day) {
    return new Deadline(description, day, description, "", day.getYear() + " " + description);
  }

  private Optional<Fact> meeting(PostingSettings.Meeting meeting) {
    return meetingDay.map(day -> dated(day, meeting.details()));
  }

  private Optional<Fact> superseded(PostingSettings.Superseded earlier) {
    Optional<LocalDate> day = resolve(earlier.posted());
    if (day.filter(posted::isBefore).isPresent()) {
      problems.error(
          earlier.posted().place(),
          "a posting of " + Dates.inWords(posted) + " cannot supersede a later one",
          "Correct this date, or give the day of this posting as \"posted:\" under posting.");
    }
    return day.map(
        then -> dated(then, Map.of("title", earlier.title(), "changes", earlier.changes())));
  }

  private Fact dated(LocalDate day, Map<String, String> texts) {
    Map<String, Fact> members = new TreeMap<>();
    texts.forEach((key, text) -> members.put(key, new Fact.Text(text)));
    members.put("date", inWords(day));
    members.put("past", new Fact.Flag(day.isBefore(posted)));
    return new Fact.Group(members);
  }

  private static Fact inWords(LocalDate day) {
    return new Fact.Text(Dates.inWords(day));
  }

  private Optional<LocalDate> resolve(Node day) {
    return problems.attempt(() -> filing.requireDate(day));
  }
}
