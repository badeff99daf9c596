package org.ratebook.io.excel;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A parsed formula, in which names and tables have been replaced by what they stand for. */
public sealed interface ExcelExpression {
  /** A number, a text, a truth value, an error or an omitted argument. */
  record Constant(ValueEval value) implements ExcelExpression {}

  /** An array in braces, row by row. */
  record ArrayConstant(int height, int width, List<ValueEval> values) implements ExcelExpression {}

  /** Cells, as one range for each sheet that the reference covers. */
  record Reference(List<SheetRange> ranges) implements ExcelExpression {}

  /** A function, or an operator under its symbol. */
  record Application(String name, List<ExcelExpression> arguments) implements ExcelExpression {
    /** The name of the minus sign before one operand. */
    public static final String NEGATE = "negate";

    /** Google Sheets exports a function that Excel lacks inside this one, beside its last value. */
    public static final String GOOGLE_STAND_IN = "DUMMYFUNCTION";

    static Application of(String name, ExcelExpression... arguments) {
      return new Application(name, List.of(arguments));
    }
  }

  /** An expression written in a way that is noted when it is worked out. */
  record WithFeature(FormulaFeature feature, ExcelExpression inner) implements ExcelExpression {}

  /** Parentheses, which stop Excel from taking a tiny difference for zero. */
  record Parenthesized(ExcelExpression inner) implements ExcelExpression {}

  /** A reference to another file, with what is written before its "!", such as [1]Rates. */
  record External(String sheet) implements ExcelExpression {}

  /** What cannot be parsed, and so may read any cell. */
  record Unreadable() implements ExcelExpression {}

  /** A cell of a data table: what one cell comes to when others take the values of its headings. */
  record WhatIf(SheetRange result, Map<SheetRange, SheetRange> headingByInput)
      implements ExcelExpression {}
}
