package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Optional;

/** The lines of the row in hand: each a small decimal, a large one or blank. */
final class Values {
  private final long[] small;
  private final BigDecimal[] large;

  Values(int lines) {
    small = new long[lines];
    large = new BigDecimal[lines];
  }

  /** For each line its small decimal, which is unknown if the value is a large one. */
  long[] small() {
    return small;
  }

  void set(int line, Optional<BigDecimal> value) {
    small[line] = value.isPresent() ? Small.of(value.get()) : Small.BLANK;
    large[line] = value.orElse(BigDecimal.ZERO);
  }

  Optional<BigDecimal> get(int line) {
    if (small[line] == Small.BLANK) {
      return Optional.empty();
    }
    return Optional.of(Small.isNumber(small[line]) ? Small.toDecimal(small[line]) : large[line]);
  }
}
