package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import org.ratebook.problem.Place;
import org.ratebook.source.hours.Hour;

/** One hour's schedule and meter reading, in MWh. */
record MeterReading(
    Hour hour, BigDecimal scheduled, BigDecimal actual, boolean directed, Place place) {

  MeterReading plus(MeterReading other) {
    return new MeterReading(
        hour,
        scheduled.add(other.scheduled),
        actual.add(other.actual),
        directed || other.directed,
        place);
  }
}
