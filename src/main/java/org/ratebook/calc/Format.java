package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** How a figure is printed. A format rounds for print only and never changes a value. */
public record Format(Kind kind, int decimals) {
  public static final Format DATE = new Format(Kind.DATE, 0);

  private static final Pattern WRITTEN = Pattern.compile("([a-z]+)(?: +(\\d|1[0-2]))?");

  /** The kinds of format, each with the decimals it has unless a model says otherwise. */
  public enum Kind {
    DOLLARS(0),
    NUMBER(0),
    PERCENT(2),
    /** A whole number with no thousands separator. */
    YEAR(0),
    DATE(0);

    private final int usualDecimals;

    Kind(int usualDecimals) {
      this.usualDecimals = usualDecimals;
    }
  }

  /** Reads a format as a model writes it: "dollars", "dollars 3", "percent 1", "date". */
  public static Format parse(String text, Place place) {
    Matcher written = WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (written.matches()) {
      for (Kind kind : Kind.values()) {
        boolean counted = written.group(2) != null;
        boolean whole = kind == Kind.YEAR || kind == Kind.DATE;
        if (kind.name().equalsIgnoreCase(written.group(1)) && !(whole && counted)) {
          return new Format(
              kind, counted ? Integer.parseInt(written.group(2)) : kind.usualDecimals);
        }
      }
    }
    throw new ProblemException(
        place,
        "\"" + text + "\" is not a format",
        "Write dollars, number or percent, with up to 12 decimals if you wish (\"dollars 3\"), or"
            + " year or date.");
  }

  public Format withDecimals(int count) {
    return new Format(kind, count);
  }

  /** The value as the reader sees it: 0.794107 printed as 79.41% is 0.7941. */
  public BigDecimal rounded(BigDecimal value) {
    return Decimals.round(value, kind == Kind.PERCENT ? decimals + 2 : decimals);
  }

  /** For a sentence, with a minus sign before a negative. */
  public String inProse(BigDecimal value) {
    return rounded(value).signum() < 0 ? "−" + unsigned(value) : unsigned(value);
  }

  /** The same with a hyphen for the minus sign, for a console or a key. */
  public String inPlainText(BigDecimal value) {
    return inProse(value).replace('−', '-');
  }

  /** For a table, with a negative in parentheses. */
  public String inTable(BigDecimal value) {
    return rounded(value).signum() < 0 ? "(" + unsigned(value) + ")" : unsigned(value);
  }

  private String unsigned(BigDecimal value) {
    BigDecimal size = rounded(value).abs();
    return switch (kind) {
      case DOLLARS -> "$" + grouped(size);
      case NUMBER -> grouped(size);
      case PERCENT -> grouped(size.movePointRight(2)) + "%";
      case YEAR -> size.toPlainString();
      case DATE -> Dates.inWords(Dates.of(value));
    };
  }

  private static String grouped(BigDecimal size) {
    StringBuilder digits = new StringBuilder(size.toPlainString());
    int point = digits.indexOf(".");
    for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
