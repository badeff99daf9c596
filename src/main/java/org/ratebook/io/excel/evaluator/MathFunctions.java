package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.FormulaFeature;

/** Rounding, powers and other functions of one or two numbers. */
final class MathFunctions {

  private static final int MOST_PLACES = 400;

  private MathFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        unary("ABS", Math::abs),
        unary("SIGN", Math::signum),
        unary("SQRT", Math::sqrt),
        unary("EXP", StrictMath::exp),
        unary("LN", StrictMath::log),
        unary("LOG10", StrictMath::log10),
        unary("INT", number -> round(number, 0, RoundingMode.FLOOR)),
        number("PI", "", call -> Math.PI),
        number("LOG", "v|v", call -> logarithm(call.number(0), call.number(1, 10))),
        Operators.binary("POWER", Operators::power),
        Operators.binary("QUOTIENT", (a, b) -> round(Operators.divide(a, b), 0, RoundingMode.DOWN)),
        number("MOD", "vv", MathFunctions::remainder),
        rounding("ROUND", "vv", RoundingMode.HALF_UP),
        rounding("ROUNDUP", "vv", RoundingMode.UP),
        rounding("ROUNDDOWN", "vv", RoundingMode.DOWN),
        rounding("TRUNC", "v|v", RoundingMode.DOWN),
        number("MROUND", "vv", call -> multiple(call, RoundingMode.HALF_UP)),
        number("CEILING", "vv", call -> multiple(call, RoundingMode.CEILING)),
        number("FLOOR", "vv", call -> multiple(call, RoundingMode.FLOOR)));
  }

  private static FunctionDefinition unary(String name, DoubleUnaryOperator function) {
    return number(name, "v", call -> function.applyAsDouble(call.number(0)));
  }

  private static FunctionDefinition rounding(String name, String signature, RoundingMode mode) {
    return number(name, signature, call -> round(call.number(0), call.whole(1, 0), mode));
  }

  /** The 15 digits that Excel shows. */
  static BigDecimal decimal(double number) {
    require(Double.isFinite(number), ErrorEval.NUM_ERROR);
    return new BigDecimal(number, CellValue.DIGITS);
  }

  /**
   * Excel rounds the digits that it shows, so 1001 * 3.965 is a half although its bits are less.
   */
  static double round(double number, int places, RoundingMode mode) {
    if (places >= 0 && number == Math.rint(number)) {
      return number;
    }
    return decimal(number)
        .setScale(Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places)), mode)
        .doubleValue();
  }

  private static double logarithm(double number, double base) {
    return Operators.divide(StrictMath.log10(number), StrictMath.log10(base));
  }

  private static double multiple(FunctionCall call, RoundingMode mode) {
    double number = call.number(0);
    double step = call.number(1);
    if (number == 0 || (step == 0 && mode != RoundingMode.FLOOR)) {
      return 0;
    }
    double steps = Operators.divide(number, step);
    require(steps > 0 || (number < 0 && mode != RoundingMode.HALF_UP), ErrorEval.NUM_ERROR);
    return decimal(round(steps, 0, mode) * step).doubleValue();
  }

  private static double remainder(FunctionCall call) {
    double number = call.number(0);
    double divisor = call.number(1);
    double quotient = Operators.divide(number, divisor);
    double rest = number % divisor;
    if (rest != 0 && Math.abs(quotient - Math.rint(quotient)) < Math.abs(quotient) * 1e-14) {
      call.note(FormulaFeature.INEXACT_REMAINDER);
    }
    return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }
}
