package org.ratebook.publish.guard;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;

/**
 * A number as it is found in a file, or as a figure might be written in one. The sign is ignored.
 *
 * @param digits as they are written, without separators
 * @param amount whether it is written as only amounts are: with $, %, a separator or a unit
 */
public record WrittenNumber(String digits, Unit unit, boolean amount) {
  /** Shorter numbers are too often the same by chance. */
  private static final int FEWEST_DIGITS = 3;

  /** A workbook's cell keeps more than these, but not as many as a figure has. */
  private static final MathContext COMPARED = new MathContext(12);

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<dollars>\\$ ?)?(?<![\\p{L}\\d])(?<number>\\d++(?:,\\d{3}(?!\\d))*+(?:\\.\\d++)?+)"
              + "(?<unit>[ \u00a0]?(?:%|percent\\b|million\\b|dollars\\b|[kM]Wh?\\b|KB\\b))?");
  private static final Pattern CITES =
      Pattern.compile(
          "(?i)(?:[§¶#]|\\b(?:lines?|pages?|rows?|sections?|parts?|orders?|nos?\\.|forms?|form.1|accounts?|schedules?|rules?|suite|box|cfr|c\\.f\\.r\\.|u\\.s\\.c\\.))["
              + " \u00a0]*\\z");
  private static final int LONGEST_CITING_WORD = 12;
  private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");

  /** Powers of ten, small round numbers, and the days and hours of a year. */
  private static final Pattern COMMONPLACE =
      Pattern.compile("10*|[0-9]0{0,3}|0\\.0*1|0\\.[0-9]|36[056]|8760|8784");

  /** What follows the digits and changes their meaning. */
  public enum Unit {
    NONE,
    PERCENT,
    MILLION
  }

  /** A numeral, and where it starts in a text. */
  record Found(WrittenNumber numeral, int start, int end) {}

  /** The numbers in a text, other than years and parts of dates, citations and identifiers. */
  static List<Found> in(String text) {
    List<Found> found = new ArrayList<>();
    for (Matcher match = NUMBER.matcher(text); match.find(); ) {
      String number = match.group("number");
      String unit = match.group("unit") == null ? "" : match.group("unit");
      boolean measured = match.group("dollars") != null || !unit.isEmpty();
      if (!unit.endsWith("KB") && (measured || !isLabel(text, match))) {
        boolean amount = measured || number.contains(",") || number.contains(".");
        found.add(
            new Found(
                new WrittenNumber(number.replace(",", ""), unitOf(unit), amount),
                match.start(),
                match.end()));
      }
    }
    return found;
  }

  private static Unit unitOf(String written) {
    if (written.endsWith("%") || written.endsWith("percent")) {
      return Unit.PERCENT;
    }
    return written.endsWith("million") ? Unit.MILLION : Unit.NONE;
  }

  private static boolean isLabel(String text, Matcher match) {
    String number = match.group("number");
    boolean whole = number.chars().allMatch(Character::isDigit);
    // A small number with a cell to itself is a line's number.
    boolean numbersLine = whole && number.length() <= FEWEST_DIGITS && number.equals(text.strip());
    boolean joined =
        (whole && (isJoined(text, match.start() - 1, -1) || isJoined(text, match.end(), 1)))
            || (match.end() < text.length() && Character.isLetter(text.charAt(match.end())));
    return numbersLine
        || joined
        || YEAR.matcher(number).matches()
        || (!number.contains(",")
            && CITES
                .matcher(text)
                .region(Math.max(0, match.start() - LONGEST_CITING_WORD), match.start())
                .find());
  }

  /** As the parts of a date, a docket or a telephone number are. */
  private static boolean isJoined(String text, int at, int step) {
    int beyond = at + step;
    return beyond >= 0
        && beyond < text.length()
        && "-‑–/:".indexOf(text.charAt(at)) >= 0
        && Character.isDigit(text.charAt(beyond));
  }

  /** The number in a workbook's cell. */
  static WrittenNumber of(BigDecimal value) {
    return new WrittenNumber(value.abs().toPlainString(), Unit.NONE, true);
  }

  /**
   * The ways a figure is likely to be written: as printed, in full, to the dollar or in millions.
   */
  public static List<WrittenNumber> spellings(Figure figure) {
    Format format = figure.format();
    if (figure.value().isEmpty()
        || format.kind() == Format.Kind.DATE
        || format.kind() == Format.Kind.YEAR) {
      return List.of();
    }
    BigDecimal value = figure.value().get().abs();
    List<WrittenNumber> all = new ArrayList<>();
    if (format.kind() == Format.Kind.PERCENT) {
      all.add(of(format.rounded(value).movePointRight(2)).in(Unit.PERCENT));
      all.add(of(value.movePointRight(2)).in(Unit.PERCENT));
    } else {
      all.add(of(format.rounded(value)));
    }
    all.add(of(value));
    int wholeDigits = value.precision() - value.scale();
    if (wholeDigits > 4) {
      all.add(of(Decimals.round(value, 0)));
    }
    for (int decimals = 0; wholeDigits > 6 && decimals <= 3; decimals++) {
      all.add(of(Decimals.round(value.movePointLeft(6), decimals)).in(Unit.MILLION));
    }
    return all;
  }

  private WrittenNumber in(Unit other) {
    return new WrittenNumber(digits, other, amount);
  }

  private BigDecimal value() {
    return new BigDecimal(digits).round(COMPARED).stripTrailingZeros();
  }

  /** The same for all numerals that say the same, such as 47 and 47.00. */
  public String key() {
    return value().toPlainString() + suffix();
  }

  /** How many digits it takes to write. */
  int length() {
    BigDecimal value = value();
    return value.precision() - Math.min(0, value.scale());
  }

  /** Whether it is unlikely to be in a text by chance. */
  public boolean isDistinctive() {
    return new BigDecimal(digits).precision() >= FEWEST_DIGITS
        && !COMMONPLACE.matcher(value().toPlainString()).matches();
  }

  private String suffix() {
    return switch (unit) {
      case NONE -> "";
      case PERCENT -> "%";
      case MILLION -> " million";
    };
  }

  @Override
  public String toString() {
    return digits + suffix();
  }
}
