package org.ratebook.calc.rows;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.BitSet;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Dates;

/** The functions of dates on packed decimals, for whole days from 1927 to 2173. */
final class PackedDates {
  private static final int FIRST = 10_000;
  private static final int LAST = 100_000;
  private static final int MOST_DAYS = 999;
  private static final long EPOCH = Dates.serial(LocalDate.EPOCH).longValue();

  private final BusinessDays workdays;
  private final BitSet asked = new BitSet();
  private final BitSet open = new BitSet();

  PackedDates(BusinessDays workdays) {
    this.workdays = workdays;
  }

  static long part(long date, ChronoField field) {
    return isWhole(date, FIRST, LAST)
        ? PackedDecimal.of(day(PackedDecimal.digits(date)).get(field), 0)
        : PackedDecimal.UNKNOWN;
  }

  long workday(long date, long days) {
    if (!isWhole(date, FIRST, LAST) || !isWhole(days, -MOST_DAYS, MOST_DAYS)) {
      return PackedDecimal.UNKNOWN;
    }
    int day = (int) PackedDecimal.digits(date);
    for (long left = Math.abs(PackedDecimal.digits(days)); left > 0; ) {
      day += Long.signum(days);
      if (!asked.get(day)) {
        asked.set(day);
        open.set(day, workdays.includes(day(day)));
      }
      if (open.get(day)) {
        left--;
      }
    }
    return PackedDecimal.of(day, 0);
  }

  private static LocalDate day(long serial) {
    return LocalDate.ofEpochDay(serial - EPOCH);
  }

  private static boolean isWhole(long value, int least, int most) {
    return PackedDecimal.decimals(value) == 0
        && PackedDecimal.digits(value) >= least
        && PackedDecimal.digits(value) <= most;
  }
}
