package org.ratebook.calc;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;

/** Every day but weekends, the federal holidays as observed, and the closures listed. */
public record BusinessDays(Set<LocalDate> closures) {
  /** The first with Martin Luther King's birthday. Earlier years had other holidays. */
  public static final int FIRST_YEAR = 1986;

  /** Any later one is a slip of the keyboard. */
  public static final int LAST_YEAR = 2199;

  public static final BusinessDays FEDERAL = new BusinessDays(Set.of());

  public BusinessDays {
    closures = Set.copyOf(closures);
  }

  public boolean includes(LocalDate day) {
    return !Dates.isWeekend(day) && !closures.contains(day) && !FederalHolidays.isObservedOn(day);
  }

  /** So many business days after a day or, for a negative count, before it. */
  public LocalDate plus(LocalDate day, int count) {
    return Stream.iterate(day, from -> nearest(from.plusDays(Integer.signum(count)), count))
        .skip(Math.abs(count))
        .findFirst()
        .orElseThrow();
  }

  /** The day itself or else the next business day; for a negative direction, the one before. */
  public LocalDate nearest(LocalDate day, int direction) {
    LocalDate found = day;
    while (!includes(found)) {
      found = found.plusDays(direction < 0 ? -1 : 1);
    }
    return found;
  }
}
