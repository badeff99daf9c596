package org.ratebook.source.calendar;

import java.time.LocalDate;
import org.ratebook.calc.BusinessDays;

/**
 * A count of days that leaves out the day it starts from, as in 18 CFR 385.2007(a).
 *
 * @param days negative to count back
 * @param moves whether an end that is no business day moves on to one. It moves the way of the
 *     count, so that a notice period is never shortened.
 */
record DayCount(int days, boolean businessDaysOnly, boolean moves) {
  LocalDate from(LocalDate start, BusinessDays businessDays) {
    LocalDate end = businessDaysOnly ? businessDays.plus(start, days) : start.plusDays(days);
    return moves ? businessDays.nearest(end, days) : end;
  }

  /** Whether the end is the start plus the days, whatever the holidays. */
  boolean isPlain() {
    return !businessDaysOnly && !moves;
  }

  /** "14 days before" the start. */
  String inWords(String start) {
    return Math.abs(days)
        + (businessDaysOnly ? " business day" : " day")
        + (Math.abs(days) == 1 ? "" : "s")
        + (days < 0 ? " before " : " after ")
        + start
        + (moves ? ", or the " + (days < 0 ? "previous" : "next") + " business day" : "");
  }
}
