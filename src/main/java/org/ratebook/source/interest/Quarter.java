package org.ratebook.source.interest;

import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** A calendar quarter, numbered from 1 to 4. */
public record Quarter(int year, int number) implements Comparable<Quarter> {
  private static final Pattern WRITTEN =
      Pattern.compile("(\\d{4})[- ]?Q([1-4])|Q([1-4])[- ]?(\\d{4})", Pattern.CASE_INSENSITIVE);

  static Quarter of(YearMonth month) {
    return new Quarter(month.getYear(), month.get(IsoFields.QUARTER_OF_YEAR));
  }

  /** Reads "2026Q4" or "Q4 2026". */
  public static Quarter parse(String text, Place place) {
    Matcher written = WRITTEN.matcher(text);
    if (!written.matches()) {
      throw new ProblemException(
          place, "\"" + text + "\" is not a quarter", "Write it like 2026Q4 or Q4 2026.");
    }
    boolean yearFirst = written.group(1) != null;
    return new Quarter(
        Integer.parseInt(written.group(yearFirst ? 1 : 4)),
        Integer.parseInt(written.group(yearFirst ? 2 : 3)));
  }

  private YearMonth lastMonth() {
    return YearMonth.of(year, 3 * number);
  }

  Quarter next() {
    return of(lastMonth().plusMonths(1));
  }

  @Override
  public int compareTo(Quarter other) {
    return lastMonth().compareTo(other.lastMonth());
  }

  @Override
  public String toString() {
    return year + "Q" + number;
  }
}
