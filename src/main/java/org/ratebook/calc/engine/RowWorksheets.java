package org.ratebook.calc.engine;

import org.ratebook.calc.Basis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DerivedRows;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.calc.rows.RowSums;
import org.ratebook.calc.rows.SumBases;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

import java.math.BigDecimal;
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

/** Supplies the worksheets that rest on rows, each after those that its rates depend on. */
final class RowWorksheets {
  /** The worksheets of one stage that add up one table share a reading of it. */
  private record Reading(int stage, Optional<RowSource> table) {}

  private final Map<String, WorksheetPlan> plans = new LinkedHashMap<>();
  private final Map<String, Integer> stages = new HashMap<>();
  private final WorksheetCatalog catalog;
  private final RowSums totaller;
  private final Problems problems;

  RowWorksheets(
      List<WorksheetPlan> plans,
      WorksheetCatalog catalog,
      RowSums totaller,
      Problems problems) {
    plans.forEach(plan -> this.plans.put(plan.name(), plan));
    this.catalog = catalog;
    this.totaller = totaller;
    this.problems = problems;
  }

  /** Each reading gets its figures afresh, as the last has given more worksheets their keys. */
  void supply(Supplier<Function<FigureName, Optional<BigDecimal>>> figures) {
    Map<Reading, List<WorksheetPlan>> readings = new LinkedHashMap<>();
    plans.values().stream()
        .filter(plan -> plan.rerun().isPresent())
        .sorted(Comparator.comparingInt(plan -> stage(plan.name())))
        .forEach(
            plan -> readings.computeIfAbsent(reading(plan), it -> new ArrayList<>()).add(plan));
    readings.forEach(
        (reading, its) -> {
          reading
              .table()
              .ifPresentOrElse(
                  table -> problems.run(() -> read(table, its, figures.get())),
                  () -> its.forEach(plan -> problems.run(() -> spread(plan))));
          its.stream()
              .map(this::sheet)
              .filter(WorksheetState::awaitsRows)
              .forEach(WorksheetState::abandonRows);
        });
  }

  private Reading reading(WorksheetPlan plan) {
    return new Reading(
        stage(plan.name()),
        plan.rerun().orElseThrow() instanceof RowPlan.Rows rows
            ? Optional.of(rows.source())
            : Optional.empty());
  }

  /** The most worksheets of rows on any path of references from this one. */
  private int stage(String name) {
    WorksheetPlan plan = plans.get(name);
    if (plan != null && stages.putIfAbsent(name, 0) == null) {
      int under = 0;
      for (String read : plan.worksheetsRead()) {
        under = Math.max(under, stage(read));
      }
      stages.put(name, under + (plan.rerun().isPresent() ? 1 : 0));
    }
    return stages.getOrDefault(name, 0);
  }

  private void read(
      RowSource source,
      List<WorksheetPlan> readers,
      Function<FigureName, Optional<BigDecimal>> figures) {
    Set<FigureName> underRows = new HashSet<>();
    List<RowRule> staging = new ArrayList<>();
    RowSource table =
        source instanceof DerivedRows staged
            ? staged.given(
                name -> {
                  underRows.add(name);
                  return figures.apply(name);
                },
                (plan, rows) -> {
                  staging.add(new RowRule(plan, rows, catalog, figures, problems));
                  return staging.get(staging.size() - 1);
                })
            : source;
    List<RowRule> summed = new ArrayList<>();
    for (WorksheetPlan plan : readers) {
      problems.run(
          () -> {
            RowRule rule = new RowRule(plan, table, catalog, figures, problems);
            if (rule.rows().isListed()) {
              RowListing.supply(sheet(plan), rule, table);
              sheet(plan).finishRows();
            } else {
              summed.add(rule);
            }
          });
    }
    if (!summed.isEmpty()) {
      List<RowSums.Sums> sums = totaller.addUp(table, summed, problems);
      staging.stream().flatMap(SumBases::ratesOf).forEach(underRows::add);
      for (int i = 0; i < sums.size(); i++) {
        RowRule rule = summed.get(i);
        supply(catalog.sheet(rule.name()), sums.get(i), new SumBases(rule, underRows)::of);
      }
    }
  }

  private void spread(WorksheetPlan plan) {
    RowPlan.Spread spread = (RowPlan.Spread) plan.rerun().orElseThrow();
    for (FigureName line : List.of(spread.current(), spread.proposed())) {
      if (!catalog.resolve(line, spread.place()).sheet().dataIsSound()) {
        throw ProblemException.alreadyReported();
      }
    }
    Basis compared = Basis.of(List.of(spread.current().line(), spread.proposed().line()));
    supply(
        sheet(plan),
        totaller.spread(plan.name(), spread),
        figure -> figure.id().equals(RowPlan.Spread.ACCOUNTS) ? Basis.NOTHING : compared);
  }

  private static void supply(
      WorksheetState sheet, RowSums.Sums sums, Function<FigureName, Basis> bases) {
    sums.axes().forEach(sheet::add);
    for (RowSums.Sum sum : sums.sums()) {
      if (sheet.line(sum.figure().id()).filter(LineDefinition::isInput).isPresent()) {
        sheet.supplyFromRows(
            sum.figure(),
            sum.value().round(Decimals.CONTEXT),
            new Origin.Input(
                sum.source(), sum.place(), Optional.empty(), bases.apply(sum.figure())));
      }
    }
    sheet.finishRows();
  }

  private WorksheetState sheet(WorksheetPlan plan) {
    return catalog.sheet(plan.name());
  }
}
