package org.ratebook.source.hours;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.Dates;
import org.ratebook.calc.ValueParser;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Reads the forms in which meters and markets write an hour. */
final class TimeStamps {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?<date>.+?)(?:(?:T|,? +)(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
              + "(?::(?<second>\\d\\d)(?:\\.0+)?)? *(?:(?<half>[AP])\\.?M\\.?)?"
              + " *(?<offset>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_AND_ENDING =
      Pattern.compile("(?<date>.+?),? +(?:HE *)?(?<ending>\\d{1,2})", Pattern.CASE_INSENSITIVE);
  private static final Pattern ENDING =
      Pattern.compile("(?:HE *)?(\\d{1,2})(?::00)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}(?:\\.\\d{1,20})?");
  private static final BigDecimal MINUTES_A_DAY = BigDecimal.valueOf(24 * 60);
  private static final int HALF_DAY = 12;

  private final ZoneId zone;

  TimeStamps(ZoneId zone) {
    this.zone = zone;
  }

  /** A local time, a time with an offset, or a date and its hour ending. */
  Hour beginning(String text, Place place) {
    Matcher stamp = STAMP.matcher(text);
    if (stamp.matches()) {
      return onTheHour(moment(stamp, place), text, place);
    }
    Matcher numbered = DATE_AND_ENDING.matcher(text);
    if (numbered.matches() && text.toUpperCase(Locale.ROOT).contains("HE")) {
      return ending(
          ValueParser.date(numbered.group("date"), place), numbered.group("ending"), place);
    }
    if (SERIAL.matcher(text).matches()) {
      return onTheHour(local(serial(new BigDecimal(text)), text, place), text, place);
    }
    // Excel writes midnight as the date alone.
    LocalDate day = ValueParser.tryDate(text).orElseThrow(() -> unreadable(text, place));
    return new Hour(local(day.atStartOfDay(), text, place));
  }

  /** Excel's count of days, whose fraction is the time, to the nearest minute. */
  private static LocalDateTime serial(BigDecimal days) {
    BigDecimal minutes = days.remainder(BigDecimal.ONE).multiply(MINUTES_A_DAY);
    return Dates.of(days)
        .atStartOfDay()
        .plusMinutes(minutes.setScale(0, RoundingMode.HALF_UP).longValue());
  }

  /** Hours are counted from the start of the day, so its last is the 23rd, 24th or 25th. */
  Hour ending(LocalDate day, String text, Place place) {
    Hour first = new Hour(day.atStartOfDay(zone));
    long hours = first.hoursUntil(new Hour(day.plusDays(1).atStartOfDay(zone)));
    Matcher ending = ENDING.matcher(text);
    int number = ending.matches() ? Integer.parseInt(ending.group(1)) : 0;
    if (number < 1 || number > hours) {
      throw new ProblemException(
          place,
          "\"%s\" is not an hour ending of %s, which has %d hours in %s"
              .formatted(text, Dates.inWords(day), hours, zone),
          "Number each day's hours in order from 1: to 23 when clocks go forward, to 25 when they"
              + " go back, and otherwise to 24.");
    }
    return first.plus(number - 1L);
  }

  private ZonedDateTime moment(Matcher stamp, Place place) {
    String text = stamp.group();
    LocalDate day = ValueParser.date(stamp.group("date"), place);
    String offset = stamp.group("offset");
    try {
      LocalDateTime time =
          day.atTime(
              hourOfDay(stamp),
              Integer.parseInt(stamp.group("minute")),
              Integer.parseInt(Objects.toString(stamp.group("second"), "0")));
      return offset == null
          ? local(time, text, place)
          : time.atZone(ZoneId.of(offset.toUpperCase(Locale.ROOT))).withZoneSameInstant(zone);
    } catch (DateTimeException noSuchTime) {
      throw unreadable(text, place);
    }
  }

  private static int hourOfDay(Matcher stamp) {
    int hour = Integer.parseInt(stamp.group("hour"));
    String half = stamp.group("half");
    if (half == null) {
      return hour;
    }
    return ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % HALF_DAY
        + (half.equalsIgnoreCase("P") ? HALF_DAY : 0);
  }

  private ZonedDateTime local(LocalDateTime time, String text, Place place) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
    if (offsets.isEmpty()) {
      throw new ProblemException(
          place,
          "\"%s\" never happened in %s, where clocks went forward over it".formatted(text, zone),
          "If the times are in standard time or UTC all year, give each its offset, as in"
              + " 2016-03-13 02:00-07:00.");
    }
    if (offsets.size() > 1) {
      throw new ProblemException(
          place,
          "\"%s\" is ambiguous: clocks went back in %s, so it came at %s and again at %s"
              .formatted(text, zone, offsets.get(0), offsets.get(1)),
          "Write the offset after each of the two, as in 2016-11-06 01:00-06:00, or use the columns"
              + " date and hour_ending.");
    }
    return time.atZone(zone);
  }

  private static Hour onTheHour(ZonedDateTime moment, String text, Place place) {
    if (moment.getMinute() != 0 || moment.getSecond() != 0) {
      throw new ProblemException(
          place,
          "\"" + text + "\" is not the beginning of an hour",
          "Add shorter intervals up into clock hours.");
    }
    return new Hour(moment);
  }

  private static ProblemException unreadable(String text, Place place) {
    return new ProblemException(
        place,
        text.isEmpty() ? "this row has no hour" : "\"" + text + "\" is not a date and time",
        "Write it like 2016-11-06 14:00, 11/6/2016 2:00 PM or 2016-11-06T14:00-07:00, from 00:00 to"
            + " 23:00. For hours numbered from 1, use the columns date and hour_ending.");
  }
}
