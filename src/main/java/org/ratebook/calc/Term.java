package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The formula of one figure, in which every name has been resolved to a figure. The value, the
 * workbook's live formula and the explanation are all read from it, so they cannot disagree.
 */
public sealed interface Term {
  /** The terms that this one is made of. */
  default List<Term> operands() {
    return List.of();
  }

  /** The same term made of changed operands, or this very one if none changes. */
  @SuppressWarnings("ReferenceEquality")
  default Term withOperands(UnaryOperator<Term> change) {
    List<Term> operands = operands();
    if (operands.isEmpty()) {
      return this;
    }
    Term[] changed = new Term[operands.size()];
    boolean same = true;
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(operands.get(i));
      // Comparing by value would walk each operand again at every level above it.
      same &= changed[i] == operands.get(i);
    }
    return same ? this : madeOf(List.of(changed));
  }

  /** A term of the same kind, with as many other operands in place of its own. */
  default Term madeOf(List<Term> others) {
    if (this instanceof Operation operation) {
      return new Operation(operation.operator(), others.get(0), others.get(1));
    } else if (this instanceof Call call) {
      return new Call(call.function(), others);
    } else if (this instanceof Aggregate aggregate) {
      return new Aggregate(aggregate.function(), others);
    }
    return this instanceof Negation ? new Negation(others.get(0)) : this;
  }

  /** Every figure that this term reads, once each and in order. */
  default List<FigureName> figures() {
    Set<FigureName> names = new LinkedHashSet<>();
    forEachFigure(names::add);
    return List.copyOf(names);
  }

  /** Visits the figures that this term reads, as often as it names them. */
  default void forEachFigure(Consumer<FigureName> visitor) {
    if (this instanceof Reference reference) {
      visitor.accept(reference.figure());
    }
    List<Term> operands = operands();
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).forEachFigure(visitor);
    }
  }

  /** A number written in the formula. It is never negative. */
  record Constant(BigDecimal value) implements Term {}

  /** Another figure. */
  record Reference(FigureName figure) implements Term {}

  /** A leading minus. As in Excel it binds tighter than any operator. */
  record Negation(Term operand) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(operand);
    }
  }

  /** Two terms and the operator between them. */
  record Operation(Operator operator, Term left, Term right) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  /** A function of the arguments written in the formula. */
  record Call(FormulaFunction function, List<Term> operands) implements Term {
    public Call {
      operands = List.copyOf(operands);
    }
  }

  /**
   * A function of one term for each key of an axis; there may be none. The keys of a line that need
   * the same aggregate share one instance of it, so work on it can be cached by identity.
   */
  record Aggregate(FormulaFunction function, List<Term> operands) implements Term {
    public Aggregate {
      operands = List.copyOf(operands);
    }
  }
}
