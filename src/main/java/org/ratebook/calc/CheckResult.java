package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.List;

/**
 * One of a model's checks, for one combination of keys. A failed check stops the build, so the
 * checks that reach an output have either passed or could not be run.
 *
 * @param within how far apart the two sides may be and still count as equal
 * @param ran false when a side depends on an unavailable input
 */
public record CheckResult(
    String label, List<String> keys, Term.Operation comparison, BigDecimal within, boolean ran) {
  public CheckResult {
    keys = List.copyOf(keys);
  }
}
