package org.ratebook.calc.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ratebook.calc.Decimals;

/** A power that is not whole, as in discounting for part of a year. BigDecimal has none. */
final class FractionalPower {
  /** Enough spare digits that the 34 which are kept are right. */
  private static final MathContext WORKING = new MathContext(60);

  private static final BigDecimal NEGLIGIBLE = BigDecimal.ONE.movePointLeft(WORKING.getPrecision());
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** e to this power is beyond any number that a workbook can hold. */
  private static final BigDecimal LARGEST_LOGARITHM = BigDecimal.valueOf(1000);

  /** Each step triples the number of right digits, and the first guess has a dozen. */
  private static final int HALLEY_STEPS = 2;

  private static final int HALVINGS = 16;

  private FractionalPower() {}

  static BigDecimal of(BigDecimal base, BigDecimal exponent) {
    if (base.signum() == 0 && exponent.signum() > 0) {
      return BigDecimal.ZERO;
    }
    if (base.signum() <= 0) {
      throw new Arithmetic.Undefined(
          Decimals.plain(base) + " raised to the power " + Decimals.plain(exponent),
          "Only a positive number has such a power. Guard the formula with if().");
    }
    BigDecimal logarithm = ln(base).multiply(exponent, WORKING);
    if (logarithm.abs().compareTo(LARGEST_LOGARITHM) > 0) {
      throw Arithmetic.outOfRange();
    }
    return exp(logarithm).round(Decimals.CONTEXT);
  }

  /** By Halley's method, from a first guess in binary. */
  private static BigDecimal ln(BigDecimal x) {
    BigDecimal guess = BigDecimal.valueOf(StrictMath.log(x.doubleValue()));
    for (int step = 0; step < HALLEY_STEPS; step++) {
      BigDecimal power = exp(guess);
      guess = guess.add(TWO.multiply(x.subtract(power)).divide(x.add(power), WORKING), WORKING);
    }
    return guess;
  }

  /** By Taylor's series on a small fraction of x, squared back up. */
  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(TWO.pow(HALVINGS), WORKING);
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int n = 1; term.abs().compareTo(NEGLIGIBLE) > 0; n++) {
      term = term.multiply(small).divide(BigDecimal.valueOf(n), WORKING);
      sum = sum.add(term, WORKING);
    }
    return sum.pow(1 << HALVINGS, WORKING);
  }
}
