package org.ratebook.calc.rows;

import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reruns the tables of one calculation, and keeps what its spreads find for each account. */
public final class RowAggregator implements RowSums {
  /** Sees a long reading through. */
  @FunctionalInterface
  public interface Watcher {
    Watcher NONE = (work, steps, reading) -> reading.accept(() -> {});

    /** Runs a reading, which it gives something to call after each of its steps. */
    void watch(String work, long steps, Consumer<Runnable> reading);
  }

  private record Side(RowPlan.Spread spread, FigureName line) {}

  /** All that is done with each row for one rule. */
  private record Run(RowCalculator biller, GroupedSums groups, List<AccountTotals> ledgers) {
    boolean take(Row row, RowProblems problems) {
      if (!biller.bill(row, problems)) {
        return false;
      }
      groups.add(row, biller.values());
      for (int i = 0; i < ledgers.size(); i++) {
        ledgers.get(i).add(row, biller.values());
      }
      return true;
    }
  }

  private final Watcher watcher;
  private final Set<Side> sides = new LinkedHashSet<>();
  private final Map<Side, AccountTotals> ledgers = new HashMap<>();
  private final Map<String, AccountChanges> accounts = new LinkedHashMap<>();

  public RowAggregator(List<WorksheetPlan> plans, Watcher watcher) {
    this.watcher = watcher;
    for (WorksheetPlan plan : plans) {
      if (plan.rerun().orElse(null) instanceof RowPlan.Spread spread) {
        sides.add(new Side(spread, spread.current()));
        sides.add(new Side(spread, spread.proposed()));
      }
    }
  }

  /** The accounts of each spread, by the name of its worksheet. */
  public Map<String, AccountChanges> accounts() {
    return Collections.unmodifiableMap(accounts);
  }

  @Override
  public List<Sums> addUp(RowSource table, List<RowRule> rules, Problems problems) {
    KeyIndexes numberings = new KeyIndexes();
    Map<List<String>, DuplicateKeyCheck> byKey = new LinkedHashMap<>();
    for (RowRule rule : rules) {
      byKey.computeIfAbsent(
          rule.rows().key(), key -> new DuplicateKeyCheck(key, rule.columns(), numberings));
    }
    DuplicateKeyCheck[] keys = byKey.values().toArray(DuplicateKeyCheck[]::new);
    Run[] runs = rules.stream().map(rule -> run(rule, numberings)).toArray(Run[]::new);
    RowProblems found = new RowProblems();
    Consumer<Row> reader =
        row -> {
          numberings.advance(row);
          take(row, keys, runs, found);
        };
    try {
      watcher.watch(
          table.file().file(), table.steps(), advanced -> table.read(reader, found::add, advanced));
    } finally {
      found.reportTo(problems);
    }
    if (found.hasErrors()) {
      throw ProblemException.alreadyReported();
    }
    if (!keys[0].hasRows()) {
      throw new ProblemException(
          table.file(), "the table has no rows", "Add them below the headings.");
    }
    return Stream.of(runs).map(run -> run.groups().sums(table.file())).toList();
  }

  /** A row that fails under one rule is not tried under the next, which would say the same. */
  private static void take(Row row, DuplicateKeyCheck[] keys, Run[] runs, RowProblems problems) {
    try {
      for (DuplicateKeyCheck key : keys) {
        key.require(row);
      }
      for (Run run : runs) {
        if (!run.take(row, problems)) {
          return;
        }
      }
    } catch (ProblemException e) {
      // What is wrong with the rates or the model is wrong for every row.

      if (e.problems().stream().noneMatch(problem -> row.holds(problem.place()))) {
        throw e;
      }
      e.problems().forEach(problems::add);
    }
  }

  private Run run(RowRule rule, KeyIndexes numberings) {
    List<AccountTotals> its = new ArrayList<>();
    for (Side side : sides) {
      FigureName line = side.line();
      if (line.worksheet().equals(rule.name())
          && rule.lines().stream().anyMatch(each -> each.id().equals(line.id()))) {
        AccountTotals ledger = new AccountTotals(side.spread(), line, rule, numberings);
        ledgers.put(side, ledger);
        its.add(ledger);
      }
    }
    return new Run(new RowCalculator(rule, numberings), new GroupedSums(rule, numberings), its);
  }

  @Override
  public Sums spread(String worksheet, RowPlan.Spread spread) {
    AccountTotals current = ledgers.get(new Side(spread, spread.current()));
    AccountTotals proposed = ledgers.get(new Side(spread, spread.proposed()));
    if (current == null || proposed == null || !current.table().equals(proposed.table())) {
      throw new ProblemException(
          spread.place(),
          spread.current() + " and " + spread.proposed() + " are not sums of one table",
          "Name lines of worksheets that have the same \"rows\", and a \"sum_by\".");
    }
    AccountChanges found = new AccountChanges(spread, current, proposed);
    accounts.put(worksheet, found);
    return SpreadFigures.of(worksheet, found, current.table().file());
  }
}
