package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/** Adds up the rows of large tables, and keeps each account's totals for the spreads. */
public final class RowAggregator {

  private record Side(RowPlan.Spread spread, FigureName line) {}

  /** All that is done with each row for one rule. */
  private record RuleTotals(
      RowCalculator calculator, GroupedSums groups, List<AccountTotals> totalsByAccount) {
    boolean take(Row row, RowProblems problems) {
      if (!calculator.calculate(row, problems)) {
        return false;
      }
      groups.add(row, calculator.values());
      for (int i = 0; i < totalsByAccount.size(); i++) {
        totalsByAccount.get(i).add(row, calculator.values());
      }
      return true;
    }
  }

  private final Progress progress;
  private final Set<Side> sides = new LinkedHashSet<>();
  private final Map<Side, AccountTotals> totalsByAccount = new HashMap<>();
  private final List<AccountChanges> accounts = new ArrayList<>();

  public RowAggregator(List<WorksheetPlan> plans, Progress progress) {
    this.progress = progress;
    for (WorksheetPlan plan : plans) {
      if (plan.rowPlan().orElse(null) instanceof RowPlan.Spread spread) {
        sides.add(new Side(spread, spread.current()));
        sides.add(new Side(spread, spread.proposed()));
      }
    }
  }

  /** What each spread has found for each account. */
  public List<AccountChanges> accounts() {
    return List.copyOf(accounts);
  }

  /** The sums under each rule, from one reading of the table. */
  public List<RowSums> addUp(RowSource table, List<RowRule> rules, Problems problems) {
    KeyIndexes indexes = new KeyIndexes();
    Map<List<String>, DuplicateKeyCheck> byKey = new LinkedHashMap<>();
    for (RowRule rule : rules) {
      byKey.computeIfAbsent(
          rule.rows().key(), key -> new DuplicateKeyCheck(key, rule.columns(), indexes));
    }
    DuplicateKeyCheck[] keys = byKey.values().toArray(DuplicateKeyCheck[]::new);
    RuleTotals[] runs = rules.stream().map(rule -> run(rule, indexes)).toArray(RuleTotals[]::new);
    RowProblems found = new RowProblems();
    Consumer<Row> reader =
        row -> {
          indexes.advance(row);
          take(row, keys, runs, found);
        };
    try {
      progress.watch(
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
  private static void take(
      Row row, DuplicateKeyCheck[] keys, RuleTotals[] runs, RowProblems problems) {
    try {
      for (DuplicateKeyCheck key : keys) {
        key.require(row);
      }
      for (RuleTotals run : runs) {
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

  private RuleTotals run(RowRule rule, KeyIndexes indexes) {
    List<AccountTotals> its = new ArrayList<>();
    for (Side side : sides) {
      FigureName line = side.line();
      if (line.worksheet().equals(rule.name())
          && rule.lines().stream().anyMatch(each -> each.id().equals(line.id()))) {
        AccountTotals totals = new AccountTotals(side.spread(), line, rule, indexes);
        totalsByAccount.put(side, totals);
        its.add(totals);
      }
    }
    return new RuleTotals(new RowCalculator(rule, indexes), new GroupedSums(rule, indexes), its);
  }

  /** The spread of a change between two lines that have been added up. */
  public RowSums spread(String worksheet, RowPlan.Spread spread) {
    AccountTotals current = totalsByAccount.get(new Side(spread, spread.current()));
    AccountTotals proposed = totalsByAccount.get(new Side(spread, spread.proposed()));
    if (current == null || proposed == null || !current.table().equals(proposed.table())) {
      throw new ProblemException(
          spread.place(),
          spread.current() + " and " + spread.proposed() + " are not sums of one table",
          "Name lines of worksheets that have the same \"rows\", and a \"sum_by\".");
    }
    AccountChanges found = new AccountChanges(spread, current, proposed);
    accounts.add(found);
    return SpreadFigures.of(worksheet, found, current.table().file());
  }
}
