package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import org.ratebook.problem.Place;

/** How the day of an event is found. */
sealed interface Timing {
  /** The same day each year or, if it moves and that is no business day, the next that is. */
  record Annual(MonthDay day, boolean moves) implements Timing {}

  /** Counted from another event. */
  record Relative(String event, DayCount dayCount, Place place) implements Timing {}

  /** One day that has been chosen. */
  record Fixed(LocalDate day) implements Timing {}

  /** The end of a clock that has started. */
  record Started(ResponsePeriod clock, LocalDateTime received) implements Timing {}

  /** Whether this belongs to one year alone. */
  default boolean happensOnce() {
    return this instanceof Fixed || this instanceof Started;
  }
}
