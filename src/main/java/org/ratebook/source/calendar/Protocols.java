package org.ratebook.source.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.calc.BusinessDays;
import org.ratebook.problem.Place;
import org.ratebook.problem.Spelling;

/**
 * One company's calendar rules: its events, response periods and closures.
 *
 * @param rules a later one replaces an earlier one of the same name
 * @param year that of the filing's calendar, if it has one
 */
public record Protocols(
    List<EventRule> rules,
    Map<String, ResponsePeriod> clocks,
    BusinessDays businessDays,
    Optional<Integer> year) {

  /** The events of a year. A filing's one-off dates belong to its own year, and to no other. */
  public List<Event> events(int wanted) {
    boolean own = year.orElse(wanted) == wanted;
    return new Schedule(own ? rules : recurring(), businessDays, wanted).events();
  }

  private List<EventRule> recurring() {
    List<EventRule> kept = new ArrayList<>(rules);
    kept.removeIf(rule -> rule.timing().happensOnce());
    boolean dropped = true;
    while (dropped) {
      Set<String> names = kept.stream().map(EventRule::name).collect(Collectors.toSet());
      dropped =
          kept.removeIf(
              rule ->
                  rule.timing() instanceof Timing.Relative relative
                      && !names.contains(relative.event()));
    }
    return kept;
  }

  /** The end of a clock that starts on a day, and perhaps at a time, as typed. */
  public Event deadline(String name, String from, Place place) {
    ResponsePeriod clock = clock(clocks, name, place);
    Timing.Started started = new Timing.Started(clock, TimeParser.moment(from, place));
    return Schedule.deadline(
        new EventRule(name, clock.description(), clock.source(), started, place),
        started,
        businessDays);
  }

  static ResponsePeriod clock(Map<String, ResponsePeriod> clocks, String name, Place place) {
    ResponsePeriod clock = clocks.get(name);
    if (clock == null) {
      throw Spelling.unknown("clock", name, clocks.keySet(), place);
    }
    return clock;
  }
}
