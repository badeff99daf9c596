package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Optional;

/** The values of the current row: each a packed decimal, a larger one or blank. */
final class RowValues {
  private final long[] packed;
  private final BigDecimal[] large;

  RowValues(int lines) {
    packed = new long[lines];
    large = new BigDecimal[lines];
  }

  /** For each line its packed decimal, which is unknown if the value is a large one. */
  long[] packed() {
    return packed;
  }

  void set(int line, Optional<BigDecimal> value) {
    packed[line] = value.isPresent() ? PackedDecimal.of(value.get()) : PackedDecimal.BLANK;
    large[line] = value.orElse(BigDecimal.ZERO);
  }

  Optional<BigDecimal> get(int line) {
    if (packed[line] == PackedDecimal.BLANK) {
      return Optional.empty();
    }
    return Optional.of(
        PackedDecimal.isNumber(packed[line]) ? PackedDecimal.toDecimal(packed[line]) : large[line]);
  }
}
