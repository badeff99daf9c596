package org.ratebook.calc.engine;

import org.ratebook.calc.FigureName;
import org.ratebook.calc.Term;
import org.ratebook.calc.eval.TermEvaluator;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** The values of the parts of a formula, for an output that shows its working. */
public final class TermValues {
  private final TermEvaluator evaluator;

  /** Reads figures through the given function, which yields nothing for a blank one. */
  public TermValues(Function<FigureName, Optional<BigDecimal>> figures) {
    this.evaluator = new TermEvaluator(figures);
  }

  /** Nothing if the term is blank, or has no answer, as a branch that is not taken may not. */
  public Optional<BigDecimal> of(Term term) {
    return evaluator.tryValue(term);
  }
}
