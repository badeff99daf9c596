package org.ratebook.source.imbalance;

import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.rows.RowEvaluator;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.source.hours.Hour;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Each customer's hours, summed from its resources' one customer at a time. */
final class CustomerHours implements RowSource {
  /** The sums of one hour, and a row that they came from. */
  private record Sums(List<BigDecimal> byShare, Place place) {}

  private final Place file;
  private final List<Customer> customers;
  private final Map<Hour, HourlyCost> costs;
  private final RowRule resourceRule;
  private final List<ResourceSum> shares;

  CustomerHours(
      Place file,
      List<Customer> customers,
      Map<Hour, HourlyCost> costs,
      RowRule resourceRule,
      List<ResourceSum> shares) {
    this.file = file;
    this.customers = customers;
    this.costs = costs;
    this.resourceRule = resourceRule;
    this.shares = shares;
  }

  static List<DataTable.Cell> headings(List<ResourceSum> shares, Place file) {
    return HourlyTables.row(
        Stream.concat(
            Stream.of(Settlement.CUSTOMER, Settlement.MONTH, HourlyTables.HOUR),
            shares.stream().map(ResourceSum::input)),
        file);
  }

  @Override
  public Place file() {
    return file;
  }

  @Override
  public List<DataTable.Cell> headings() {
    return headings(shares, file);
  }

  @Override
  public void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced) {
    for (Customer customer : customers) {
      Map<Hour, Sums> hours = new TreeMap<>();
      customer.resources().forEach(resource -> add(customer, resource, hours));
      List<List<DataTable.Cell>> rows = new ArrayList<>();
      hours.forEach((hour, sums) -> rows.add(row(customer, hour, sums)));
      RowSource.of(new DataTable(file, headings(), rows)).read(reader, malformed, advanced);
    }
  }

  private void add(Customer customer, Resource resource, Map<Hour, Sums> hours) {
    Iterator<MeterReading> readings = resource.readings().iterator();
    RowEvaluator.work(
        resourceRule,
        RowSource.of(HourlyTables.ofResource(file, customer, resource, costs, MeterReading::place)),
        shares.stream().map(ResourceSum::line).toList(),
        results -> {
          MeterReading reading = readings.next();
          List<BigDecimal> sums =
              hours.computeIfAbsent(reading.hour(), first -> zeros(reading)).byShare;
          for (int i = 0; i < sums.size(); i++) {
            if (shares.get(i).includes(resource)) {
              sums.set(i, sums.get(i).add(results.get(i)));
            }
          }
        });
  }

  private Sums zeros(MeterReading first) {
    return new Sums(
        new ArrayList<>(Collections.nCopies(shares.size(), BigDecimal.ZERO)), first.place());
  }

  private static List<DataTable.Cell> row(Customer customer, Hour hour, Sums sums) {
    return HourlyTables.row(
        Stream.concat(
            Stream.of(customer.name(), hour.month().toString(), hour.toString()),
            sums.byShare.stream().map(Decimals::plain)),
        sums.place);
  }
}
