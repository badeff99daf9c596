package org.ratebook.render.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Chart;

/** The values at the two ends of an axis. */
record AxisRange(BigDecimal low, BigDecimal high) {
  static AxisRange ofBars(Chart chart) {
    return of(chart.bars().flatMap(bar -> Stream.of(bar.from(), bar.to())).toList());
  }

  static AxisRange ofScale(Chart chart) {
    return of(chart.scale().stream().map(Chart.Tick::value).toList());
  }

  private static AxisRange of(List<BigDecimal> values) {
    return new AxisRange(Collections.min(values), Collections.max(values));
  }

  /** How far along a value lies, from 0 to 1. */
  float share(BigDecimal value) {
    BigDecimal length = high.subtract(low);
    return length.signum() == 0
        ? 0
        : value.subtract(low).divide(length, MathContext.DECIMAL32).floatValue();
  }
}
