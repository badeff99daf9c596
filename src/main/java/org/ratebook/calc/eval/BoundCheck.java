package org.ratebook.calc.eval;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Term;
import org.ratebook.calc.model.Model;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** One of a model's checks, spelled out for one combination of keys or for a row. */
public record BoundCheck(Model.Rule rule, Term.Operation comparison) {
  /** Runs it on the row of a table that is at the given place. */
  public void requireOfRow(BusinessDays workdays, TermEvaluator evaluator, Place row) {
    withHolidays(workdays, evaluator)
        .run(
            evaluator,
            "check \"" + rule.label() + "\"",
            row,
            failure -> {
              throw new ProblemException(row, failure, hint() + " Correct the row.");
            });
  }

  public BoundCheck withHolidays(BusinessDays workdays, TermEvaluator evaluator) {
    return new BoundCheck(
        rule, (Term.Operation) Workdays.withHolidays(comparison, workdays, evaluator));
  }

  /** Compares the two sides and tells of a failure. Returns false if a blank side prevents that. */
  public boolean run(
      TermEvaluator evaluator, String subject, Place place, Consumer<String> failed) {
    Optional<BigDecimal> left = evaluator.evaluate(comparison.left(), subject, place);
    Optional<BigDecimal> right = evaluator.evaluate(comparison.right(), subject, place);
    if (left.isEmpty() || right.isEmpty()) {
      return false;
    }
    BigDecimal gap = left.get().subtract(right.get());
    if (!comparison.operator().holds(gap.abs().compareTo(rule.within()) <= 0 ? 0 : gap.signum())) {
      failed.accept(
          "%s failed: the left side is %s and the right %s"
              .formatted(subject, shown(left.get()), shown(right.get())));
    }
    return true;
  }

  public String hint() {
    return rule.hint().orElse("The model requires " + rule.comparison().text() + ".");
  }

  private static String shown(BigDecimal value) {
    return Decimals.plain(Decimals.round(value, 12));
  }
}
