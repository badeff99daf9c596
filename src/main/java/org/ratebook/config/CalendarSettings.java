package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;

/** The "calendar" of filing.yaml: the year of the deadlines, and changes to the standard ones. */
@Yaml.Recovers
public record CalendarSettings(
    @JsonPropertyDescription("The year of the deadlines.") Node.Scalar year,
    @JsonPropertyDescription(
            "Days that are not business days, besides weekends and federal holidays.")
        List<Node.Scalar> closures,
    @JsonPropertyDescription(
            "New or changed events. Each is a date, a rule, or none to leave it out.")
        Map<Identifier, Fallible<Event>> events,
    @JsonPropertyDescription("New or changed periods that start when something is received.")
        Map<Identifier, Fallible<Clock>> clocks,
    Place place) {
  private static final int MOST_DAYS = 1000;
  private static final String DAYS = "A count of calendar days.";
  private static final String BUSINESS_DAYS = "A count of business days.";
  private static final String MOVES = "Moves a day that is not a business day to one that is.";
  private static final String WHAT = "What is due. A new one needs this.";

  /** What data/calendar.yaml says, and what a filing changes in it. */
  @Yaml.Recovers
  public record Rules(
      List<Node.Scalar> closures,
      Map<Identifier, Fallible<Event>> events,
      Map<Identifier, Fallible<Clock>> clocks) {}

  public Rules changes() {
    return new Rules(closures, events, clocks);
  }

  /** A count of days. */
  public sealed interface Counted {
    Optional<Integer> days();

    Optional<Integer> businessDays();

    boolean moves();

    Place place();
  }

  /** A period that starts when something happens. */
  public record Clock(
      @JsonPropertyDescription(WHAT) Optional<String> description,
      @JsonPropertyDescription("The section that sets it.") Optional<String> source,
      @JsonPropertyDescription(DAYS) @Yaml.AtMost(MOST_DAYS) Optional<Integer> days,
      @JsonPropertyDescription(BUSINESS_DAYS) @Yaml.AtMost(MOST_DAYS)
          Optional<Integer> businessDays,
      @JsonPropertyDescription(MOVES) boolean moves,
      @JsonPropertyDescription(
              "The time of day after which receipt counts from the next business day.")
          Optional<Node.Scalar> cutoff,
      Place place)
      implements Counted {}

  /** An event, in one of the ways of saying when it is. */
  @Yaml.Shorthand("date")
  @Yaml.Variants(
      value = {Dated.class, Clocked.class, Before.class, After.class},
      otherwise = Undated.class)
  public sealed interface Event {
    default Optional<String> description() {
      return Optional.empty();
    }

    default Optional<String> source() {
      return Optional.empty();
    }
  }

  /** An event on a day. */
  public record Dated(
      @JsonPropertyDescription("June 15 for every year, or 2026-06-15 for one.") Node.Scalar date,
      @JsonPropertyDescription(MOVES) Optional<Located<Boolean>> moves,
      @JsonPropertyDescription(WHAT) Optional<String> description,
      @JsonPropertyDescription("The section that sets it.") Optional<String> source)
      implements Event {}

  /** An event at the end of a clock. */
  public record Clocked(
      @JsonPropertyDescription("The clock that runs.") Node.Scalar clock,
      @JsonPropertyDescription("The day, and perhaps the time, at which it started.")
          Node.Scalar from,
      @JsonPropertyDescription(WHAT) Optional<String> description,
      @JsonPropertyDescription("The section that sets it.") Optional<String> source)
      implements Event {}

  /** An event some days before another. */
  public record Before(
      @JsonPropertyDescription("The event to count back from.") Identifier before,
      @JsonPropertyDescription(DAYS) @Yaml.AtMost(MOST_DAYS) Optional<Integer> days,
      @JsonPropertyDescription(BUSINESS_DAYS) @Yaml.AtMost(MOST_DAYS)
          Optional<Integer> businessDays,
      @JsonPropertyDescription(MOVES) boolean moves,
      @JsonPropertyDescription(WHAT) Optional<String> description,
      @JsonPropertyDescription("The section that sets it.") Optional<String> source,
      Place place)
      implements Event, Counted {}

  /** An event some days after another. */
  public record After(
      @JsonPropertyDescription("The event to count on from.") Identifier after,
      @JsonPropertyDescription(DAYS) @Yaml.AtMost(MOST_DAYS) Optional<Integer> days,
      @JsonPropertyDescription(BUSINESS_DAYS) @Yaml.AtMost(MOST_DAYS)
          Optional<Integer> businessDays,
      @JsonPropertyDescription(MOVES) boolean moves,
      @JsonPropertyDescription(WHAT) Optional<String> description,
      @JsonPropertyDescription("The section that sets it.") Optional<String> source,
      Place place)
      implements Event, Counted {}

  /** An event that says none of these. */
  public record Undated(Place place) implements Event {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Undated of(Node node) {
      return new Undated(node.place());
    }
  }
}
