package org.ratebook.audit;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out plain arithmetic on whatever values its cells are given, so that two ways of writing it
 * can be compared. Rounding, and a guard against blanks or division by zero, are seen through.
 * Anything else comes to NaN.
 */
final class FormulaArithmetic {
  private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)(%?)");
  private static final Pattern NOTHING = Pattern.compile("(?:0|\"[^\"]*+\")(?=[,)])");
  private static final int LONGEST = 1000;

  private final CellFormula formula;
  private final String text;
  private final ToDoubleFunction<Area> values;
  private int at;

  private FormulaArithmetic(CellFormula formula, ToDoubleFunction<Area> values) {
    this.formula = formula;
    this.text = formula.text().replace(" ", "").toUpperCase(Locale.ROOT);
    this.values = values;
  }

  /** The value of a formula, given the sum of each area in it. */
  static double of(CellFormula formula, ToDoubleFunction<Area> values) {
    FormulaArithmetic reader = new FormulaArithmetic(formula, values);
    double value = reader.text.length() > LONGEST ? Double.NaN : reader.sum();
    return reader.at == reader.text.length() ? value : Double.NaN;
  }

  /** A value that stands for a name, unrelated to any other name's. */
  static double standIn(String name) {
    return 1 + new SplittableRandom(name.hashCode()).nextDouble();
  }

  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(one);
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value += product();
      } else if (take("-")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = operand();
    while (true) {
      if (take("*")) {
        value *= operand();
      } else if (take("/")) {
        value /= operand();
      } else {
        return value;
      }
    }
  }

  private double operand() {
    if (take("-")) {
      return -operand();
    }
    if (take("(") || take("SUM(")) {
      double value = sum();
      while (take(",")) {
        value += sum();
      }
      return take(")") ? value : Double.NaN;
    }
    if (take("ROUND(") || take("IFERROR(")) {
      return firstArgument();
    }
    if (take("IF(")) {
      return guarded();
    }
    Matcher cells = CellFormula.REFERENCE.matcher(text).region(at, text.length());
    if (cells.lookingAt() && cells.group("cells") != null) {
      at = cells.end();
      return values.applyAsDouble(formula.area(cells));
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return Double.parseDouble(number.group(1)) / (number.group(2).isEmpty() ? 1 : 100);
    }
    return Double.NaN;
  }

  private double firstArgument() {
    double value = sum();
    boolean more = take(",");
    skipArgument();
    return more && take(")") ? value : Double.NaN;
  }

  private double guarded() {
    skipArgument();
    take(",");
    boolean guardFirst = takeNothing() && take(",");
    double value = sum();
    return (guardFirst || (take(",") && takeNothing())) && take(")") ? value : Double.NaN;
  }

  private boolean takeNothing() {
    Matcher nothing = NOTHING.matcher(text).region(at, text.length());
    return nothing.lookingAt() && take(nothing.group());
  }

  private void skipArgument() {
    for (int depth = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (depth == 0 && (next == ',' || next == ')')) {
        return;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
    }
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }
}
