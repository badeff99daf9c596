package org.ratebook.source.hours;

import java.time.Duration;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** One clock hour, known by the moment at which it begins in the filing's time zone. */
public record Hour(ZonedDateTime beginning) implements Comparable<Hour> {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mmxxx", Locale.ROOT);

  /** The hour that many hours later, by the time that passes and not by the clock. */
  public Hour plus(long hours) {
    return new Hour(beginning.plusHours(hours));
  }

  public long hoursUntil(Hour later) {
    return (later.beginning.toEpochSecond() - beginning.toEpochSecond())
        / Duration.ofHours(1).toSeconds();
  }

  /** Whether it is the first hour of its day, in the filing's time zone. */
  public boolean beginsDay() {
    return !plus(-1).beginning.toLocalDate().equals(beginning.toLocalDate());
  }

  public YearMonth month() {
    return YearMonth.from(beginning);
  }

  @Override
  public int compareTo(Hour other) {
    return Long.compare(beginning.toEpochSecond(), other.beginning.toEpochSecond());
  }

  /** With its offset, which tells the two hours of a repeated clock time apart. */
  @Override
  public String toString() {
    return STAMP.format(beginning);
  }
}
