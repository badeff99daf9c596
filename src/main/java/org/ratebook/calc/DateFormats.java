package org.ratebook.calc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses days and months in the forms that people and spreadsheets write. */
public final class DateFormats {
  private static final Pattern ISO =
      Pattern.compile("(?<y>\\d{4})([-/.])(?<m>\\d\\d?)\\2(?<d>\\d\\d?)");

  /** Two digits are a year up to 2049. A higher pair could as well be in the past as the future. */
  private static final String YEAR = "(?<y>\\d{4}|[0-4]\\d)";

  private static final String NAME = "(?<m>[A-Za-z]{3,9})\\.?";
  private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th)?";
  private static final List<Pattern> DAYS =
      List.of(
          ISO,
          Pattern.compile("(?<m>\\d\\d?)/(?<d>\\d\\d?)/" + YEAR),
          Pattern.compile("(?:[A-Za-z]{3,6}day, )?" + NAME + " " + DAY + ",? (?<y>\\d{4})"),
          Pattern.compile(DAY + "[- ]" + NAME + ",?[- ]" + YEAR));
  private static final List<Pattern> MONTHS =
      List.of(
          Pattern.compile("(?<y>\\d{4})[-/](?<m>\\d\\d?|[A-Za-z]{3,9})"),
          Pattern.compile("(?<y>(?:19|20)\\d\\d)(?<m>\\d\\d)"),
          Pattern.compile("(?<m>\\d\\d?)[-/](?<y>\\d{4})"),
          Pattern.compile(NAME + ",?[- ]'?" + YEAR));
  private static final Pattern COMPACT =
      Pattern.compile("(?<y>(?:19|20)\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)");

  /** From 1927 to 2173, so that neither a year nor a small count passes for a date. */
  private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:\\.0*)?");

  private static final Pattern MIDNIGHT =
      Pattern.compile("[T ](?:00?:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?AM)$");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final int CENTURY = 2000;
  private static final int SHORTEST_NAME = 3;

  private DateFormats() {}

  /** A day that could be taken for nothing else. */
  static Optional<LocalDate> day(String text) {
    String tidy = tidy(text);
    return DAYS.stream().flatMap(form -> day(form.matcher(tidy)).stream()).findFirst();
  }

  /**
   * Where only a day can be meant, it may also be Excel's serial number, 20190301 or a midnight.
   */
  static Optional<LocalDate> wantedDay(String text) {
    String tidy = MIDNIGHT.matcher(tidy(text)).replaceFirst("");
    Matcher serial = SERIAL.matcher(tidy);
    return serial.matches()
        ? Optional.of(Dates.of(new BigDecimal(serial.group(1))))
        : day(tidy).or(() -> day(COMPACT.matcher(tidy)));
  }

  /** A month of some year, or its first day, which is what Excel makes of a month that is typed. */
  public static Optional<YearMonth> month(String text) {
    String tidy = tidy(text);
    return MONTHS.stream()
        .map(form -> form.matcher(tidy))
        .filter(Matcher::matches)
        .flatMap(parts -> month(parts).stream())
        .findFirst()
        .or(() -> wantedDay(tidy).filter(day -> day.getDayOfMonth() == 1).map(YearMonth::from));
  }

  /** A month's name, in full or cut short. */
  public static Optional<Month> monthNamed(String text) {
    String name = text.toUpperCase(Locale.ROOT).replace(".", "");
    return Stream.of(Month.values())
        .filter(month -> name.length() >= SHORTEST_NAME && month.name().startsWith(name))
        .findFirst();
  }

  private static Optional<LocalDate> day(Matcher parts) {
    if (!parts.matches()) {
      return Optional.empty();
    }
    int day = Integer.parseInt(parts.group("d"));
    return month(parts)
        .filter(month -> month.isValidDay(day))
        .map(month -> month.atDay(day))
        .filter(date -> Dates.isDate(Dates.serial(date)));
  }

  private static Optional<YearMonth> month(Matcher parts) {
    String month = parts.group("m");
    int year = Integer.parseInt(parts.group("y")) + (parts.group("y").length() == 2 ? CENTURY : 0);
    return (Character.isDigit(month.charAt(0))
            ? Optional.of(Integer.parseInt(month))
                .filter(ChronoField.MONTH_OF_YEAR.range()::isValidIntValue)
                .map(Month::of)
            : monthNamed(month))
        .map(named -> YearMonth.of(year, named));
  }

  private static String tidy(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }
}
