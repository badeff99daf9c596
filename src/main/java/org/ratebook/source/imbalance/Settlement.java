package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DerivedRows;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.source.hours.Hour;

/** The rows of a worksheet of imbalance: each customer's hours, summed from its resources'. */
public final class Settlement implements DerivedRows {
  public static final String CUSTOMER = "customer";
  public static final String MONTH = "month";

  /** The sums of one hour, and a row that they came from. */
  private record HourSums(List<BigDecimal> amounts, Place place) {}

  private final Place file;
  private final Model resourceModel;
  private final Map<String, String> uses;
  private final List<ResourceSum> resourceSums;
  private final List<Customer> customers;
  private final HourlyCosts costs;

  /**
   * A settlement of the hours in a file.
   *
   * @param uses for a worksheet that the models name, the one to read in its place
   */
  Settlement(
      Place file,
      Model hourModel,
      Model resourceModel,
      Map<String, String> uses,
      List<Customer> customers,
      HourlyCosts costs) {
    this.file = file;
    this.resourceModel = resourceModel;
    this.uses = Map.copyOf(uses);
    this.resourceSums = ResourceSum.of(hourModel, resourceModel);
    this.customers = List.copyOf(customers);
    this.costs = costs;
  }

  /** The settlement that a worksheet adds up, if it is one of imbalance. */
  public static Optional<Settlement> of(WorksheetPlan plan) {
    return plan.rows()
        .map(RowPlan.Rows::source)
        .filter(Settlement.class::isInstance)
        .map(Settlement.class::cast);
  }

  /** These rows, added up by customer and month. */
  RowPlan.Rows byMonth() {
    return RowPlan.Rows.of(this, List.of(CUSTOMER, HourlyTables.HOUR), List.of(CUSTOMER, MONTH));
  }

  /** A worksheet that lists the hours of a table. */
  WorksheetPlan listing(String name, Model model, DataTable hours) {
    return WorksheetPlan.of(name, model, 0, uses, file)
        .withRows(RowPlan.Rows.of(RowSource.of(hours), List.of(HourlyTables.HOUR), List.of()));
  }

  Model resourceModel() {
    return resourceModel;
  }

  List<ResourceSum> resourceSums() {
    return resourceSums;
  }

  HourlyCosts costs() {
    return costs;
  }

  public Optional<Customer> customer(String name) {
    return customers.stream().filter(customer -> customer.name().equals(name)).findFirst();
  }

  @Override
  public Place file() {
    return file;
  }

  @Override
  public List<String> worksheetsRead() {
    return Stream.concat(
            resourceModel.worksheetsNamed().stream().map(name -> uses.getOrDefault(name, name)),
            costs.stacks().stream().map(stacks -> stacks.depth().worksheet()))
        .toList();
  }

  @Override
  public WorksheetPlan underlying() {
    return listing("resource", resourceModel, HourlyTables.ofNoResource(file));
  }

  /** One customer's hours are in memory at a time. */
  @Override
  public RowSource derive(FigureValues figures, Evaluator underlying) {
    Map<Hour, HourlyCosts.Price> prices = costs.of(customers, figures);
    return RowSource.ofParts(
        file,
        headings(),
        () -> customers.stream().map(customer -> hours(customer, prices, underlying)));
  }

  private List<List<DataTable.Cell>> hours(
      Customer customer, Map<Hour, HourlyCosts.Price> prices, Evaluator underlying) {
    Map<Hour, HourSums> hours = new TreeMap<>();
    for (Resource resource : customer.resources()) {
      Iterator<MeterReading> readings = resource.readings().iterator();
      underlying.forEachRow(
          RowSource.of(
              HourlyTables.ofResource(file, customer, resource, prices, MeterReading::place)),
          resourceSums.stream().map(ResourceSum::line).toList(),
          results -> {
            MeterReading reading = readings.next();
            List<BigDecimal> sums =
                hours.computeIfAbsent(reading.hour(), first -> zeros(reading)).amounts();
            for (int i = 0; i < sums.size(); i++) {
              if (resourceSums.get(i).includes(resource)) {
                sums.set(i, sums.get(i).add(results.get(i)));
              }
            }
          });
    }
    return hours.entrySet().stream()
        .map(hour -> row(customer, hour.getKey(), hour.getValue()))
        .toList();
  }

  private HourSums zeros(MeterReading first) {
    return new HourSums(
        new ArrayList<>(Collections.nCopies(resourceSums.size(), BigDecimal.ZERO)), first.place());
  }

  private static List<DataTable.Cell> row(Customer customer, Hour hour, HourSums sums) {
    return DataTable.row(
        sums.place(),
        Stream.concat(
            Stream.of(customer.name(), hour.month().toString(), hour.toString()),
            sums.amounts().stream().map(Decimals::plain)));
  }

  @Override
  public List<DataTable.Cell> headings() {
    return DataTable.row(
        file,
        Stream.concat(
            Stream.of(CUSTOMER, MONTH, HourlyTables.HOUR),
            resourceSums.stream().map(ResourceSum::input)));
  }

  @Override
  public void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced) {
    throw new IllegalStateException(file + " has not been given its resource model");
  }
}
