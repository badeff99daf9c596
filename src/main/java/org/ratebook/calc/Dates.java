package org.ratebook.calc;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Dates as figures. As in Excel a date is a count of days, so dates can be subtracted. */
public final class Dates {
  /** In full, from January. */
  public static final List<String> MONTH_NAMES =
      Stream.of(Month.values()).map(Dates::nameOf).toList();

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** Before this, Excel counts a February 29, 1900 that never was. */
  private static final BigDecimal FIRST = serial(LocalDate.of(1900, 3, 1));

  private static final BigDecimal LAST = serial(LocalDate.of(9999, 12, 31));
  private static final DateTimeFormatter IN_WORDS =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

  private Dates() {}

  public static BigDecimal serial(LocalDate date) {
    return BigDecimal.valueOf(ChronoUnit.DAYS.between(DAY_ZERO, date));
  }

  /** Whether a number is a date from March 1900 to the year 9999. */
  public static boolean isDate(BigDecimal serial) {
    return serial.compareTo(FIRST) >= 0 && serial.compareTo(LAST) <= 0;
  }

  /** The day of a number that {@link #isDate is a date}. */
  public static LocalDate of(BigDecimal serial) {
    return DAY_ZERO.plusDays(serial.longValue());
  }

  /** "March". */
  public static String nameOf(Month month) {
    return month.name().charAt(0) + month.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** The reverse of {@link #nameOf}. */
  public static Optional<Month> monthInFull(String name) {
    return Stream.of(Month.values()).filter(month -> nameOf(month).equals(name)).findFirst();
  }

  /** "March 1, 2019". */
  public static String inWords(LocalDate date) {
    return IN_WORDS.format(date);
  }

  public static boolean isWeekend(LocalDate day) {
    return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
  }
}
