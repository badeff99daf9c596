package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import org.ratebook.problem.Place;
import org.ratebook.source.hours.Hour;

/** One hour's schedule and meter reading, in MWh. */
public record Reading(
    Hour hour, BigDecimal scheduled, BigDecimal actual, boolean directed, Place place) {

  Reading plus(Reading other) {
    return new Reading(
        hour,
        scheduled.add(other.scheduled),
        actual.add(other.actual),
        directed || other.directed,
        place);
  }
}
