package org.ratebook.io.excel.format;

import java.math.BigInteger;
import java.util.List;
import org.ratebook.io.excel.format.FormatToken.Kind;

/** Fills a number format's placeholders (0, # and ?) with digits, and keeps any text among them. */
final class Digits {
  private Digits() {}

  /** Fills from the right. The first placeholder takes any digits that are left over. */
  static String whole(List<FormatToken> tokens, BigInteger number) {
    return fromRight(tokens, number.signum() == 0 ? "" : number.toString());
  }

  /** Like {@link #whole}, but zero is shown even by #, as in an exponent or a numerator. */
  static String wholeOrZero(List<FormatToken> tokens, BigInteger number) {
    return fromRight(tokens, number.toString());
  }

  private static String fromRight(List<FormatToken> tokens, String digits) {
    boolean grouped = isGrouped(tokens);
    int places = FormatToken.count(tokens, Kind.DIGIT);
    int next = Math.max(places, digits.length()) - 1;
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      if (token.is(Kind.DIGIT)) {
        for (places--; next >= places; next--) {
          String digit =
              next < digits.length()
                  ? String.valueOf(digits.charAt(digits.length() - 1 - next))
                  : absent(token);
          shown.append(digit);
          if (grouped && next > 0 && next % 3 == 0) {
            shown.append(digit.isBlank() ? digit : ",");
          }
        }
      } else if (!isSeparator(tokens, i)) {
        shown.append(token.text());
      }
    }
    return shown.toString();
  }

  /** Fills from the left, with digits that have no needless zeros at their end. */
  static String decimals(List<FormatToken> tokens, String digits) {
    StringBuilder shown = new StringBuilder();
    int next = 0;
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      if (token.is(Kind.DIGIT)) {
        shown.append(next < digits.length() ? digits.substring(next, next + 1) : absent(token));
        next++;
      } else if (!isSeparator(tokens, i)) {
        shown.append(token.text());
      }
    }
    return shown.toString();
  }

  /** The commas that end a run of placeholders, each of which divides by a thousand. */
  static int scalingCommas(List<FormatToken> tokens) {
    int commas = 0;
    for (int i = 0; i < tokens.size(); i++) {
      commas += isSeparator(tokens, i) && !isDigit(tokens, pastCommas(tokens, i, 1)) ? 1 : 0;
    }
    return commas;
  }

  private static boolean isGrouped(List<FormatToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (isSeparator(tokens, i) && isDigit(tokens, i + 1)) {
        return true;
      }
    }
    return false;
  }

  /** A comma that follows no placeholder is only text. */
  private static boolean isSeparator(List<FormatToken> tokens, int at) {
    return tokens.get(at).is(Kind.COMMA) && isDigit(tokens, pastCommas(tokens, at, -1));
  }

  private static int pastCommas(List<FormatToken> tokens, int from, int step) {
    int at = from;
    while (at >= 0 && at < tokens.size() && tokens.get(at).is(Kind.COMMA)) {
      at += step;
    }
    return at;
  }

  static boolean isDigit(List<FormatToken> tokens, int at) {
    return at >= 0 && at < tokens.size() && tokens.get(at).is(Kind.DIGIT);
  }

  private static String absent(FormatToken placeholder) {
    return switch (placeholder.text()) {
      case "0" -> "0";
      case "?" -> " ";
      default -> "";
    };
  }
}
