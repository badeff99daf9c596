package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.truth;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.ExcelExpression;
import org.ratebook.io.excel.FormulaFeature;

/** The operators of arithmetic, text, comparison and reference. */
final class Operators {

  /** Goes before the + or - that is a formula's last step. */
  static final String LAST = "last ";

  private Operators() {}

  static List<FunctionDefinition> all() {
    return List.of(
        binary("+", Double::sum),
        binary("-", (a, b) -> a - b),
        binary(LAST + "+", Operators::addLast),
        binary(LAST + "-", (a, b) -> addLast(a, -b)),
        binary("*", (a, b) -> a * b),
        binary("/", Operators::divide),
        binary("^", Operators::power),
        number("%", "v", call -> call.number(0) / 100),
        number(ExcelExpression.Application.NEGATE, "v", call -> -call.number(0)),
        FunctionDefinition.text("&", "vv", call -> call.text(0) + call.text(1)),
        truth("=", "vv", call -> call.conversions().areEqual(call.value(0), call.value(1))),
        truth("<>", "vv", call -> !call.conversions().areEqual(call.value(0), call.value(1))),
        comparison("<"),
        comparison("<="),
        comparison(">"),
        comparison(">="),
        FunctionDefinition.of(":", "rr", Operators::span),
        FunctionDefinition.of(" ", "rr", Operators::cross),
        FunctionDefinition.of(",", "rr", Operators::union));
  }

  static FunctionDefinition binary(String name, DoubleBinaryOperator function) {
    return number(name, "vv", call -> function.applyAsDouble(call.number(0), call.number(1)));
  }

  private static FunctionDefinition comparison(String sign) {
    return truth(
        sign, "vv", call -> holds(sign, call.conversions().compare(call.value(0), call.value(1))));
  }

  static boolean holds(String sign, int order) {
    return sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  /** Excel gives zero for a sum that is only the noise in the last bits of its terms. */
  static double addLast(double a, double b) {
    return Math.abs(a + b) < 8 * Math.ulp(a) ? 0 : a + b;
  }

  static double divide(double a, double b) {
    require(b != 0, ErrorEval.DIV_ZERO);
    return a / b;
  }

  /** StrictMath gives the same bits on every machine, so that builds repeat. */
  static double power(double base, double exponent) {
    require(base != 0 || exponent > 0, exponent == 0 ? ErrorEval.NUM_ERROR : ErrorEval.DIV_ZERO);
    double root = 1 / exponent;
    return base < 0 && Math.abs(root) > 1 && Math.abs(root % 2) == 1
        ? -StrictMath.pow(-base, exponent)
        : StrictMath.pow(base, exponent);
  }

  private static ValueEval span(FunctionCall call) {
    call.note(FormulaFeature.RANGE_OPERATOR);
    require(call.range(0).sheet().equals(call.range(1).sheet()), ErrorEval.VALUE_INVALID);
    return call.interpreter().addressed(call.range(0).spanning(call.range(1)));
  }

  private static ValueEval cross(FunctionCall call) {
    call.note(FormulaFeature.RANGE_OPERATOR);
    return call.range(0)
        .overlap(call.range(1))
        .<ValueEval>map(call.interpreter()::grid)
        .orElse(ErrorEval.NULL_INTERSECTION);
  }

  private static ValueEval union(FunctionCall call) {
    call.note(FormulaFeature.UNION);
    return new ValueGrid.Several(
        Stream.concat(call.areas(0).stream(), call.areas(1).stream()).toList());
  }
}
