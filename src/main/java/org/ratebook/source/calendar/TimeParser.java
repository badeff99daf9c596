package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.ValueParser;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Reads years, days and times of day as people type them. */
public final class TimeParser {
  private static final String TIME =
      "(?<hour>\\d{1,2})(?::(?<minute>[0-5]\\d))? ?(?:(?<half>[ap])\\.?m\\.?)?";
  private static final Pattern TIME_ALONE = Pattern.compile(TIME, Pattern.CASE_INSENSITIVE);
  private static final Pattern DAY_AND_TIME =
      Pattern.compile(
          "(.*?\\d)(?:,? +(?:at +)?|T)(\\d{1,2}(?::.*| ?[ap]\\.?m\\.?))", Pattern.CASE_INSENSITIVE);

  /** February 29 cannot be a day of every year. */
  private static final int COMMON_YEAR = 2001;

  private TimeParser() {}

  public static int year(String text, Place place) {
    int year = text.matches("\\d{4}") ? Integer.parseInt(text) : 0;
    if (year < BusinessDays.FIRST_YEAR || year > BusinessDays.LAST_YEAR) {
      throw new ProblemException(
          place,
          "\"" + text + "\" is not a year that the calendar covers",
          "Write a year from " + BusinessDays.FIRST_YEAR + " to " + BusinessDays.LAST_YEAR + ".");
    }
    return year;
  }

  static LocalDate day(String text, Place place) {
    LocalDate day = ValueParser.date(text, place);
    year(Integer.toString(day.getYear()), place);
    return day;
  }

  /** "June 15" or "6/15". */
  static Optional<MonthDay> dayOfEveryYear(String text) {
    return ValueParser.tryDate(text + ", " + COMMON_YEAR)
        .or(() -> ValueParser.tryDate(text + "/" + COMMON_YEAR))
        .map(MonthDay::from);
  }

  /** A day and perhaps a time. A day alone is taken at its start, and so before any cutoff. */
  static LocalDateTime moment(String text, Place place) {
    Matcher both = DAY_AND_TIME.matcher(text);
    return both.matches()
        ? day(both.group(1), place).atTime(time(both.group(2), place))
        : day(text, place).atStartOfDay();
  }

  /** "4:30" is refused: its writer probably means the afternoon, and a 24-hour clock would not. */
  static LocalTime time(String text, Place place) {
    Matcher time = TIME_ALONE.matcher(text);
    if (time.matches()) {
      int hour = Integer.parseInt(time.group("hour"));
      String minutes = time.group("minute");
      int minute = minutes == null ? 0 : Integer.parseInt(minutes);
      String half = time.group("half");
      if (half != null && hour >= 1 && hour <= 12) {
        return LocalTime.of(hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0), minute);
      }
      if (half == null && minutes != null && time.group("hour").length() == 2 && hour < 24) {
        return LocalTime.of(hour, minute);
      }
    }
    throw new ProblemException(
        place,
        "\"" + text + "\" is not a time of day",
        "Write it like 4:30 p.m. or 16:30, with no time zone.");
  }
}
