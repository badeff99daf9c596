package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Optional;

/** The lines of the row in hand: each a small decimal, a large one or blank. */
final class RowValues {
  private final long[] small;
  private final BigDecimal[] large;

  RowValues(int lines) {
    small = new long[lines];
    large = new BigDecimal[lines];
  }

  /** For each line its small decimal, which is unknown if the value is a large one. */
  long[] small() {
    return small;
  }

  void set(int line, Optional<BigDecimal> value) {
    small[line] = value.isPresent() ? PackedDecimal.of(value.get()) : PackedDecimal.BLANK;
    large[line] = value.orElse(BigDecimal.ZERO);
  }

  Optional<BigDecimal> get(int line) {
    if (small[line] == PackedDecimal.BLANK) {
      return Optional.empty();
    }
    return Optional.of(
        PackedDecimal.isNumber(small[line]) ? PackedDecimal.toDecimal(small[line]) : large[line]);
  }
}
