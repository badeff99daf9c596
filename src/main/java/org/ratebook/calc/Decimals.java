package org.ratebook.calc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Rounds and compares figures, which are decimals of 34 digits with halves rounded away from zero,
 * as in Excel.
 */
public final class Decimals {
  public static final MathContext CONTEXT = new MathContext(34, RoundingMode.HALF_UP);

  /**
   * A repeating quotient is cut off at the 34th digit, so 1 / 3 * 3 falls just short of 1. Rounding
   * and comparing look at 30 digits, so that such a remainder never decides a cent.
   */
  private static final MathContext SIGNIFICANT = new MathContext(30, RoundingMode.HALF_UP);

  private Decimals() {}

  /** Excel's ROUND. Negative places round to tens, hundreds and so on. */
  public static BigDecimal round(BigDecimal value, int places) {
    return round(value, places, RoundingMode.HALF_UP);
  }

  public static BigDecimal round(BigDecimal value, int places, RoundingMode mode) {
    return value.round(SIGNIFICANT).setScale(places, mode);
  }

  public static int compare(BigDecimal a, BigDecimal b) {
    return a.round(SIGNIFICANT).compareTo(b.round(SIGNIFICANT));
  }

  /** Every digit, with no exponent, grouping or trailing zeros. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
