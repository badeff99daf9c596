package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.ratebook.io.excel.FormulaFeature;

/** The present value and the rate of return of uneven cash flows. */
final class CashFlowFunctions {
  private static final int WIDENINGS = 60;
  private static final int HALVINGS = 200;

  private CashFlowFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        number("NPV", "vr|(r)", call -> netValue(call.number(0), call.numbers(1, call.size()))),
        number("IRR", "a|v", CashFlowFunctions::internalReturn),
        number("MIRR", "avv", CashFlowFunctions::modifiedReturn),
        number(
            "XNPV", "vaa", call -> presentValue(call.number(0), series(call, 1), years(call, 1))),
        number("XIRR", "aa|v", CashFlowFunctions::datedReturn));
  }

  /** An argument that counts periods, of which programs treat a fraction differently. */
  static double period(FunctionCall call, int index) {
    if (call.number(index) != Math.rint(call.number(index))) {
      call.note(FormulaFeature.FRACTIONAL_PERIOD);
    }
    return call.number(index);
  }

  /** The first flow is not discounted. */
  private static double presentValue(double rate, double[] flows) {
    return presentValue(rate, flows, IntStream.range(0, flows.length).asDoubleStream().toArray());
  }

  private static double presentValue(double rate, double[] flows, double[] times) {
    double sum = 0;
    for (int i = 0; i < flows.length; i++) {
      sum += flows[i] / StrictMath.pow(1 + rate, times[i]);
    }
    return sum;
  }

  /** An empty cell keeps its place, so that amounts stay beside their dates. */
  private static double[] series(FunctionCall call, int index) {
    ValueGrid grid = call.grid(index);
    return ValueGrid.of(grid.height(), grid.width(), grid::at).filled().stream()
        .map(value -> value instanceof StringEval ? ErrorEval.VALUE_INVALID : value)
        .mapToDouble(call::asNumber)
        .toArray();
  }

  private static double[] years(FunctionCall call, int flows) {
    double[] days = Arrays.stream(series(call, flows + 1)).map(Math::floor).toArray();
    require(
        days.length == call.grid(flows).size()
            && Arrays.stream(days).allMatch(day -> day >= days[0]),
        ErrorEval.NUM_ERROR);
    return Arrays.stream(days).map(day -> (day - days[0]) / 365).toArray();
  }

  private static double netValue(double rate, double[] flows) {
    return Operators.divide(presentValue(rate, flows), 1 + rate);
  }

  private static double internalReturn(FunctionCall call) {
    double[] flows = call.numbers(0, 1);
    return solve(call, flows, call.number(1, 0.1), rate -> presentValue(rate, flows));
  }

  private static double datedReturn(FunctionCall call) {
    double[] flows = series(call, 0);
    double[] years = years(call, 0);
    if (flows[0] == 0) {
      throw new CannotEvaluateException("Excel's XIRR gives no true rate when the first flow is 0");
    }
    double[] inOrder =
        IntStream.range(0, flows.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> years[index]))
            .mapToDouble(index -> flows[index])
            .toArray();
    return solve(call, inOrder, call.number(2, 0.1), rate -> presentValue(rate, flows, years));
  }

  private static double modifiedReturn(FunctionCall call) {
    double[] flows = call.numbers(0, 1);
    double paid =
        -presentValue(
            call.number(1), Arrays.stream(flows).map(flow -> Math.min(0, flow)).toArray());
    double received =
        presentValue(call.number(2), Arrays.stream(flows).map(flow -> Math.max(0, flow)).toArray());
    require(paid != 0 && received != 0, ErrorEval.DIV_ZERO);
    return StrictMath.pow(received / paid, 1.0 / (flows.length - 1)) * (1 + call.number(2)) - 1;
  }

  /** The rate nearest the guess at which the value is zero. Flows that turn once have only one. */
  static double solve(FunctionCall call, double[] flows, double guess, DoubleUnaryOperator value) {
    double[] signs = Arrays.stream(flows).filter(flow -> flow != 0).map(Math::signum).toArray();
    long turns = IntStream.range(1, signs.length).filter(i -> signs[i] != signs[i - 1]).count();
    require(turns > 0 && guess > -1, ErrorEval.NUM_ERROR);
    if (turns > 1) {
      call.note(FormulaFeature.SEVERAL_RATES);
    }
    double side = Math.signum(value.applyAsDouble(guess));
    double step = 0.005;
    for (int i = 0; i < WIDENINGS; i++) {
      for (double other :
          new double[] {(1 + guess) * (1 + step) - 1, (1 + guess) / (1 + step) - 1}) {
        if (side * value.applyAsDouble(other) <= 0) {
          return side == 0 ? guess : bisect(guess, other, side, value);
        }
      }
      step *= 1.4;
    }
    throw new ErrorValueException(ErrorEval.NUM_ERROR);
  }

  private static double bisect(double from, double to, double side, DoubleUnaryOperator value) {
    double near = from;
    double far = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (near + far) / 2;
      if (side * value.applyAsDouble(middle) > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }
}
