package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ratebook.calc.Basis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DerivedRows;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.rows.AccountChanges;
import org.ratebook.calc.rows.RowAggregator;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.calc.rows.RowSums;
import org.ratebook.calc.rows.SumBases;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/**
 * Supplies the figures of worksheets that are calculated from a table's rows, each after those that
 * its rates depend on.
 */
final class RowWorksheets {
  /** The worksheets of one stage that add up one table share a reading of it. */
  private record Reading(int stage, Optional<RowSource> table) {}

  private final Map<String, WorksheetPlan> plans = new LinkedHashMap<>();
  private final Map<String, Integer> stages = new HashMap<>();
  private final WorksheetCatalog catalog;
  private final RowAggregator aggregator;
  private final Problems problems;

  RowWorksheets(
      List<WorksheetPlan> plans, WorksheetCatalog catalog, Progress progress, Problems problems) {
    plans.forEach(plan -> this.plans.put(plan.name(), plan));
    this.catalog = catalog;
    this.aggregator = new RowAggregator(plans, progress);
    this.problems = problems;
  }

  /**
   * Supplies them all, and returns the accounts of each spread. Each reading gets its figures
   * afresh, as the last has given more worksheets their keys.
   */
  List<AccountChanges> supply(Supplier<FigureValues> figures) {
    Map<Reading, List<WorksheetPlan>> readings = new LinkedHashMap<>();
    List<WorksheetPlan> inOrder =
        plans.values().stream()
            .filter(plan -> plan.rowPlan().isPresent())
            .sorted(Comparator.comparingInt(plan -> stage(plan.name())))
            .toList();
    for (WorksheetPlan plan : inOrder) {
      Reading reading = new Reading(stage(plan.name()), plan.rows().map(RowPlan.Rows::source));
      readings.computeIfAbsent(reading, first -> new ArrayList<>()).add(plan);
    }
    readings.forEach(
        (reading, its) -> {
          if (reading.table().isPresent()) {
            problems.run(() -> read(reading.table().get(), its, figures.get()));
          } else {
            its.forEach(plan -> problems.run(() -> spread(plan)));
          }
          its.stream()
              .map(this::worksheet)
              .filter(WorksheetState::awaitsRows)
              .forEach(WorksheetState::abandonRows);
        });
    return aggregator.accounts();
  }

  /** The most worksheets of rows on any path of references from this one. */
  private int stage(String name) {
    WorksheetPlan plan = plans.get(name);
    if (plan != null && stages.putIfAbsent(name, 0) == null) {
      int under = 0;
      for (String read : plan.worksheetsRead()) {
        under = Math.max(under, stage(read));
      }
      stages.put(name, under + (plan.rowPlan().isPresent() ? 1 : 0));
    }
    return stages.getOrDefault(name, 0);
  }

  private void read(RowSource source, List<WorksheetPlan> readers, FigureValues figures) {
    Set<FigureName> underRows = new HashSet<>();
    Optional<RowRule> underlying = Optional.empty();
    RowSource table = source;
    if (source instanceof DerivedRows derived) {
      WorksheetPlan plan = derived.underlying();
      underlying =
          Optional.of(
              new RowRule(plan, plan.rows().orElseThrow().source(), catalog, figures, problems));
      table =
          derived.derive(
              name -> {
                underRows.add(name);
                return figures.of(name);
              },
              underlying.get()::forEachRow);
    }
    List<RowRule> summed = listOrKeep(table, readers, figures);
    if (!summed.isEmpty()) {
      List<RowSums> sums = aggregator.addUp(table, summed, problems);
      underlying.stream().flatMap(SumBases::ratesOf).forEach(underRows::add);
      for (int i = 0; i < sums.size(); i++) {
        RowRule rule = summed.get(i);
        supply(catalog.worksheet(rule.name()), sums.get(i), new SumBases(rule, underRows)::of);
      }
    }
  }

  /**
   * Supplies the worksheets that list the rows, and returns the rules of those that add them up.
   */
  private List<RowRule> listOrKeep(
      RowSource table, List<WorksheetPlan> readers, FigureValues figures) {
    List<RowRule> summed = new ArrayList<>();
    for (WorksheetPlan plan : readers) {
      problems.run(
          () -> {
            RowRule rule = new RowRule(plan, table, catalog, figures, problems);
            if (rule.rows().isListed()) {
              RowListing.supply(worksheet(plan), rule, table);
              worksheet(plan).finishRows();
            } else {
              summed.add(rule);
            }
          });
    }
    return summed;
  }

  private void spread(WorksheetPlan plan) {
    RowPlan.Spread spread = (RowPlan.Spread) plan.rowPlan().orElseThrow();
    for (FigureName line : List.of(spread.current(), spread.proposed())) {
      if (!catalog.resolve(line, spread.place()).worksheet().dataIsSound()) {
        throw ProblemException.alreadyReported();
      }
    }
    Basis compared = Basis.of(List.of(spread.current().line(), spread.proposed().line()));
    supply(
        worksheet(plan),
        aggregator.spread(plan.name(), spread),
        figure -> figure.id().equals(RowPlan.Spread.ACCOUNTS) ? Basis.NOTHING : compared);
  }

  private static void supply(
      WorksheetState worksheet, RowSums sums, Function<FigureName, Basis> bases) {
    sums.axes().forEach(worksheet::add);
    for (RowSums.Sum sum : sums.sums()) {
      if (worksheet.line(sum.figure().id()).filter(LineDefinition::isInput).isPresent()) {
        worksheet.supplyFromRows(
            sum.figure(),
            sum.value().round(Decimals.CONTEXT),
            new Origin.Input(
                sum.source(), sum.place(), Optional.empty(), bases.apply(sum.figure())));
      }
    }
    worksheet.finishRows();
  }

  private WorksheetState worksheet(WorksheetPlan plan) {
    return catalog.worksheet(plan.name());
  }
}
