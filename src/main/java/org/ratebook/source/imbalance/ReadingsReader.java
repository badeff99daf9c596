package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.io.table.TableColumns;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourlyTable;

/** Reads the table of schedules and meter readings. */
final class ReadingsReader {
  static final List<String> COLUMNS =
      List.of("customer", "resource", "kind", "scheduled_mwh", "actual_mwh", "directed");

  /** The one column that a table may leave out. */
  static final String SERVICE = "service";

  private static final List<String> KINDS =
      Stream.of(Resource.Kind.values()).map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList();
  private static final List<String> YES_OR_NO = List.of("yes", "no");

  private final Map<String, Map<String, Meter>> meters = new HashMap<>();
  private final Map<String, Place> firstRows = new HashMap<>();
  private final Map<String, String> services = new HashMap<>();
  private final Problems found = new Problems();

  private ReadingsReader() {}

  /**
   * The customers that have hours, in the order of their accounts.
   *
   * @param accounts none if their table has errors, when only this table's are looked for
   */
  static List<Customer> read(
      HourlyTable table, Optional<Map<String, Account>> accounts, Problems problems) {
    ReadingsReader reader = new ReadingsReader();
    table.forEach(reader::add, reader.found);
    List<Meter> all =
        reader.meters.values().stream().flatMap(its -> its.values().stream()).toList();
    all.forEach(meter -> meter.requireEveryHour(reader.found));
    accounts.ifPresent(reader::requireKnownCustomers);
    reader.found.throwIfErrors();
    if (all.isEmpty()) {
      throw new ProblemException(
          table.place(), "the table has no hours", "Add a row for each resource and hour.");
    }
    Hour first = Collections.min(all.stream().map(Meter::first).toList());
    Hour last = Collections.max(all.stream().map(Meter::last).toList());
    all.forEach(meter -> meter.requireWholeDaysWithin(first, last, reader.found));
    reader.found.throwIfErrors();
    for (Meter meter : all) {
      meter.warnIfShorterThan(first, last, problems);
      meter.warnOfPartialServices(problems);
      meter.warnOfNegativeLoad(problems);
    }
    return accounts.orElseThrow(ProblemException::alreadyReported).values().stream()
        .flatMap(account -> reader.customer(account, problems).stream())
        .toList();
  }

  private void add(HourlyTable.Row timed) {
    TableColumns.Row row = timed.values();
    Optional<Hour> hour = found.attempt(timed::hour);
    Optional<BigDecimal> scheduled = found.attempt(() -> row.notNegative("scheduled_mwh"));
    Optional<BigDecimal> actual = found.attempt(() -> row.number("actual_mwh"));
    Optional<Boolean> directed =
        found.attempt(() -> row.oneOf("directed", YES_OR_NO).equals("yes"));
    Meter meter = meter(row);
    found.run(
        () ->
            meter.requireOneKind(
                Resource.Kind.valueOf(row.oneOf("kind", KINDS).toUpperCase(Locale.ROOT)),
                row.cell("kind").place()));
    if (hour.isEmpty()) {
      meter.addUnknownHour();
      return;
    }
    meter.add(
        hour.get(),
        service(row),
        scheduled.isPresent() && actual.isPresent() && directed.isPresent()
            ? Optional.of(
                new MeterReading(
                    hour.get(), scheduled.get(), actual.get(), directed.get(), timed.place()))
            : Optional.empty(),
        timed.place());
  }

  /** As it is first spelled, so that a change of capitals does not make a second service. */
  private String service(TableColumns.Row row) {
    String typed = row.find(SERVICE).map(cell -> cell.text()).orElse("");
    return services.computeIfAbsent(typed.toLowerCase(Locale.ROOT), first -> typed);
  }

  private Meter meter(TableColumns.Row row) {
    String customer = row.text("customer");
    firstRows.putIfAbsent(customer, row.cell("customer").place());
    return meters
        .computeIfAbsent(customer, first -> new HashMap<>())
        .computeIfAbsent(row.text("resource"), resource -> new Meter(customer, resource));
  }

  private void requireKnownCustomers(Map<String, Account> accounts) {
    firstRows.forEach(
        (name, row) ->
            found.requireKnown(
                name, accounts.keySet(), row, "\"" + name + "\" is not in the table of customers"));
  }

  private Optional<Customer> customer(Account account, Problems problems) {
    Map<String, Meter> its = meters.get(account.name());
    if (its == null) {
      problems.warning(
          account.place(),
          "\"" + account.name() + "\" has no hours, so it gets no statement",
          "Add its hours, or remove this row.");
      return Optional.empty();
    }
    return Optional.of(
        Customer.of(
            account.name(),
            account.lossFactor(),
            its.values().stream().flatMap(Meter::resources).toList()));
  }
}
