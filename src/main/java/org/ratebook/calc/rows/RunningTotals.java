package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Running totals by number, which lose nothing and so are the same in any order. */
final class RunningTotals {
  private long[] small = new long[16];
  private final Map<Integer, BigDecimal> overflow = new HashMap<>();

  /** Adds one of a row's lines, unless it is blank. */
  void add(int total, RowValues values, int line) {
    long value = values.small()[line];
    if (PackedDecimal.isNumber(value)) {
      add(total, value);
    } else if (value != PackedDecimal.BLANK) {
      overflow.merge(total, values.get(line).orElseThrow(), BigDecimal::add);
    }
  }

  void add(int total, long number) {
    if (total >= small.length) {
      small = Arrays.copyOf(small, total + total / 2);
    }
    long sum = PackedDecimal.add(small[total], number);
    if (sum == PackedDecimal.UNKNOWN) {
      overflow.merge(total, PackedDecimal.toDecimal(small[total]), BigDecimal::add);
      sum = number;
    }
    small[total] = sum;
  }

  BigDecimal get(int total) {
    BigDecimal part =
        total < small.length ? PackedDecimal.toDecimal(small[total]) : BigDecimal.ZERO;
    BigDecimal rest = overflow.isEmpty() ? null : overflow.get(total);
    return rest == null ? part : part.add(rest);
  }
}
