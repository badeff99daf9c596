package org.ratebook.audit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.ratebook.io.excel.ExcelExpression;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;

/**
 * Works out plain arithmetic on whatever values its cells are given, so that two ways of writing it
 * can be compared. Rounding, and a guard against blanks or division by zero, are seen through.
 * Anything else comes to NaN.
 */
record FormulaArithmetic(ToDoubleFunction<SheetRange> values) {
  /** Longer formulas are left alone, which also bounds the recursion. */
  private static final int LONGEST = 1000;

  /** The value of a formula, given the sum of each range in it. */
  static double of(ExcelFormula formula, ToDoubleFunction<SheetRange> values) {
    return formula.text().length() > LONGEST
        ? Double.NaN
        : new FormulaArithmetic(values).value(formula.expression());
  }

  /** A value that stands for a name, unrelated to any other name's. */
  static double standIn(String name) {
    return 1 + new SplittableRandom(name.hashCode()).nextDouble();
  }

  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(one);
  }

  private double value(ExcelExpression expression) {
    if (expression instanceof ExcelExpression.Constant constant
        && constant.value() instanceof NumberEval number) {
      return number.getNumberValue();
    } else if (expression instanceof ExcelExpression.Reference reference) {
      return reference.ranges().stream().mapToDouble(values).sum();
    } else if (expression instanceof ExcelExpression.Parenthesized group) {
      return sumOfList(group.inner());
    } else if (expression instanceof ExcelExpression.Application call) {
      List<ExcelExpression> arguments = call.arguments();
      return call.name().equals("SUM")
          ? arguments.stream().mapToDouble(this::value).sum()
          : apply(call.name(), arguments);
    }
    return Double.NaN;
  }

  /** A printed reference may list what it adds, as in "(line 1, line 2)". */
  private double sumOfList(ExcelExpression list) {
    return list instanceof ExcelExpression.Application union && union.name().equals(",")
        ? union.arguments().stream().mapToDouble(this::sumOfList).sum()
        : value(list);
  }

  private double apply(String name, List<ExcelExpression> arguments) {
    if (arguments.size() == 2) {
      return binary(name, value(arguments.get(0)), arguments.get(1));
    } else if (name.equals("IF") && arguments.size() == 3) {
      return isNothing(arguments.get(1))
          ? value(arguments.get(2))
          : isNothing(arguments.get(2)) ? value(arguments.get(1)) : Double.NaN;
    }
    return switch (name) {
      case ExcelExpression.Application.NEGATE -> -value(arguments.get(0));
      case "%" -> value(arguments.get(0)) / 100;
      default -> Double.NaN;
    };
  }

  private double binary(String name, double left, ExcelExpression right) {
    return switch (name) {
      case "+" -> left + value(right);
      case "-" -> left - value(right);
      case "*" -> left * value(right);
      case "/" -> left / value(right);
      case "ROUND", "IFERROR" -> left;
      default -> Double.NaN;
    };
  }

  /** What a guard gives in place of an amount: zero, or some text. */
  private static boolean isNothing(ExcelExpression expression) {
    return expression instanceof ExcelExpression.Constant constant
        && (constant.value() instanceof StringEval
            || (constant.value() instanceof NumberEval number && number.getNumberValue() == 0));
  }
}
