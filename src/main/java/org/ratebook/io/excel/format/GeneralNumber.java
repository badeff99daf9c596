package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The General format, which shows as much of a number as fits in eleven characters. */
final class GeneralNumber {
  private static final int WIDTH = 11;
  private static final int SMALLEST_ROUNDED_POWER = -4;
  private static final MathContext MANTISSA = new MathContext(6, RoundingMode.HALF_UP);

  private GeneralNumber() {}

  /** Shows a number that is not negative. */
  static String show(BigDecimal number) {
    int power = powerOfTen(number);
    int places = Math.max(0, WIDTH - 2 - Math.max(0, power));
    BigDecimal rounded = number.setScale(places, RoundingMode.HALF_UP);
    String plain = rounded.stripTrailingZeros().toPlainString();
    if (plain.length() <= WIDTH
        && (power >= SMALLEST_ROUNDED_POWER || rounded.compareTo(number) == 0)) {
      return plain;
    }
    return DecimalLayout.scientific(FormatToken.split("0.#####E+00"), number.round(MANTISSA))
        .replace(".E", "E");
  }

  /** The power of ten of a number's first digit: 2 for 345, and -2 for 0.03. */
  static int powerOfTen(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
