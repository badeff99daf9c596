package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import org.ratebook.calc.BusinessDays;

/**
 * A period that starts when something happens, such as the receipt of a request. Settings call it a
 * clock.
 *
 * @param description what is due at its end
 * @param cutoff what is received after this time of day counts from the next business day
 */
record ResponsePeriod(
    String description, String source, DayCount dayCount, Optional<LocalTime> cutoff) {
  LocalDate firstDay(LocalDateTime received, BusinessDays businessDays) {
    return cutoff.filter(received.toLocalTime()::isAfter).isPresent()
        ? businessDays.plus(received.toLocalDate(), 1)
        : received.toLocalDate();
  }
}
