package org.ratebook.calc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Reads numbers and dates as people type them and as Excel saves them. */
public final class ValueParser {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<before>-?\\$?|\\$-|\\+)(?<digits>(?:[1-9]\\d{0,2}(?:(?:,\\d{3}){1,12}|(?:"
              + " \\d{3}){1,12})|\\d{1,40})(?:\\.\\d{0,60})?|\\.\\d{1,60})"
              + "(?<exponent>[eE][-+]?\\d{1,2})?(?<percent>%)?");
  private static final Pattern SPACE_BESIDE_SIGN = Pattern.compile("(?<=[-$(+]) +| +(?=[%)(])");
  private static final Pattern IN_PARENTHESES = Pattern.compile("(\\$?)\\((.*)\\)(%?)");
  private static final Pattern MINUS_AFTER = Pattern.compile("([$\\d.].*?) ?-");
  private static final Pattern DASH = Pattern.compile("\\$?--?%?");
  private static final Pattern ANY_DASH = Pattern.compile("[−–—]");
  private static final Pattern ANY_SPACE = Pattern.compile("\\h");
  private static final Pattern WITH_TIME =
      Pattern.compile("(?<date>.+?)[T ](?<time>\\d\\d?:\\d\\d.*)");
  private static final int LONGEST_PLAIN = 20;

  private ValueParser() {}

  /** A value for a line of the given format. */
  public static BigDecimal parse(String text, Format format, Place place) {
    return format.kind() == Format.Kind.DATE
        ? Dates.serial(date(text, place))
        : number(text, place);
  }

  public static BigDecimal number(String text, Place place) {
    return tryNumber(text)
        .orElseThrow(
            () ->
                new ProblemException(
                    place,
                    "\"" + text + "\" is not a number",
                    "Write it like 1234.5, $1,234.50, (1,234) or 12.5%, with no units. Write 0 for"
                        + " none."));
  }

  public static Optional<BigDecimal> tryNumber(String text) {
    if (isPlain(text)) {
      return Optional.of(new BigDecimal(text, Decimals.CONTEXT));
    }
    String plain = ANY_DASH.matcher(ANY_SPACE.matcher(text).replaceAll(" ")).replaceAll("-");
    String tidy = SPACE_BESIDE_SIGN.matcher(plain.strip()).replaceAll("");
    if (DASH.matcher(tidy).matches()) {
      return Optional.of(BigDecimal.ZERO);
    }
    Matcher minusAfter = MINUS_AFTER.matcher(tidy);
    if (minusAfter.matches()) {
      tidy = "-" + minusAfter.group(1);
    }
    Matcher negative = IN_PARENTHESES.matcher(tidy);
    Matcher number = NUMBER.matcher(negative.matches() ? negative.replaceFirst("-$1$2$3") : tidy);
    if (!number.matches()) {
      return Optional.empty();
    }
    String exponent = Objects.toString(number.group("exponent"), "");
    BigDecimal size =
        new BigDecimal(
            number.group("digits").replace(",", "").replace(" ", "") + exponent, Decimals.CONTEXT);
    BigDecimal value = number.group("percent") == null ? size : size.movePointLeft(2);
    return Optional.of(number.group("before").contains("-") ? value.negate() : value);
  }

  /** A few digits with at most a point among them, as most cells of a large table are. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.', 1);
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= LONGEST_PLAIN;
  }

  public static LocalDate date(String text, Place place) {
    return DateFormats.wantedDay(text).orElseThrow(() -> whyNoDate(text, place));
  }

  private static ProblemException whyNoDate(String text, Place place) {
    Matcher timed = WITH_TIME.matcher(text.strip());
    if (timed.matches() && tryDate(timed.group("date")).isPresent()) {
      return new ProblemException(
          place,
          "%s has a time of day, %s, where only a date is wanted"
              .formatted(timed.group("date"), timed.group("time")),
          "Enter the date alone. In a workbook, you can instead format the cell as a date with no"
              + " time.");
    }
    return new ProblemException(
        place,
        "\"" + text + "\" is not a date",
        "Write it like 2019-03-01, 3/1/2019 (month first) or March 1, 2019, with all four digits of"
            + " the year.");
  }

  public static Optional<LocalDate> tryDate(String text) {
    return DateFormats.day(text);
  }
}
