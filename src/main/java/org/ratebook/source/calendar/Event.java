package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An event of the calendar, with the date on which it falls.
 *
 * @param basis how the day was found, in words
 */
public record Event(EventRule rule, LocalDate date, String basis) {
  /** "Protocols, section 2: October 1, or the next business day". */
  public String authority() {
    return Stream.of(rule.source(), basis)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }
}
