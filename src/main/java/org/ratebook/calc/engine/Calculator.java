package org.ratebook.calc.engine;

import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.rows.RowModels;
import org.ratebook.calc.rows.RowSums;
import org.ratebook.problem.Problems;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /**
   * Calculates every figure that can be calculated.
   *
   * @param unreadable the filing's other worksheets, whose files had errors already reported
   */
  public static Calculation calculate(
      List<WorksheetPlan> plans,
      Set<String> unreadable,
      List<InputOverride.Replacement> replacements,
      InterestRates rates,
      RowSums totaller,
      Problems problems) {
    List<WorksheetState> sheets =
        plans.stream().map(RowModels::ofAllRows).map(WorksheetState::new).toList();
    supplyData(sheets, unreadable, problems);
    WorksheetCatalog catalog = new WorksheetCatalog(sheets, unreadable);
    Calculator calculator = new Calculator(catalog, replacements, problems);
    sheets.forEach(sheet -> calculator.supplyInterest(sheet, rates));
    sheets.forEach(sheet -> AbsentKeys.supplyZeros(sheet, catalog, problems));
    new RowWorksheets(plans, catalog, totaller, problems)
        .supply(() -> calculator.freshFigures()::valueOf);
    WorksheetAssembler finishing = calculator.worksheets();
    replacements.forEach(set -> finishing.requireFigure(set.figure(), set.place()));
    List<Worksheet> worksheets = sheets.stream().map(finishing::of).toList();
    Set<String> broken = new HashSet<>(unreadable);
    broken.addAll(finishing.broken());
    return new Calculation(worksheets, broken);
  }

  private static void supplyData(
      List<WorksheetState> sheets, Set<String> unreadable, Problems problems) {
    DataBinder data = new DataBinder(problems);
    for (WorksheetState sheet : sheets) {
      sheet.plan().data().forEach(table -> data.bind(sheet, table));
      sheet.plan().provisions().forEach(provision -> problems.run(() -> sheet.provide(provision)));
    }
    if (unreadable.isEmpty()) {
      new UnusedData(data.used(), problems).warn(sheets);
    }
  }

  private void supplyInterest(WorksheetState sheet, InterestRates rates) {
    sheet
        .plan()
        .model()
        .interestMonths()
        .ifPresent(months -> InterestAxis.supply(sheet, months, freshFigures(), rates, problems));
  }

  /** Figures that are worked out before an axis has its keys must not be remembered after. */
  private FigureCalculator freshFigures() {
    return new FigureCalculator(
        catalog, new AxisResolver(catalog, problems), replacements, problems);
  }

  private WorksheetAssembler worksheets() {
    AxisResolver shapes = new AxisResolver(catalog, problems);
    return new WorksheetAssembler(
        catalog, shapes, new FigureCalculator(catalog, shapes, replacements, problems), problems);
  }
}
