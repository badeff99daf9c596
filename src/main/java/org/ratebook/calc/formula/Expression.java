package org.ratebook.calc.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.problem.Place;

/**
 * A line's formula as a tree. Its names refer to whole lines, where a {@link Term}'s refer to
 * figures.
 */
public sealed interface Expression {
  /** The expressions that this one is made of. */
  default List<Expression> operands() {
    return List.of();
  }

  /** Every name in this expression, from left to right. */
  default List<Name> names() {
    List<Name> names = new ArrayList<>();
    if (this instanceof Name name) {
      names.add(name);
    }
    for (Expression operand : operands()) {
      names.addAll(operand.names());
    }
    return names;
  }

  /** A number, with the spelling it was typed in, such as "33%". */
  record Literal(BigDecimal value, String typed) implements Expression {}

  /**
   * A line, or the part of it that keys pick out.
   *
   * @param worksheet empty for the formula's own
   * @param keys those in brackets, where {@link #EACH} leaves an axis open
   */
  record Name(String worksheet, String id, List<String> keys, Place place) implements Expression {
    public static final String EACH = "*";
  }

  /** A leading minus. */
  record Negation(Expression operand) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** Two expressions and the operator between them. */
  record Operation(Operator operator, Expression left, Expression right, Place place)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** A function that works key by key. */
  record Call(FormulaFunction function, List<Expression> operands, Place place)
      implements Expression {}

  /** A function that gathers the keys of the axis named after "over", or else of every axis. */
  record Aggregate(FormulaFunction function, Expression operand, Optional<String> over, Place place)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** The operand at the key before this one, or {@code first} at the first key. */
  record Previous(Expression operand, Optional<String> over, Expression first, Place place)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand, first);
    }
  }

  /** An amount shared among the keys of an axis by weight, in cents that add up to it. */
  record Split(Expression amount, Expression weight, Optional<String> over, Place place)
      implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(amount, weight);
    }
  }

  /** A formula of its own for some keys of the line's first axis. */
  record ByKey(Map<String, Expression> cases, Place place) implements Expression {
    /** The case for every key that has none of its own. */
    public static final String OTHERWISE = "otherwise";

    @Override
    public List<Expression> operands() {
      return List.copyOf(cases.values());
    }
  }
}
