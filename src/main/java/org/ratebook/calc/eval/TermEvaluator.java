package org.ratebook.calc.eval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Gives a term its value. */
public final class TermEvaluator {
  private final FigureValues figures;
  private final IdentityHashMap<Term, Boolean> blankAggregates = new IdentityHashMap<>();
  private final IdentityHashMap<Term, BigDecimal> aggregates = new IdentityHashMap<>();

  public TermEvaluator(FigureValues figures) {
    this.figures = figures;
  }

  /**
   * The term's value, or nothing if any figure it names is blank, even in a branch not taken.
   *
   * @param subject what the term is the formula of, for a problem's message
   */
  public Optional<BigDecimal> evaluate(Term term, Object subject, Place place) {
    try {
      return isBlank(term) ? Optional.empty() : Optional.of(value(term));
    } catch (Arithmetic.Undefined e) {
      throw new ProblemException(
          place, subject + " cannot be worked out: " + e.getMessage(), e.hint());
    }
  }

  /** The term's value, unless it is blank or has no answer. */
  public Optional<BigDecimal> tryValue(Term term) {
    try {
      return isBlank(term) ? Optional.empty() : Optional.of(value(term));
    } catch (Arithmetic.Undefined e) {
      return Optional.empty();
    }
  }

  private boolean isBlank(Term term) {
    if (term instanceof Term.Reference reference) {
      return figures.of(reference.figure()).isEmpty();
    }
    Boolean known = term instanceof Term.Aggregate ? blankAggregates.get(term) : null;
    if (known != null) {
      return known;
    }
    // Every operand is visited, so that a blank one cannot hide a cycle behind it.
    boolean blank = false;
    List<Term> operands = term.operands();
    for (int i = 0; i < operands.size(); i++) {
      blank |= isBlank(operands.get(i));
    }
    if (term instanceof Term.Aggregate) {
      blankAggregates.put(term, blank);
    }
    return blank;
  }

  private BigDecimal value(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Reference reference) {
      return figures.of(reference.figure()).orElseThrow();
    } else if (term instanceof Term.Negation negation) {
      return value(negation.operand()).negate();
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    } else if (term instanceof Term.Call call) {
      return call.function() == FormulaFunction.IF
          ? value(call.operands().get(Arithmetic.isTrue(value(call.operands().get(0))) ? 1 : 2))
          : Arithmetic.apply(call.function(), values(call));
    }
    BigDecimal known = aggregates.get(term);
    if (known == null) {
      known = Arithmetic.apply(((Term.Aggregate) term).function(), values(term));
      aggregates.put(term, known);
    }
    return known;
  }

  private List<BigDecimal> values(Term term) {
    List<BigDecimal> values = new ArrayList<>(term.operands().size());
    for (Term operand : term.operands()) {
      values.add(value(operand));
    }
    return values;
  }

  private BigDecimal operation(Term.Operation operation) {
    BigDecimal left = value(operation.left());
    BigDecimal right = value(operation.right());
    if (operation.operator() == Operator.DIVIDE && right.signum() == 0) {
      String divisor =
          operation.right() instanceof Term.Reference reference
              ? reference.figure().toString()
              : "the divisor";
      throw new Arithmetic.Undefined(
          "division by zero, as " + divisor + " is 0",
          "Check the inputs behind it. If zero is right, say what follows: if(divisor = 0, 0,"
              + " amount / divisor).");
    }
    return Arithmetic.apply(operation.operator(), left, right);
  }
}
