package org.ratebook.source.calendar;

import java.time.MonthDay;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.calc.ValueParser;
import org.ratebook.config.CalendarSettings;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;

/** Turns the settings of one event or one clock into its rule. */
final class EventRuleReader {
  private EventRuleReader() {}

  /** A clock, which keeps the description of the one that it replaces unless it has its own. */
  static ResponsePeriod clock(
      Identifier name, CalendarSettings.Clock clock, Optional<ResponsePeriod> replaced) {
    return new ResponsePeriod(
        described(name, clock.description().or(() -> replaced.map(ResponsePeriod::description))),
        clock.source().orElse(""),
        dayCount(clock, 1),
        clock.cutoff().map(time -> TimeParser.time(time.text(), time.place())));
  }

  /** An event, which keeps the description of the one that it replaces unless it has its own. */
  static EventRule event(
      Identifier name,
      CalendarSettings.Event event,
      Optional<EventRule> replaced,
      Function<Node, ResponsePeriod> clocks) {
    Timing timing = timing(event, clocks);
    Optional<ResponsePeriod> clock =
        timing instanceof Timing.Started started ? Optional.of(started.clock()) : Optional.empty();
    Optional<String> description =
        event
            .description()
            .or(() -> replaced.map(EventRule::description))
            .or(() -> clock.map(ResponsePeriod::description));
    String source = event.source().or(() -> clock.map(ResponsePeriod::source)).orElse("");
    return new EventRule(name.value(), described(name, description), source, timing, name.place());
  }

  private static String described(Identifier name, Optional<String> description) {
    return description.orElseThrow(
        () ->
            new ProblemException(
                name.place(),
                "\"" + name.value() + "\" is new, so it needs a description",
                "Give it a \"description\" or, to change a standard one, check the spelling of its"
                    + " name."));
  }

  private static Timing timing(
      CalendarSettings.Event event, Function<Node, ResponsePeriod> clocks) {
    if (event instanceof CalendarSettings.Dated dated) {
      return dated(dated.date(), dated.moves().filter(Located::value));
    }
    if (event instanceof CalendarSettings.Clocked clocked) {
      return new Timing.Started(
          clocks.apply(clocked.clock()),
          TimeParser.moment(clocked.from().text(), clocked.from().place()));
    }
    if (event instanceof CalendarSettings.Before counted) {
      return new Timing.Relative(
          counted.before().value(), dayCount(counted, -1), counted.before().place());
    }
    if (event instanceof CalendarSettings.After counted) {
      return new Timing.Relative(
          counted.after().value(), dayCount(counted, 1), counted.after().place());
    }
    throw new ProblemException(
        ((CalendarSettings.Undated) event).place(),
        "this event does not say when it is",
        "Give it a \"date\"; or \"days\" and \"before\" or \"after\"; or a \"clock\" and"
            + " \"from\".");
  }

  private static Timing dated(Node date, Optional<Located<Boolean>> moves) {
    Optional<MonthDay> annual = TimeParser.dayOfEveryYear(date.text());
    if (annual.isPresent()) {
      return new Timing.Annual(annual.get(), moves.isPresent());
    }
    if (ValueParser.tryDate(date.text()).isEmpty()) {
      throw new ProblemException(
          date.place(),
          "\"" + date.text() + "\" is not a date",
          "Write it like June 15 for every year, or like 2026-06-15 for one year.");
    }
    if (moves.isPresent()) {
      throw new ProblemException(
          moves.get().place(),
          "a date with its year does not move",
          "Leave out the year, or leave out \"moves\".");
    }
    return new Timing.Fixed(TimeParser.day(date.text(), date.place()));
  }

  private static DayCount dayCount(CalendarSettings.Counted rule, int direction) {
    boolean business = rule.businessDays().isPresent();
    if (business == rule.days().isPresent()) {
      throw new ProblemException(
          rule.place(),
          "one count of days is needed here",
          "Give either \"days\" or \"business_days\".");
    }
    return new DayCount(
        direction * rule.days().or(rule::businessDays).orElseThrow(), business, rule.moves());
  }
}
