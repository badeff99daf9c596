package org.ratebook.calc.rows;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.BitSet;
import java.util.function.Predicate;
import org.ratebook.calc.Dates;

/** The functions of dates on small decimals, for whole days from 1927 to 2173. */
final class QuickDates {
  private static final int FIRST = 10_000;
  private static final int LAST = 100_000;
  private static final int MOST_DAYS = 999;
  private static final long EPOCH = Dates.serial(LocalDate.EPOCH).longValue();

  private final Predicate<LocalDate> workdays;
  private final BitSet asked = new BitSet();
  private final BitSet open = new BitSet();

  QuickDates(Predicate<LocalDate> workdays) {
    this.workdays = workdays;
  }

  static long part(long date, ChronoField field) {
    return isWhole(date, FIRST, LAST)
        ? Small.of(day(Small.digits(date)).get(field), 0)
        : Small.UNKNOWN;
  }

  long workday(long date, long days) {
    if (!isWhole(date, FIRST, LAST) || !isWhole(days, -MOST_DAYS, MOST_DAYS)) {
      return Small.UNKNOWN;
    }
    int day = (int) Small.digits(date);
    for (long left = Math.abs(Small.digits(days)); left > 0; ) {
      day += Long.signum(days);
      if (!asked.get(day)) {
        asked.set(day);
        open.set(day, workdays.test(day(day)));
      }
      if (open.get(day)) {
        left--;
      }
    }
    return Small.of(day, 0);
  }

  private static LocalDate day(long serial) {
    return LocalDate.ofEpochDay(serial - EPOCH);
  }

  private static boolean isWhole(long value, int least, int most) {
    return Small.decimals(value) == 0
        && Small.digits(value) >= least
        && Small.digits(value) <= most;
  }
}
