package org.ratebook.calc.binding;

import java.math.BigDecimal;
import java.util.List;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.ProblemException;

/**
 * Builds the terms of the function {@code split}. A part is the difference of two rounded running
 * shares, so the parts add up to the rounded amount whatever the arithmetic, binary or decimal.
 */
final class CentSplit {
  private static final Term ZERO = new Term.Constant(BigDecimal.ZERO);
  private static final Term CENT_PLACES = new Term.Constant(BigDecimal.valueOf(2));

  private CentSplit() {}

  /** The axis to split along, given those of the amount and of the weights. */
  static Axis axis(Expression.Split split, List<Axis> ofAmount, List<Axis> ofWeights) {
    if (split.over().isEmpty() && ofWeights.size() != 1) {
      throw new ProblemException(
          split.place(),
          "split needs one axis to share along, but the weights are "
              + Axes.describe(Axes.names(ofWeights)),
          "Give it weights with one axis, or name the axis: split(cost, benefit over zone).");
    }
    String name = split.over().orElseGet(() -> ofWeights.get(0).name());
    if (Axes.named(name, ofAmount).isPresent()) {
      throw new ProblemException(
          split.place(),
          "the amount to split is already by " + name,
          "Add it up first: split(sum(amount over " + name + "), weights).");
    }
    return AxisResolver.over(name, ofWeights, split.place());
  }

  /** The part of the key at a position among the weights. */
  static Term part(Term amount, List<Term> weights, int at) {
    Term through = runningShare(amount, weights, at + 1);
    Term part =
        at == 0
            ? through
            : cents(
                new Term.Operation(Operator.SUBTRACT, through, runningShare(amount, weights, at)));
    return new Term.Call(
        FormulaFunction.IF, List.of(new Term.Operation(Operator.EQUAL, amount, ZERO), ZERO, part));
  }

  static Term cents(Term amount) {
    return new Term.Call(FormulaFunction.ROUND, List.of(amount, CENT_PLACES));
  }

  private static Term runningShare(Term amount, List<Term> weights, int count) {
    Term weighted = new Term.Operation(Operator.MULTIPLY, amount, sum(weights.subList(0, count)));
    return cents(new Term.Operation(Operator.DIVIDE, weighted, sum(weights)));
  }

  private static Term sum(List<Term> terms) {
    return new Term.Aggregate(FormulaFunction.SUM, terms);
  }
}
