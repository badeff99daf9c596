package org.ratebook.source.peaks;

import java.math.BigDecimal;
import java.util.List;
import org.ratebook.source.hours.Hour;

/**
 * The demand in one hour, in kilowatts.
 *
 * @param classes one for each class, in the same order every hour
 */
public record HourlyLoad(Hour hour, BigDecimal system, List<BigDecimal> classes) {
  public HourlyLoad {
    classes = List.copyOf(classes);
  }
}
