package org.ratebook.io.excel;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A parsed formula, in which names and tables have been replaced by what they stand for. */
sealed interface ExcelExpression {
  /** A number, a text, a truth value, an error, an array of them, or an omitted argument. */
  record Constant(ValueEval value) implements ExcelExpression {}

  /** Cells, as one range for each sheet that the reference covers. */
  record Reference(List<SheetRange> ranges) implements ExcelExpression {}

  /** A function, or an operator under its symbol. */
  record Application(String name, List<ExcelExpression> arguments) implements ExcelExpression {
    static Application of(String name, ExcelExpression... arguments) {
      return new Application(name, List.of(arguments));
    }
  }

  /** An expression written in a way that is noted when it is worked out. */
  record Shaped(FormulaShape shape, ExcelExpression inner) implements ExcelExpression {}

  /** Parentheses, which stop Excel from taking a tiny difference for zero. */
  record Parenthesized(ExcelExpression inner) implements ExcelExpression {}

  /** A reference to another file. */
  record External() implements ExcelExpression {}

  /** What cannot be parsed, and so may read any cell. */
  record Unreadable() implements ExcelExpression {}

  /** A cell of a data table: what one cell comes to when others take the values of its headings. */
  record WhatIf(SheetRange result, Map<SheetRange, SheetRange> headingByInput)
      implements ExcelExpression {}
}
