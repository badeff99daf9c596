package org.ratebook.io.excel.evaluator;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A parsed formula, in which names and tables have been replaced by what they stand for. */
sealed interface Expression {
  /** A number, a text, a truth value, an error, an array of them, or an omitted argument. */
  record Constant(ValueEval value) implements Expression {}

  /** Cells, as one range for each sheet that the reference covers. */
  record Reference(List<Range> ranges) implements Expression {}

  /** A function, or an operator under its symbol. */
  record Application(String name, List<Expression> arguments) implements Expression {
    static Application of(String name, Expression... arguments) {
      return new Application(name, List.of(arguments));
    }
  }

  /** An expression written in a way that is noted when it is worked out. */
  record Shaped(Shape shape, Expression inner) implements Expression {}

  /** Parentheses, which stop Excel from taking a tiny difference for zero. */
  record Parenthesized(Expression inner) implements Expression {}

  /** A reference to another file. */
  record External() implements Expression {}

  /** What cannot be parsed, and so may read any cell. */
  record Unreadable() implements Expression {}

  /** A cell of a data table: what one cell comes to when others take the values of its headings. */
  record WhatIf(Range result, Map<Range, Range> headingByInput) implements Expression {}
}
