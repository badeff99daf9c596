package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Term;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.FormulaBinder;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.eval.TermEvaluator;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.model.Model;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Runs a model's checks. */
record CheckRunner(
    WorksheetCatalog catalog, AxisResolver resolver, FigureCalculator figures, Problems problems) {

  /**
   * The checks that did not fail. Each that did is reported. One that only warns is advice to the
   * preparer and proves nothing, so it is not listed.
   */
  List<CheckResult> run(WorksheetState worksheet) {
    TermEvaluator evaluator = figures.evaluator();
    List<CheckResult> checks = new ArrayList<>();
    for (Model.Rule rule : worksheet.plan().model().checks()) {
      problems.run(() -> runForEachKey(rule, worksheet, checks));
    }
    // Checks on rows are enforced but not listed, as they would take more pages than the rows.
    for (WorksheetState.RowCheck each : worksheet.checks()) {
      problems.run(() -> each.check().requireOfRow(worksheet.workdays(), evaluator, each.place()));
    }
    return checks;
  }

  private void runForEachKey(Model.Rule rule, WorksheetState worksheet, List<CheckResult> checks) {
    Expression comparison = rule.requireComparison();
    List<Axis> axes = resolver.axes(comparison, worksheet, Set.of());
    FormulaBinder binder =
        new FormulaBinder(catalog, resolver, figures.references(), worksheet, axes);
    for (List<String> keys : Axis.keysAcross(axes)) {
      problems
          .attempt(() -> run(rule, worksheet, keys, binder.bind(comparison, keys)))
          .filter(check -> !rule.onlyWarns())
          .ifPresent(checks::add);
    }
  }

  private CheckResult run(
      Model.Rule rule, WorksheetState worksheet, List<String> keys, Term comparison) {
    String subject =
        "check \"%s\" of %s%s"
            .formatted(
                rule.label(), worksheet.name(), keys.isEmpty() ? "" : " for " + Keys.join(keys));
    TermEvaluator evaluator = figures.evaluator();
    BoundCheck check =
        new BoundCheck(rule, (Term.Operation) comparison)
            .withHolidays(worksheet.workdays(), evaluator);
    Place place = rule.comparison().place();
    boolean ran =
        check.run(
            evaluator,
            subject,
            place,
            failure -> {
              String hint = check.hint() + " To trace either side, run \"ratebook explain\".";
              if (!rule.onlyWarns()) {
                throw new ProblemException(place, failure, hint);
              }
              problems.warning(place, failure, hint);
            });
    return new CheckResult(rule.label(), keys, check.comparison(), rule.within(), ran);
  }
}
