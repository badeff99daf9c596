package org.ratebook.calc.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.calc.rows.AccountChanges;
import org.ratebook.calc.rows.RowModels;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/** Calculates a filing's worksheets, going on past each problem so that all are reported. */
public final class Calculator {
  private final WorksheetCatalog catalog;
  private final Map<FigureName, InputOverride.Replacement> replacements = new HashMap<>();
  private final Problems problems;

  private Calculator(
      WorksheetCatalog catalog, List<InputOverride.Replacement> replacements, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
    for (InputOverride.Replacement replacement : replacements) {
      if (this.replacements.put(replacement.figure(), replacement) != null) {
        problems.error(
            replacement.place(), replacement.figure() + " is set twice", "Keep one of the two.");
      }
    }
  }

  /** A filing's figures, and what each spread found for each account. */
  public record Result(Calculation figures, List<AccountChanges> accounts) {}

  /** Calculates every figure that can be calculated. */
  public static Result calculate(
      WorksheetPlans plans,
      List<InputOverride.Replacement> replacements,
      Progress progress,
      Problems problems) {
    Set<String> unreadable = plans.unreadable();
    List<WorksheetState> worksheets =
        plans.readable().stream().map(RowModels::ofAllRows).map(WorksheetState::new).toList();
    supplyData(worksheets, unreadable, problems);
    WorksheetCatalog catalog = new WorksheetCatalog(worksheets, unreadable);
    Calculator calculator = new Calculator(catalog, replacements, problems);
    worksheets.forEach(
        worksheet -> InterestAxis.supply(worksheet, calculator.freshFigures(), problems));
    worksheets.forEach(worksheet -> AbsentKeys.supplyZeros(worksheet, catalog, problems));
    List<AccountChanges> accounts =
        new RowWorksheets(plans.readable(), catalog, progress, problems)
            .supply(() -> calculator.freshFigures()::valueOf);
    WorksheetAssembler assembler = calculator.assembler();
    replacements.forEach(set -> assembler.requireFigure(set.figure(), set.place()));
    List<Worksheet> finished = worksheets.stream().map(assembler::of).toList();
    Set<String> broken = new HashSet<>(unreadable);
    broken.addAll(assembler.broken());
    return new Result(new Calculation(finished, broken), accounts);
  }

  private static void supplyData(
      List<WorksheetState> worksheets, Set<String> unreadable, Problems problems) {
    DataBinder data = new DataBinder(problems);
    for (WorksheetState worksheet : worksheets) {
      WorksheetPlan.Inputs inputs = worksheet.plan().inputs();
      inputs.tables().forEach(table -> data.bind(worksheet, table));
      inputs.overrides().forEach(override -> problems.run(() -> worksheet.addOverride(override)));
    }
    if (unreadable.isEmpty()) {
      new UnusedData(data.used(), problems).warn(worksheets);
    }
  }

  /** Figures that are worked out before an axis has its keys must not be remembered after. */
  private FigureCalculator freshFigures() {
    return new FigureCalculator(
        catalog, new AxisResolver(catalog, problems), replacements, problems);
  }

  private WorksheetAssembler assembler() {
    AxisResolver resolver = new AxisResolver(catalog, problems);
    FigureCalculator figures = new FigureCalculator(catalog, resolver, replacements, problems);
    return new WorksheetAssembler(catalog, resolver, figures, problems);
  }
}
