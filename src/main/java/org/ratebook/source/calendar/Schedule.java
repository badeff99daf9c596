package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Dates;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Finds the day of each event in one year. */
final class Schedule {
  private static final DateTimeFormatter DAY_OF_YEAR =
      DateTimeFormatter.ofPattern("MMMM d", Locale.US);

  private final Map<String, EventRule> rules = new LinkedHashMap<>();
  private final BusinessDays businessDays;
  private final int year;

  /** A later rule replaces an earlier one of the same name. */
  Schedule(List<EventRule> rules, BusinessDays businessDays, int year) {
    rules.forEach(rule -> this.rules.put(rule.name(), rule));
    this.businessDays = businessDays;
    this.year = year;
  }

  /** Every event, in order of date. */
  List<Event> events() {
    Problems problems = new Problems();
    List<Event> events = problems.each(rules.values(), rule -> event(rule, Set.of()));
    problems.throwIfErrors();
    return events.stream().sorted(Comparator.comparing(Event::date)).toList();
  }

  /** The end of a clock, which needs no year. */
  static Event deadline(EventRule rule, Timing.Started started, BusinessDays businessDays) {
    DayCount dayCount = started.clock().dayCount();
    LocalDate first = started.clock().firstDay(started.received(), businessDays);
    return new Event(
        rule, dayCount.from(first, businessDays), dayCount.inWords(Dates.inWords(first)));
  }

  private Event event(EventRule rule, Set<String> waiting) {
    Timing timing = rule.timing();
    if (timing instanceof Timing.Annual annual) {
      LocalDate day = annual.day().atYear(year);
      String named = DAY_OF_YEAR.format(day);
      return annual.moves()
          ? new Event(rule, businessDays.nearest(day, 1), named + ", or the next business day")
          : new Event(rule, day, named);
    }
    if (timing instanceof Timing.Relative relative) {
      Set<String> chain = new HashSet<>(waiting);
      chain.add(rule.name());
      LocalDate start = event(startOf(relative, chain), chain).date();
      return new Event(
          rule,
          relative.dayCount().from(start, businessDays),
          relative.dayCount().inWords(Dates.inWords(start)));
    }
    return timing instanceof Timing.Started started
        ? deadline(rule, started, businessDays)
        : new Event(rule, ((Timing.Fixed) timing).day(), "");
  }

  private EventRule startOf(Timing.Relative relative, Set<String> chain) {
    String name = relative.event();
    EventRule start = rules.get(name);
    if (start == null) {
      throw new ProblemException(
          relative.place(),
          "there is no event \"" + name + "\" to count from in " + year,
          Spelling.didYouMean(
                  name, rules.keySet().stream().filter(other -> !chain.contains(other)).toList())
              .orElse(
                  "Add that event, or leave out the one that counts from it by writing \"none\""
                      + " after its name."));
    }
    if (chain.contains(name)) {
      throw new ProblemException(
          relative.place(),
          "the day of \"" + name + "\" is counted from itself",
          "Give one of the events in the circle a \"date\".");
    }
    return start;
  }
}
