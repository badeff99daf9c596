package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourSeries;
import org.ratebook.source.hours.HourlyTable;

/** Each hour's costs: as given or, failing that, from the top of the hour's resource stack. */
record HourlyCosts(HourSeries<Given> given, Optional<Stacks> stacks) {
  static final List<String> COST_COLUMNS = List.of("incremental", "decremental");
  static final List<String> STACK_COLUMNS = List.of("resource", "mw", "cost");

  /** What a megawatt-hour more, or less, cost the provider in one hour. Either may be negative. */
  record Price(BigDecimal incremental, BigDecimal decremental) {}

  /** A row of the table of costs, in which either may be empty. */
  record Given(Optional<BigDecimal> incremental, Optional<BigDecimal> decremental, Place place) {}

  /**
   * The resource stacks of some hours.
   *
   * @param depth the figure that says how many MW of a stack are averaged
   * @param place where that figure is named
   */
  record Stacks(Map<Hour, ResourceStack> byHour, FigureName depth, Place place) {
    private Optional<BigDecimal> cost(Hour hour, FigureValues figures) {
      return Optional.ofNullable(byHour.get(hour)).map(stack -> stack.meanOfTop(mw(figures)));
    }

    private BigDecimal mw(FigureValues figures) {
      return figures
          .of(depth)
          .filter(mw -> mw.signum() > 0)
          .orElseThrow(
              () ->
                  new ProblemException(
                      place,
                      depth + " is not one number above zero",
                      "Name the figure that says how many MW of the stack to average."));
    }
  }

  /** The costs of the hours that some customers have. An hour with none is an error, told once. */
  Map<Hour, Price> of(List<Customer> customers, FigureValues figures) {
    Map<Hour, Place> needed = new HashMap<>();
    customers.stream()
        .flatMap(customer -> customer.resources().stream())
        .flatMap(resource -> resource.readings().stream())
        .forEach(reading -> needed.merge(reading.hour(), reading.place(), HourlyCosts::earlierRow));
    Problems problems = new Problems();
    Map<Hour, Price> costs = new HashMap<>();
    needed.forEach((hour, row) -> problems.run(() -> costs.put(hour, of(hour, row, figures))));
    if (costs.size() < needed.size()) {
      throw new ProblemException(problems.all());
    }
    return costs;
  }

  private Price of(Hour hour, Place neededBy, FigureValues figures) {
    Given row = given.at(hour).orElse(new Given(Optional.empty(), Optional.empty(), neededBy));
    Supplier<BigDecimal> fromStack =
        () ->
            stacks
                .flatMap(its -> its.cost(hour, figures))
                .orElseThrow(() -> noPrice(hour, row.place()));
    return new Price(
        row.incremental().orElseGet(fromStack), row.decremental().orElseGet(fromStack));
  }

  private static ProblemException noPrice(Hour hour, Place row) {
    return new ProblemException(
        row,
        "the hour beginning " + hour + " has no price",
        "Give its incremental and decremental cost in the table of costs, or its resource stack.");
  }

  private static Place earlierRow(Place one, Place other) {
    return one.line() <= other.line() ? one : other;
  }

  /** Reads the table of hourly costs. */
  static HourSeries<Given> readGiven(HourlyTable table) {
    Problems problems = new Problems();
    HourSeries<Given> hours = new HourSeries<>("the table");
    table.forEach(
        row ->
            hours.add(
                row.hour(),
                new Given(
                    row.values().optionalNumber("incremental"),
                    row.values().optionalNumber("decremental"),
                    row.place()),
                row.place()),
        problems);
    problems.throwIfErrors();
    return hours;
  }

  /** Reads the resource stacks that stand in for its gaps. */
  static Map<Hour, ResourceStack> readStacks(HourlyTable table) {
    Problems problems = new Problems();
    Map<String, HourSeries<ResourceStack.Block>> resources = new HashMap<>();
    Map<Hour, ResourceStack> stacks = new HashMap<>();
    table.forEach(
        row -> {
          Hour hour = row.hour();
          ResourceStack.Block block =
              new ResourceStack.Block(row.values().notNegative("mw"), row.values().number("cost"));
          resources
              .computeIfAbsent(
                  row.values().text("resource"), name -> new HourSeries<>("\"" + name + "\""))
              .add(hour, block, row.place());
          stacks.computeIfAbsent(hour, first -> new ResourceStack(row.place())).add(block);
        },
        problems);
    problems.throwIfErrors();
    return stacks;
  }
}
