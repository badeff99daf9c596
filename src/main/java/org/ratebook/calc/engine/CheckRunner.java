package org.ratebook.calc.engine;

import org.ratebook.calc.Axis;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Term;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.FormulaBinder;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.TermEvaluator;
import org.ratebook.calc.eval.Workdays;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Runs a model's checks. */
final class CheckRunner {
  private final WorksheetCatalog catalog;
  private final AxisResolver shapes;
  private final TermEvaluator evaluator;
  private final Problems problems;

  CheckRunner(
      WorksheetCatalog catalog, AxisResolver shapes, TermEvaluator evaluator, Problems problems) {
    this.catalog = catalog;
    this.shapes = shapes;
    this.evaluator = evaluator;
    this.problems = problems;
  }

  /**
   * The checks that did not fail. Each that did is reported. One that only warns is advice to the
   * preparer and proves nothing, so it is not listed.
   */
  List<CheckResult> run(WorksheetState sheet) {
    List<CheckResult> checks = new ArrayList<>();
    for (Model.Rule rule : sheet.plan().model().checks()) {
      problems.run(
          () -> {
            Expression comparison = comparison(rule);
            List<Axis> axes = shapes.axes(comparison, sheet, Set.of());
            FormulaBinder binder = new FormulaBinder(catalog, shapes, sheet, axes);
            for (List<String> keys : Axis.keysAcross(axes)) {
              problems
                  .attempt(() -> run(rule, sheet, keys, binder.bind(comparison, keys)))
                  .filter(check -> !rule.onlyWarns())
                  .ifPresent(checks::add);
            }
          });
    }
    // Guards on rows are enforced but not listed, as they would take more pages than the rows.
    for (WorksheetState.RowGuard each : sheet.guards()) {
      problems.run(() -> guard(each.guard(), sheet.workdays(), evaluator, each.place()));
    }
    return checks;
  }

  /** Runs a check on one row of a table, which is at the given place. */
  static void guard(
      RowRule.Guard guard, Predicate<LocalDate> workdays, TermEvaluator evaluator, Place row) {
    Model.Rule rule = guard.rule();
    run(
        rule,
        List.of(),
        withHolidays(guard.comparison(), workdays, evaluator),
        evaluator,
        new Wording(row, "check \"" + rule.label() + "\"", "Correct the row."),
        CheckRunner::stop);
  }

  private CheckResult run(
      Model.Rule rule, WorksheetState sheet, List<String> keys, Term comparison) {
    String subject =
        "check \""
            + rule.label()
            + "\" of "
            + sheet.name()
            + (keys.isEmpty() ? "" : " for " + Keys.join(keys));
    return run(
        rule,
        keys,
        withHolidays(comparison, sheet.workdays(), evaluator),
        evaluator,
        new Wording(
            rule.comparison().place(), subject, "To trace either side, run \"ratebook explain\"."),
        rule.onlyWarns() ? problems::warning : CheckRunner::stop);
  }

  private static void stop(Place place, String message, String hint) {
    throw new ProblemException(place, message, hint);
  }

  private static Term.Operation withHolidays(
      Term comparison, Predicate<LocalDate> workdays, TermEvaluator evaluator) {
    return (Term.Operation) Workdays.withHolidays(comparison, workdays, evaluator);
  }

  /** How a failure is told. */
  private record Wording(Place place, String subject, String advice) {}

  /** What is done with a failure. */
  private interface Failure {
    void report(Place place, String message, String hint);
  }

  private static CheckResult run(
      Model.Rule rule,
      List<String> keys,
      Term.Operation comparison,
      TermEvaluator evaluator,
      Wording wording,
      Failure failure) {
    Place place = wording.place();
    String subject = wording.subject();
    Optional<BigDecimal> left = evaluator.evaluate(comparison.left(), subject, place);
    Optional<BigDecimal> right = evaluator.evaluate(comparison.right(), subject, place);
    if (left.isEmpty() || right.isEmpty()) {
      return new CheckResult(rule.label(), keys, comparison, rule.within(), false);
    }
    BigDecimal gap = left.get().subtract(right.get());
    if (!comparison.operator().holds(gap.abs().compareTo(rule.within()) <= 0 ? 0 : gap.signum())) {
      failure.report(
          place,
          subject
              + " failed: the left side is "
              + shown(left.get())
              + " and the right "
              + shown(right.get()),
          rule.hint().orElse("The model requires " + rule.comparison().text() + ".")
              + " "
              + wording.advice());
    }
    return new CheckResult(rule.label(), keys, comparison, rule.within(), true);
  }

  static Expression comparison(Model.Rule rule) {
    if (rule.comparison().expression() instanceof Expression.Operation operation
        && operation.operator().isComparison()) {
      return operation;
    }
    throw new ProblemException(
        rule.comparison().place(),
        "a check must compare two things",
        "Write it like sum(share) = 1 or plant >= 0.");
  }

  private static String shown(BigDecimal value) {
    return Decimals.plain(Decimals.round(value, 12));
  }
}
