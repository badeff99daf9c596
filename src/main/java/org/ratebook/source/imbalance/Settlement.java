package org.ratebook.source.imbalance;

import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DerivedRows;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of a worksheet of imbalance: one for each hour of each customer. */
public final class Settlement implements RowSource, DerivedRows {
  public static final String CUSTOMER = "customer";
  public static final String MONTH = "month";

  private final Place file;
  private final Model resourceModel;
  private final Map<String, String> uses;
  private final List<ResourceSum> shares;
  private final List<Customer> customers;
  private final HourlyCosts costs;

  /**
   * A settlement of the hours in a file.
   *
   * @param uses for a worksheet that the models name, the one to read in its place
   */
  public Settlement(
      Place file,
      Model hourModel,
      Model resourceModel,
      Map<String, String> uses,
      List<Customer> customers,
      HourlyCosts costs) {
    this.file = file;
    this.resourceModel = resourceModel;
    this.uses = Map.copyOf(uses);
    this.shares = ResourceSum.of(hourModel, resourceModel);
    this.customers = List.copyOf(customers);
    this.costs = costs;
  }

  /** The settlement that a worksheet adds up, if it is one of imbalance. */
  public static Optional<Settlement> of(WorksheetPlan plan) {
    return plan.rerun().orElse(null) instanceof RowPlan.Rows rows
            && rows.source() instanceof Settlement settlement
        ? Optional.of(settlement)
        : Optional.empty();
  }

  /** These rows, added up by customer and month. */
  public RowPlan.Rows byMonth() {
    return rows(this, List.of(CUSTOMER, HourlyTables.HOUR), List.of(CUSTOMER, MONTH));
  }

  private static RowPlan.Rows rows(RowSource source, List<String> key, List<String> sumBy) {
    return new RowPlan.Rows(
        source, key, sumBy, Set.of(), Map.of(), new BusinessDays(Set.of())::includes);
  }

  /** A worksheet that lists the hours of a table. */
  WorksheetPlan listing(String name, Model model, DataTable hours) {
    RowPlan listed = rows(RowSource.of(hours), List.of(HourlyTables.HOUR), List.of());
    return new WorksheetPlan(
        name,
        model,
        0,
        uses,
        List.of(),
        Optional.empty(),
        List.of(),
        Optional.of(listed),
        Optional.empty(),
        file);
  }

  Model resourceModel() {
    return resourceModel;
  }

  List<ResourceSum> shares() {
    return shares;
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
  public RowSource given(
      Function<FigureName, Optional<BigDecimal>> figures,
      BiFunction<WorksheetPlan, RowSource, RowRule> rules) {
    DataTable none = HourlyTables.ofNoResource(file);
    RowRule rule = rules.apply(listing("resource", resourceModel, none), RowSource.of(none));
    return new CustomerHours(file, customers, costs.of(customers, figures), rule, shares);
  }

  @Override
  public List<DataTable.Cell> headings() {
    return CustomerHours.headings(shares, file);
  }

  @Override
  public void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced) {
    throw new IllegalStateException(file + " has not been given its resource model");
  }
}
