package org.ratebook.calc.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.calc.model.Provision;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Problems;

/** Calculates a filing's worksheets, going on past each problem so that all are reported. */
public final class Calculator {
  private final Catalog catalog;
  private final Map<FigureName, Provision.Replacement> replacements = new HashMap<>();
  private final Problems problems;

  private Calculator(Catalog catalog, List<Provision.Replacement> replacements, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
    for (Provision.Replacement replacement : replacements) {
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
      List<Provision.Replacement> replacements,
      InterestRates rates,
      RowTotaller totaller,
      Problems problems) {
    List<Sheet> sheets = plans.stream().map(RowModels::ofAllRows).map(Sheet::new).toList();
    supplyData(sheets, unreadable, problems);
    Catalog catalog = new Catalog(sheets, unreadable);
    Calculator calculator = new Calculator(catalog, replacements, problems);
    sheets.forEach(sheet -> calculator.supplyInterest(sheet, rates));
    sheets.forEach(sheet -> AbsentKeys.supplyZeros(sheet, catalog, problems));
    new Reruns(plans, catalog, totaller, problems).supply(() -> calculator.freshFigures()::valueOf);
    Worksheets finishing = calculator.worksheets();
    replacements.forEach(set -> finishing.requireFigure(set.figure(), set.place()));
    List<Worksheet> worksheets = sheets.stream().map(finishing::of).toList();
    Set<String> broken = new HashSet<>(unreadable);
    broken.addAll(finishing.broken());
    return new Calculation(worksheets, broken);
  }

  private static void supplyData(List<Sheet> sheets, Set<String> unreadable, Problems problems) {
    DataBinder data = new DataBinder(problems);
    for (Sheet sheet : sheets) {
      sheet.plan().data().forEach(table -> data.bind(sheet, table));
      sheet.plan().provisions().forEach(provision -> problems.run(() -> sheet.provide(provision)));
    }
    if (unreadable.isEmpty()) {
      new UnusedData(data.used(), problems).warn(sheets);
    }
  }

  private void supplyInterest(Sheet sheet, InterestRates rates) {
    sheet
        .plan()
        .model()
        .interestMonths()
        .ifPresent(months -> InterestAxis.supply(sheet, months, freshFigures(), rates, problems));
  }

  /** Figures that are worked out before an axis has its keys must not be remembered after. */
  private Figures freshFigures() {
    return new Figures(catalog, new Shapes(catalog, problems), replacements, problems);
  }

  private Worksheets worksheets() {
    Shapes shapes = new Shapes(catalog, problems);
    return new Worksheets(
        catalog, shapes, new Figures(catalog, shapes, replacements, problems), problems);
  }
}
