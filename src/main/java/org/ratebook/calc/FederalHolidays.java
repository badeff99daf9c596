package org.ratebook.calc;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.stream.Stream;

/** The legal public holidays of 5 U.S.C. 6103(a), as they have stood since 1986. */
final class FederalHolidays {
  /** Public Law 117-17. */
  private static final int FIRST_JUNETEENTH = 2021;

  private FederalHolidays() {}

  static boolean isObservedOn(LocalDate day) {
    // New Year's Day on a Saturday is observed in the year before.
    return Stream.concat(in(day.getYear()), in(day.getYear() + 1))
        .map(FederalHolidays::observed)
        .anyMatch(day::equals);
  }

  private static Stream<LocalDate> in(int year) {
    LocalDate newYear = LocalDate.of(year, Month.JANUARY, 1);
    LocalDate king = nth(3, MONDAY, Month.JANUARY, year);
    LocalDate washington = nth(3, MONDAY, Month.FEBRUARY, year);
    LocalDate memorial = nth(-1, MONDAY, Month.MAY, year);
    LocalDate juneteenth = LocalDate.of(year, Month.JUNE, 19);
    LocalDate independence = LocalDate.of(year, Month.JULY, 4);
    LocalDate labor = nth(1, MONDAY, Month.SEPTEMBER, year);
    LocalDate columbus = nth(2, MONDAY, Month.OCTOBER, year);
    LocalDate veterans = LocalDate.of(year, Month.NOVEMBER, 11);
    LocalDate thanksgiving = nth(4, THURSDAY, Month.NOVEMBER, year);
    LocalDate christmas = LocalDate.of(year, Month.DECEMBER, 25);
    return Stream.concat(
        Stream.of(
            newYear,
            king,
            washington,
            memorial,
            independence,
            labor,
            columbus,
            veterans,
            thanksgiving,
            christmas),
        year >= FIRST_JUNETEENTH ? Stream.of(juneteenth) : Stream.empty());
  }

  private static LocalDate nth(int ordinal, DayOfWeek weekday, Month month, int year) {
    return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
  }

  /** 5 U.S.C. 6103(b) and Executive Order 11582. */
  private static LocalDate observed(LocalDate holiday) {
    return switch (holiday.getDayOfWeek()) {
      case SATURDAY -> holiday.minusDays(1);
      case SUNDAY -> holiday.plusDays(1);
      default -> holiday;
    };
  }
}
