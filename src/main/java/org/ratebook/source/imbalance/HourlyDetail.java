package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Line;
import org.ratebook.calc.Names;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.source.hours.Hour;

/**
 * One customer's month as worksheets: one for each resource, and one of the customer's hours whose
 * formulas read them.
 */
public final class HourlyDetail {
  /** A row's number would say something of the other customers' rows above it. */
  private static final Place UNDISCLOSED = Place.of("");

  private record Tab(Resource resource, Worksheet worksheet, List<Line> lines) {
    Tab(Resource resource, Worksheet worksheet) {
      this(resource, worksheet, worksheet.lines());
    }
  }

  private final WorksheetPlan plan;
  private final Settlement settlement;
  private final Function<WorksheetPlan, Worksheet> calculator;
  private final List<Tab> tabs = new ArrayList<>();
  private final Worksheet hours;

  /**
   * Works the month out.
   *
   * @param plan a worksheet that adds up a settlement
   * @param customer with only that month's readings
   * @param figures the filing's
   */
  public HourlyDetail(
      WorksheetPlan plan,
      Customer customer,
      FigureValues figures,
      Function<WorksheetPlan, Worksheet> calculator) {
    this.plan = plan;
    this.settlement = Settlement.of(plan).orElseThrow();
    this.calculator = calculator;
    Map<Hour, HourlyCosts.Price> costs = settlement.costs().of(List.of(customer), figures);
    customer.resources().forEach(resource -> tabs.add(tab(customer, resource, costs)));
    this.hours = hours(costs.keySet().stream().sorted().map(Hour::toString).toList());
  }

  /** The customer's hours, and then each resource's. */
  public List<Worksheet> worksheets() {
    return Stream.concat(Stream.of(hours), tabs.stream().map(Tab::worksheet)).toList();
  }

  /** The month's sums, which were values, as references to the totals of the hours. */
  public Worksheet linked(Worksheet sums) {
    return sums.excerpt(sums.label(), sums.title(), sums.entriesWith(this::linkedToHours));
  }

  private Line linkedToHours(Line line) {
    Optional<Line> total = hours.line(line.id());
    if (total.isEmpty()) {
      return line;
    }
    Term term = new Term.Reference(total.get().name().withKeys(List.of(Axis.TOTAL)));
    return computed(line, hours.label() + " " + total.get().number() + " total", keys -> term);
  }

  private Tab tab(Customer customer, Resource resource, Map<Hour, HourlyCosts.Price> costs) {
    long number =
        tabs.stream().filter(tab -> tab.resource().isLoad() == resource.isLoad()).count() + 1;
    boolean isOnlyLoad =
        resource.isLoad() && customer.resources().stream().filter(Resource::isLoad).count() == 1;
    String id = isOnlyLoad ? "load" : (resource.isLoad() ? "load_" : "generator_") + number;
    Worksheet listed =
        calculator.apply(
            settlement.listing(
                plan.name() + "_" + id,
                settlement.resourceModel(),
                HourlyTables.ofResource(
                    UNDISCLOSED, customer, resource, costs, reading -> UNDISCLOSED)));
    return new Tab(resource, listed.excerpt(Names.inWords(id), resource.title(), listed.entries()));
  }

  private Worksheet hours(List<String> keys) {
    List<ResourceSum> resourceSums = settlement.resourceSums();
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (String hour : keys) {
      Stream<String> sums = resourceSums.stream().map(sum -> Decimals.plain(value(sum, hour)));
      rows.add(DataTable.row(UNDISCLOSED, Stream.concat(Stream.of(hour), sums)));
    }
    List<String> headings =
        Stream.concat(Stream.of(HourlyTables.HOUR), resourceSums.stream().map(ResourceSum::input))
            .toList();
    Worksheet listed =
        calculator.apply(
            settlement.listing(
                plan.name() + "_hours",
                plan.model(),
                HourlyTables.of(UNDISCLOSED, headings, rows)));
    List<WorksheetEntry> entries = listed.entriesWith(this::linkedToResources);
    return listed.excerpt(listed.label(), "Charges After Offsetting", entries);
  }

  private Line linkedToResources(Line line) {
    for (ResourceSum sum : settlement.resourceSums()) {
      if (sum.input().equals(line.id())) {
        return computed(line, reference(sum), hour -> term(sum, hour.get(0)));
      }
    }
    return line;
  }

  private List<Figure> parts(ResourceSum sum, String hour) {
    List<Figure> parts = new ArrayList<>();
    for (Tab tab : tabs) {
      if (sum.includes(tab.resource())) {
        line(tab, sum).figure(List.of(hour)).ifPresent(parts::add);
      }
    }
    return parts;
  }

  private static Line line(Tab tab, ResourceSum sum) {
    return tab.lines().get(sum.line());
  }

  private BigDecimal value(ResourceSum sum, String hour) {
    return parts(sum, hour).stream()
        .map(figure -> figure.value().orElseThrow())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Term term(ResourceSum sum, String hour) {
    List<Term> parts =
        parts(sum, hour).stream().<Term>map(it -> new Term.Reference(it.name())).toList();
    return parts.size() == 1 ? parts.get(0) : new Term.Aggregate(FormulaFunction.SUM, parts);
  }

  private String reference(ResourceSum sum) {
    List<Tab> its = tabs.stream().filter(tab -> sum.includes(tab.resource())).toList();
    String kind = sum.ofLoad() ? "load" : "generator";
    if (its.isEmpty()) {
      return "No " + kind;
    }
    return (its.size() == 1 ? its.get(0).worksheet().label() : "Sum of each " + kind + "'s")
        + " "
        + line(its.get(0), sum).number();
  }

  /** The line with a formula, which gives the same value, in place of each input. */
  private static Line computed(Line line, String reference, Function<List<String>, Term> formula) {
    Map<List<String>, Figure> figures = new LinkedHashMap<>(line.figures());
    figures.replaceAll(
        (keys, figure) ->
            figure.origin() instanceof Origin.Input
                ? figure.withOrigin(new Origin.Computed(formula.apply(keys), "", UNDISCLOSED))
                : figure);
    return line.with(reference, figures);
  }
}
