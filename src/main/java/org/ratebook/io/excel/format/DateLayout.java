package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.ratebook.io.excel.format.FormatToken.Kind;

/**
 * Formats Excel's count of days, if not negative, as a date, a time of day or an elapsed time.
 *
 * @param english whether the format leaves months and days with their English names
 */
record DateLayout(List<FormatToken> tokens, boolean english) {
  private static final int SECONDS_A_DAY = 86_400;
  private static final int MOST_DECIMALS = 3;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int DAYS_TO_1904 = 1462;
  private static final int DAYS_TO_10000 = 2_958_466;

  /** Excel counts a February 29 in 1900, which had none. */
  private static final int FALSE_LEAP_DAY = 60;

  String show(BigDecimal days, boolean from1904) {
    int decimals = FormatToken.count(tokens, Kind.DIGIT);
    int epoch = from1904 ? DAYS_TO_1904 : 0;
    if (days.compareTo(BigDecimal.valueOf(DAYS_TO_10000 - epoch)) >= 0) {
      throw new UnsupportedFormatException("makes Excel show #### for a date after 9999");
    }
    // Seconds are rounded, but minutes, hours and days are then cut short, as on a clock.
    BigDecimal exact =
        days.multiply(BigDecimal.valueOf(SECONDS_A_DAY)).setScale(decimals, RoundingMode.HALF_UP);
    long seconds = exact.longValue();
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      shown.append(
          switch (token.kind()) {
            case DATE ->
                isTime(i) ? time(token, seconds) : date(token, seconds / SECONDS_A_DAY + epoch);
            case ELAPSED -> padded(seconds / secondsIn(token), token.text().length());
            case AM_PM -> halfOfDay(token, seconds);
            case DIGIT -> decimalOfSecond(i, exact);
            default -> token.text();
          });
    }
    return shown.toString();
  }

  /** An m or mm is minutes if it follows hours or stands next to seconds. */
  private boolean isTime(int at) {
    FormatToken token = tokens.get(at);
    if (letter(token) != 'm') {
      return letter(token) == 'h' || letter(token) == 's';
    }
    return token.text().length() <= 2
        && (neighbor(at, -1) == 'h' || neighbor(at, 1) == 's' || followsLoneSeconds(at));
  }

  private boolean followsLoneSeconds(int at) {
    return neighbor(at, -1) == 's'
        && tokens.subList(0, at).stream()
            .noneMatch(token -> isField(token) && letter(token) == 'm');
  }

  private char neighbor(int from, int step) {
    for (int at = from + step; at >= 0 && at < tokens.size(); at += step) {
      if (isField(tokens.get(at))) {
        return letter(tokens.get(at));
      }
    }
    return ' ';
  }

  private static boolean isField(FormatToken token) {
    return token.is(Kind.DATE) || token.is(Kind.ELAPSED);
  }

  private static char letter(FormatToken token) {
    return Character.toLowerCase(token.text().charAt(0));
  }

  private static int secondsIn(FormatToken unit) {
    return switch (letter(unit)) {
      case 'h' -> 3600;
      case 'm' -> 60;
      default -> 1;
    };
  }

  private String time(FormatToken token, long seconds) {
    long count = seconds / secondsIn(token) % (letter(token) == 'h' ? 24 : 60);
    boolean twelveHours = letter(token) == 'h' && FormatToken.count(tokens, Kind.AM_PM) > 0;
    return padded(twelveHours ? (count + 11) % 12 + 1 : count, Math.min(2, token.text().length()));
  }

  private String halfOfDay(FormatToken token, long seconds) {
    requireEnglish();
    String both = token.text().length() > "A/P".length() ? "AM/PM" : token.text();
    return both.split("/", -1)[seconds % SECONDS_A_DAY < SECONDS_A_DAY / 2 ? 0 : 1];
  }

  private String decimalOfSecond(int at, BigDecimal seconds) {
    int place = FormatToken.count(tokens.subList(0, at + 1), Kind.DIGIT);
    boolean afterSeconds =
        neighbor(at, -1) == 's'
            && FormatToken.join(tokens.subList(0, at + 1)).endsWith("." + "0".repeat(place));
    if (!afterSeconds || place > MOST_DECIMALS) {
      throw new UnsupportedFormatException("mixes a date or a time with a number");
    }
    return String.valueOf(seconds.movePointRight(place).longValue() % 10);
  }

  private String date(FormatToken token, long serial) {
    int length = token.text().length();
    LocalDate date = DAY_ZERO.plusDays(serial < FALSE_LEAP_DAY ? Math.max(1, serial) + 1 : serial);
    if (letter(token) == 'y') {
      return length <= 2 ? padded(date.getYear() % 100, 2) : String.valueOf(date.getYear());
    }
    if (letter(token) == 'm') {
      return month(date.getMonth(), length);
    }
    if (length > 2) {
      requireEnglish();
      return DAY_ZERO.plusDays(serial).getDayOfWeek().getDisplayName(style(length), Locale.US);
    }
    return padded(serial == 0 ? 0 : serial == FALSE_LEAP_DAY ? 29 : date.getDayOfMonth(), length);
  }

  private String month(Month month, int length) {
    if (length <= 2) {
      return padded(month.getValue(), length);
    }
    requireEnglish();
    return month.getDisplayName(length == 5 ? TextStyle.NARROW : style(length), Locale.US);
  }

  private static TextStyle style(int length) {
    return length == 3 ? TextStyle.SHORT : TextStyle.FULL;
  }

  private void requireEnglish() {
    if (!english) {
      throw new UnsupportedFormatException("asks for words in another language than English");
    }
  }

  private static String padded(long number, int length) {
    String digits = String.valueOf(number);
    return "0".repeat(Math.max(0, length - digits.length())) + digits;
  }
}
