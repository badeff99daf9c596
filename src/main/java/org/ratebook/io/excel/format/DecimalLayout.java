package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.ratebook.io.excel.format.FormatToken.Kind;

/** Formats a number that is not negative under General, {@code #,##0.00} or {@code 0.00E+00}. */
final class DecimalLayout {

  private static final int GENERAL_WIDTH = 11;
  private static final int SMALLEST_ROUNDED_POWER = -4;
  private static final MathContext MANTISSA = new MathContext(6, RoundingMode.HALF_UP);

  private DecimalLayout() {}

  static String fixed(List<FormatToken> tokens, BigDecimal number) {
    int point = FormatToken.find(tokens, Kind.POINT);
    BigDecimal rounded = round(tokens, number.movePointLeft(3 * Digits.scalingCommas(tokens)));
    List<FormatToken> before = tokens.subList(0, point);
    BigInteger whole = rounded.toBigInteger();
    String shown = Digits.whole(before, whole);
    if (point == tokens.size()) {
      return shown;
    }
    if (FormatToken.count(before, Kind.DIGIT) == 0 && whole.signum() > 0) {
      shown += whole;
    }
    String decimals = rounded.toPlainString().replaceAll("^\\d*\\.?|0+$", "");
    return shown + Digits.decimals(tokens.subList(point, tokens.size()), decimals);
  }

  /** The power is a multiple of the number of placeholders before the point, as in ##0.0E+0. */
  static String scientific(List<FormatToken> tokens, BigDecimal number) {
    int letter = FormatToken.find(tokens, Kind.EXPONENT);
    List<FormatToken> mantissa = tokens.subList(0, letter);
    List<FormatToken> exponent = tokens.subList(letter + 1, tokens.size());
    int step =
        FormatToken.count(mantissa.subList(0, FormatToken.find(mantissa, Kind.POINT)), Kind.DIGIT);
    if (step == 0
        || FormatToken.count(exponent, Kind.DIGIT) == 0
        || FormatToken.count(tokens, Kind.COMMA) + FormatToken.count(tokens, Kind.PERCENT) > 0) {
      throw new UnsupportedFormatException("is a scientific one that Ratebook does not understand");
    }
    int power = Math.floorDiv(powerOfTen(number), step) * step;
    if (powerOfTen(round(mantissa, number.movePointLeft(power))) >= step) {
      power += step;
    }
    String written = tokens.get(letter).text();
    return fixed(mantissa, number.movePointLeft(power))
        + written.charAt(0)
        + (power < 0 ? "-" : written.substring(1).replace("-", ""))
        + Digits.wholeOrZero(exponent, BigInteger.valueOf(Math.abs(power)));
  }

  private static BigDecimal round(List<FormatToken> tokens, BigDecimal number) {
    List<FormatToken> decimals =
        tokens.subList(FormatToken.find(tokens, Kind.POINT), tokens.size());
    return number.setScale(FormatToken.count(decimals, Kind.DIGIT), RoundingMode.HALF_UP);
  }

  /** The General format, which shows as much of a number as fits in eleven characters. */
  static String general(BigDecimal number) {
    int power = powerOfTen(number);
    int places = Math.max(0, GENERAL_WIDTH - 2 - Math.max(0, power));
    BigDecimal rounded = number.setScale(places, RoundingMode.HALF_UP);
    String plain = rounded.stripTrailingZeros().toPlainString();
    if (plain.length() <= GENERAL_WIDTH
        && (power >= SMALLEST_ROUNDED_POWER || rounded.compareTo(number) == 0)) {
      return plain;
    }
    return scientific(FormatToken.split("0.#####E+00"), number.round(MANTISSA)).replace(".E", "E");
  }

  /** The power of ten of a number's first digit: 2 for 345, and -2 for 0.03. */
  private static int powerOfTen(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
