package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An array of exact running totals, which are the same in any order of addition. */
final class RunningTotals {
  private long[] packed = new long[16];
  private final Map<Integer, BigDecimal> overflow = new HashMap<>();

  /** Adds one of a row's lines, unless it is blank. */
  void add(int total, RowValues values, int line) {
    long value = values.packed()[line];
    if (PackedDecimal.isNumber(value)) {
      add(total, value);
    } else if (value != PackedDecimal.BLANK) {
      overflow.merge(total, values.get(line).orElseThrow(), BigDecimal::add);
    }
  }

  void add(int total, long number) {
    if (total >= packed.length) {
      packed = Arrays.copyOf(packed, total + total / 2);
    }
    long sum = PackedDecimal.add(packed[total], number);
    if (sum == PackedDecimal.UNKNOWN) {
      overflow.merge(total, PackedDecimal.toDecimal(packed[total]), BigDecimal::add);
      sum = number;
    }
    packed[total] = sum;
  }

  BigDecimal get(int total) {
    BigDecimal part =
        total < packed.length ? PackedDecimal.toDecimal(packed[total]) : BigDecimal.ZERO;
    BigDecimal rest = overflow.isEmpty() ? null : overflow.get(total);
    return rest == null ? part : part.add(rest);
  }
}
