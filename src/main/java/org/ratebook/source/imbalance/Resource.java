package org.ratebook.source.imbalance;

import java.time.YearMonth;
import java.util.List;

/**
 * A load or a generator under one tariff service, with its readings in order of time.
 *
 * @param service empty if the table does not name one
 */
record Resource(String name, String service, Kind kind, List<MeterReading> readings) {

  /** What is scheduled and metered. Load is settled under Schedule 4, and the others under 9. */
  enum Kind {
    LOAD,
    GENERATOR,
    INTERMITTENT
  }

  boolean isLoad() {
    return kind == Kind.LOAD;
  }

  String title() {
    return service.isEmpty() ? name : name + " (" + service + ")";
  }

  /** The resource with only one month's readings, of which it may have none. */
  Resource in(YearMonth month) {
    return new Resource(
        name,
        service,
        kind,
        readings.stream().filter(each -> each.hour().month().equals(month)).toList());
  }
}
