package org.ratebook.source.imbalance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourSeries;

/** Collects and checks the hourly rows of one resource of one customer. */
final class Meter {
  private final String name;
  private final String description;

  /** A row with a bad figure still holds its hour, which is then not reported as missing too. */
  private final Map<String, HourSeries<Optional<MeterReading>>> byService = new TreeMap<>();

  /** The hours that it has under any service. */
  private final HourSeries<Hour> hours;

  private final Map<Resource.Kind, Place> kinds = new LinkedHashMap<>();
  private boolean everyHourIsKnown = true;

  Meter(String customer, String name) {
    this.name = name;
    this.description = "\"" + name + "\" of " + customer;
    this.hours = new HourSeries<>(description);
  }

  void add(Hour hour, String service, Optional<MeterReading> reading, Place place) {
    byService
        .computeIfAbsent(service, first -> new HourSeries<>(description))
        .add(hour, reading, place);
    if (hours.at(hour).isEmpty()) {
      hours.add(hour, hour, place);
    }
  }

  /** Notes a row whose time stamp could not be read, and which may be any hour that is missing. */
  void addUnknownHour() {
    everyHourIsKnown = false;
  }

  void requireOneKind(Resource.Kind kind, Place place) {
    kinds.putIfAbsent(kind, place);
    Map.Entry<Resource.Kind, Place> first = kinds.entrySet().iterator().next();
    if (first.getKey() != kind) {
      throw new ProblemException(
          place,
          description + " is of another kind in row " + first.getValue().line(),
          "Give a resource one kind, or give the two resources different names.");
    }
  }

  void requireEveryHour(Problems problems) {
    if (everyHourIsKnown) {
      hours.requireUnbroken(problems);
    }
  }

  /** One for each service, of a meter whose rows have no errors. */
  Stream<Resource> resources() {
    return byService.entrySet().stream()
        .map(
            service ->
                new Resource(
                    name,
                    service.getKey(),
                    kinds.keySet().iterator().next(),
                    service.getValue().rows().stream().map(Optional::orElseThrow).toList()));
  }

  /** Service may be bought by the hour, but so may its name have been mistyped or left out. */
  void warnOfPartialServices(Problems problems) {
    int all = hours.rows().size();
    byService.forEach(
        (service, its) -> {
          if (its.rows().size() < all) {
            problems.warning(
                its.placeOf(its.first()),
                "%s has the service \"%s\" in only %d of its %d hours"
                    .formatted(description, service, its.rows().size(), all),
                "Correct the service, or add rows of zeros for the hours in which it was not"
                    + " taken.");
          }
        });
  }

  /**
   * Schedule 4 sets no floor, but a load below zero is more often a reversed sign than an export.
   */
  void warnOfNegativeLoad(Problems problems) {
    resources()
        .filter(resource -> resource.kind() == Resource.Kind.LOAD)
        .flatMap(load -> load.readings().stream())
        .filter(reading -> reading.actual().signum() < 0)
        .findFirst()
        .ifPresent(
            reading ->
                problems.warning(
                    reading.place(),
                    "actual_mwh is negative for the load " + description + ", first in this row",
                    "It is settled as energy sent to the system. If it was energy taken, correct"
                        + " the sign."));
  }

  /** A resource may join or leave at midnight. At any other time, some of its rows are missing. */
  void requireWholeDaysWithin(Hour first, Hour last, Problems problems) {
    if (!first().equals(first) && !first().beginsDay()) {
      missing(first(), "before", problems);
    }
    if (!last().equals(last) && !last().plus(1).beginsDay()) {
      missing(last(), "after", problems);
    }
  }

  private void missing(Hour edge, String side, Problems problems) {
    problems.error(
        hours.placeOf(edge),
        "%s is missing that day's hours %s this row's, which begins %s"
            .formatted(description, side, edge),
        "Add a row for each hour, with zeros where nothing flowed. A resource may join or leave"
            + " within the period only at midnight.");
  }

  /** A resource may join or leave within the period, but so may a table have lost whole days. */
  void warnIfShorterThan(Hour first, Hour last, Problems problems) {
    if (!first().equals(first) || !last().equals(last)) {
      problems.warning(
          hours.placeOf(first().equals(first) ? last() : first()),
          "%s has only the hours beginning %s to %s, of a period from %s to %s"
              .formatted(description, first(), last(), first, last),
          "Add the missing hours, with zeros for any in which it took no service.");
    }
  }

  Hour first() {
    return hours.first();
  }

  Hour last() {
    return hours.last();
  }
}
