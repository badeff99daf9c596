package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.ratebook.io.excel.format.FormatToken.Kind;

/** Formats a number that is not negative as a fraction, such as {@code # ??/??} or {@code ?/8}. */
final class FractionLayout {
  private static final int LONGEST_DENOMINATOR = 7;

  private final List<FormatToken> whole;
  private final String between;
  private final List<FormatToken> numerator;
  private final List<FormatToken> denominator;
  private final String after;

  private record Fraction(BigInteger over, BigInteger under) {
    /** The next step of a continued fraction. */
    Fraction plus(BigInteger times, Fraction other) {
      return new Fraction(
          over.add(times.multiply(other.over)), under.add(times.multiply(other.under)));
    }

    boolean isNearerThan(Fraction other, BigDecimal number) {
      return miss(number, other.under).compareTo(other.miss(number, under)) < 0;
    }

    private BigDecimal miss(BigDecimal number, BigInteger times) {
      BigDecimal gap = number.multiply(new BigDecimal(under)).subtract(new BigDecimal(over));
      return gap.abs().multiply(new BigDecimal(times));
    }
  }

  FractionLayout(List<FormatToken> tokens) {
    int slash = FormatToken.find(tokens, Kind.SLASH);
    int start = slash;
    while (Digits.isDigit(tokens, start - 1)) {
      start--;
    }
    int wholeEnd = start;
    while (wholeEnd > 0 && !Digits.isDigit(tokens, wholeEnd - 1)) {
      wholeEnd--;
    }
    int end = slash + 1;
    while (Digits.isDigit(tokens, end) || (end < tokens.size() && isFigure(tokens.get(end)))) {
      end++;
    }
    whole = tokens.subList(0, wholeEnd);
    between = FormatToken.join(tokens.subList(wholeEnd, start));
    numerator = tokens.subList(start, slash);
    denominator = tokens.subList(slash + 1, end);
    List<FormatToken> rest = tokens.subList(end, tokens.size());
    after = FormatToken.join(rest);
    if (numerator.isEmpty()
        || denominator.isEmpty()
        || denominator.size() > LONGEST_DENOMINATOR
        || FormatToken.count(rest, Kind.DIGIT) + Digits.scalingCommas(tokens) > 0) {
      throw new UnsupportedFormatException("has / where Ratebook does not understand it");
    }
  }

  private static boolean isFigure(FormatToken token) {
    return token.is(Kind.PLAIN) && token.text().matches("[1-9]");
  }

  String show(BigDecimal number) {
    Fraction fraction = approximate(number);
    if (whole.isEmpty()) {
      return between + show(fraction) + after;
    }
    BigInteger units = fraction.over.divide(fraction.under);
    BigInteger rest = fraction.over.mod(fraction.under);
    if (rest.signum() == 0 && !FormatToken.join(numerator).contains("0")) {
      return Digits.wholeOrZero(whole, units) + " " + after;
    }
    String gap = units.signum() == 0 && !FormatToken.join(whole).endsWith("0") ? " " : between;
    return Digits.whole(whole, units) + gap + show(new Fraction(rest, fraction.under)) + after;
  }

  private String show(Fraction fraction) {
    boolean padded = FormatToken.join(denominator).startsWith("0");
    String under = padded ? Digits.whole(denominator, fraction.under) : fraction.under.toString();
    return Digits.wholeOrZero(numerator, fraction.over) + "/" + under;
  }

  private Fraction approximate(BigDecimal number) {
    String written = FormatToken.join(denominator);
    if (written.matches("[1-9]\\d*")) {
      BigDecimal under = new BigDecimal(written);
      BigDecimal over = number.multiply(under).setScale(0, RoundingMode.HALF_UP);
      return new Fraction(over.toBigInteger(), under.toBigInteger());
    }
    return nearest(number, BigInteger.TEN.pow(denominator.size()).subtract(BigInteger.ONE));
  }

  /**
   * The last convergent of the continued fraction that fits. If another fraction that fits is
   * nearer still, spreadsheet programs differ over which to show.
   */
  private static Fraction nearest(BigDecimal number, BigInteger largest) {
    int scale = Math.max(0, number.scale());
    BigInteger dividend = number.movePointRight(scale).toBigInteger();
    BigInteger divisor = BigInteger.TEN.pow(scale);
    Fraction earlier = new Fraction(BigInteger.ZERO, BigInteger.ONE);
    Fraction latest = new Fraction(BigInteger.ONE, BigInteger.ZERO);
    while (divisor.signum() > 0) {
      BigInteger[] step = dividend.divideAndRemainder(divisor);
      Fraction next = earlier.plus(step[0], latest);
      if (next.under.compareTo(largest) > 0) {
        Fraction rival = earlier.plus(largest.subtract(earlier.under).divide(latest.under), latest);
        if (!latest.isNearerThan(rival, number)) {
          throw new UnsupportedFormatException("leaves a choice between two fractions");
        }
        break;
      }
      earlier = latest;
      latest = next;
      dividend = divisor;
      divisor = step[1];
    }
    return latest;
  }
}
