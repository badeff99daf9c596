package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Exact decimals of up to 17 digits, each packed into a long: its digits, and below them five bits
 * for the number of decimals. An answer that would not be exact is {@link #UNKNOWN}, as is any
 * answer that rests on one.
 */
final class PackedDecimal {
  static final long UNKNOWN = 31;

  /** An optional input that was left empty. */
  static final long BLANK = 30;

  static final long ZERO = 0;
  static final long ONE = 1L << 5;

  private static final int MOST_DECIMALS = 17;
  private static final long[] TENS =
      LongStream.iterate(1, n -> n * 10).limit(MOST_DECIMALS + 1).toArray();
  private static final long LIMIT = TENS[MOST_DECIMALS];

  private PackedDecimal() {}

  static boolean isNumber(long value) {
    return (value & 31) <= MOST_DECIMALS;
  }

  /** Whether it is a number between -1 and 1. */
  static boolean isFraction(long value) {
    return isNumber(value) && Math.abs(digits(value)) < TENS[decimals(value)];
  }

  static long digits(long value) {
    return value >> 5;
  }

  static int decimals(long value) {
    return (int) value & 31;
  }

  static long of(long digits, int decimals) {
    return digits > -LIMIT && digits < LIMIT && decimals <= MOST_DECIMALS
        ? digits << 5 | decimals
        : UNKNOWN;
  }

  static long of(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    if (bare.precision() - Math.min(0, bare.scale()) > MOST_DECIMALS) {
      return UNKNOWN;
    }
    int decimals = Math.max(0, bare.scale());
    return of(bare.movePointRight(decimals).longValueExact(), decimals);
  }

  static long of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  static BigDecimal toDecimal(long number) {
    return BigDecimal.valueOf(digits(number), decimals(number));
  }

  /** Reads plain digits, with any minus, point or percent sign. */
  static long parse(byte[] bytes, int start, int end) {
    if (start == end || end - start > MOST_DECIMALS) {
      return UNKNOWN;
    }
    boolean negative = bytes[start] == '-';
    int last = bytes[end - 1] == '%' ? end - 1 : end;
    int first = negative ? start + 1 : start;
    int point = -1;
    long digits = 0;
    for (int at = first; at < last; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        return UNKNOWN;
      }
    }
    if (last - first <= (point < 0 ? 0 : 1)) {
      return UNKNOWN;
    }
    return of(negative ? -digits : digits, (point < 0 ? 0 : last - point - 1) + 2 * (end - last));
  }

  static long negate(long a) {
    return isNumber(a) ? -digits(a) << 5 | decimals(a) : UNKNOWN;
  }

  static long add(long a, long b) {
    if (!isNumber(a) || !isNumber(b)) {
      return UNKNOWN;
    }
    int more = decimals(a) - decimals(b);
    if (more == 0) {
      return of(digits(a) + digits(b), decimals(a));
    }
    return more > 0 ? addWidened(a, b, more) : addWidened(b, a, -more);
  }

  private static long addWidened(long fine, long coarse, int more) {
    return Math.abs(digits(coarse)) < TENS[MOST_DECIMALS - more]
        ? of(digits(fine) + digits(coarse) * TENS[more], decimals(fine))
        : UNKNOWN;
  }

  static long subtract(long a, long b) {
    return b == ZERO && isNumber(a) ? a : add(a, negate(b));
  }

  static long multiply(long a, long b) {
    if (!isNumber(a) || !isNumber(b)) {
      return UNKNOWN;
    }
    long x = Math.abs(digits(a));
    long y = Math.abs(digits(b));
    return (x | y) >>> 31 == 0 || y == 0 || x <= LIMIT / y
        ? of(digits(a) * digits(b), decimals(a) + decimals(b))
        : UNKNOWN;
  }

  static long divide(long a, long b) {
    if (!isNumber(a) || !isNumber(b) || digits(b) == 0) {
      return UNKNOWN;
    }
    long dividend = digits(a);
    for (int decimals = decimals(a) - decimals(b); Math.abs(dividend) < LIMIT; decimals++) {
      if (decimals >= 0 && dividend % digits(b) == 0) {
        return of(dividend / digits(b), decimals);
      }
      dividend *= 10;
    }
    return UNKNOWN;
  }

  /** Rounds half up, up or down to a number of decimals that is not negative. */
  static long round(long a, long places, RoundingMode mode) {
    if (!isNumber(a) || decimals(places) != 0 || places < 0 || digits(places) > MOST_DECIMALS) {
      return UNKNOWN;
    }
    int kept = (int) digits(places);
    if (decimals(a) <= kept) {
      return a;
    }
    long unit = TENS[decimals(a) - kept];
    long lift = mode == RoundingMode.HALF_UP ? unit / 2 : mode == RoundingMode.UP ? unit - 1 : 0;
    long size = (Math.abs(digits(a)) + lift) / unit;
    return of(a < 0 ? -size : size, kept);
  }

  static long min(long a, long b) {
    long gap = subtract(a, b);
    if (!isNumber(gap)) {
      return UNKNOWN;
    }
    return digits(gap) <= 0 ? a : b;
  }

  static long max(long a, long b) {
    long gap = subtract(a, b);
    if (!isNumber(gap)) {
      return UNKNOWN;
    }
    return digits(gap) >= 0 ? a : b;
  }
}
