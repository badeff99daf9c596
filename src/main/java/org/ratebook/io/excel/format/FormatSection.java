package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.io.excel.format.FormatToken.Kind;

/** One section of an Excel number format: the part of its code between two semicolons. */
final class FormatSection {
  /** In the order of Excel's palette, in which [Color1] is black. */
  private static final List<String> COLORS =
      List.of("black", "white", "red", "green", "blue", "yellow", "magenta", "cyan");

  private static final Pattern NUMBERED_COLOR = Pattern.compile("color ?([1-9]|[1-4]\\d|5[0-6])");
  private static final Pattern LOCALE = Pattern.compile("\\$([^-]*)-?(.*)");

  /** Digits before a language's four choose numerals and a calendar; 00 and 01 are the usual. */
  private static final Pattern USUAL_DIGITS_AND_CALENDAR =
      Pattern.compile("((0?[01])?0?[01])?\\p{XDigit}{4}|\\p{XDigit}{0,3}|[a-z]{2,3}(-[a-z]+)+\\d?");

  private static final Pattern ENGLISH = Pattern.compile("|\\p{XDigit}*09|en-.*");

  private final List<FormatToken> tokens = new ArrayList<>();
  private Optional<Condition> condition = Optional.empty();
  private OptionalInt color = OptionalInt.empty();
  private boolean english = true;

  FormatSection(List<FormatToken> written) {
    for (FormatToken token : written) {
      if (!token.is(Kind.TAG)) {
        tokens.add(token);
      } else if (!readTag(token.text())) {
        tokens.add(new FormatToken(Kind.UNKNOWN, "[" + token.text() + "]"));
      }
    }
    Optional<String> system =
        written.stream().flatMap(token -> systemFormat(token).stream()).findFirst();
    if (system.isPresent() || (tokens.isEmpty() && !written.isEmpty() && color.isPresent())) {
      tokens.clear();
      tokens.addAll(FormatToken.split(system.orElse("General")));
      english = true;
    }
  }

  /** Two tags stand for Windows's long date and time, whatever code follows them. */
  private static Optional<String> systemFormat(FormatToken token) {
    return switch (token.is(Kind.TAG) ? token.text().toLowerCase(Locale.ROOT) : "") {
      case "$-f800", "$-x-sysdate" -> Optional.of("dddd, mmmm d, yyyy");
      case "$-f400", "$-x-systime" -> Optional.of("h:mm:ss AM/PM");
      default -> Optional.empty();
    };
  }

  private boolean readTag(String tag) {
    String lower = tag.toLowerCase(Locale.ROOT);
    Matcher numbered = NUMBERED_COLOR.matcher(lower);
    Matcher locale = LOCALE.matcher(tag);
    if (COLORS.contains(lower)) {
      color = OptionalInt.of(COLORS.indexOf(lower) + 1);
    } else if (numbered.matches()) {
      color = OptionalInt.of(Integer.parseInt(numbered.group(1)));
    } else if (locale.matches()) {
      String language = locale.group(2).toLowerCase(Locale.ROOT);
      tokens.add(new FormatToken(Kind.LITERAL, locale.group(1)));
      english = ENGLISH.matcher(language).matches();
      return language.startsWith("x-euro") || USUAL_DIGITS_AND_CALENDAR.matcher(language).matches();
    } else {
      condition = Condition.parse(tag);
      return condition.isPresent();
    }
    return true;
  }

  Optional<Condition> condition() {
    return condition;
  }

  OptionalInt color() {
    return color;
  }

  boolean isForText() {
    return has(Kind.TEXT);
  }

  boolean isForDates() {
    return has(Kind.DATE) || has(Kind.ELAPSED) || has(Kind.AM_PM);
  }

  private boolean has(Kind kind) {
    return FormatToken.count(tokens, kind) > 0;
  }

  /** A number as this section shows it, with a minus sign in front if it is negative. */
  String show(BigDecimal number, boolean from1904) {
    refuse(Kind.UNKNOWN, Kind.TEXT);
    String shown = unsigned(number.abs(), from1904);
    // A negative number that rounds to zero loses its sign, but words alone keep it.
    boolean vanishes = has(Kind.DIGIT) && shown.equals(unsigned(BigDecimal.ZERO, from1904));
    return number.signum() < 0 && !shown.isBlank() && !vanishes ? "-" + shown : shown;
  }

  private String unsigned(BigDecimal number, boolean from1904) {
    if (isForDates()) {
      refuse(Kind.GENERAL, Kind.EXPONENT, Kind.PERCENT);
      return new DateLayout(tokens, english).show(number, from1904);
    }
    if (has(Kind.GENERAL)) {
      refuse(Kind.DIGIT, Kind.EXPONENT, Kind.PERCENT, Kind.COMMA);
      return String.join(DecimalLayout.general(number), around(Kind.GENERAL));
    }
    if (!has(Kind.DIGIT)) {
      refuse(Kind.EXPONENT);
      return FormatToken.join(tokens);
    }
    BigDecimal scaled = number.movePointRight(2 * FormatToken.count(tokens, Kind.PERCENT));
    if (has(Kind.SLASH)) {
      refuse(Kind.POINT, Kind.EXPONENT);
      return new FractionLayout(tokens).show(scaled);
    }
    return has(Kind.EXPONENT)
        ? DecimalLayout.scientific(tokens, scaled)
        : DecimalLayout.fixed(tokens, scaled);
  }

  /** The words before, between and after the places where a cell's text goes. */
  List<String> aroundText() {
    refuse(Kind.UNKNOWN, Kind.DIGIT, Kind.DATE, Kind.ELAPSED, Kind.AM_PM, Kind.EXPONENT);
    return around(has(Kind.TEXT) ? Kind.TEXT : Kind.GENERAL);
  }

  private List<String> around(Kind placeholder) {
    List<String> pieces = new ArrayList<>(List.of(""));
    for (FormatToken token : tokens) {
      int last = pieces.size() - 1;
      if (token.is(placeholder)) {
        pieces.add("");
      } else {
        pieces.set(last, pieces.get(last) + token.text());
      }
    }
    return pieces;
  }

  private void refuse(Kind... kinds) {
    for (FormatToken token : tokens) {
      if (List.of(kinds).contains(token.kind())) {
        throw new UnsupportedFormatException(
            "has " + token.text() + " where Ratebook does not understand it");
      }
    }
  }
}
