package org.ratebook.io.excel.evaluator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Straight-line fits, ranks and matrix products. POI's INTERCEPT goes wrong over empty cells. */
final class StatisticalFunctions {
  private StatisticalFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        FunctionDefinition.number("SLOPE", "aa", call -> Points.from(call, 0).slope()),
        FunctionDefinition.number("INTERCEPT", "aa", call -> Points.from(call, 0).fittedAt(0)),
        FunctionDefinition.number(
            "FORECAST", "vaa", call -> Points.from(call, 1).fittedAt(call.number(0))),
        FunctionDefinition.number("CORREL", "aa", call -> Points.from(call, 0).correlation()),
        FunctionDefinition.number("RANK", "vr|v", StatisticalFunctions::rank),
        FunctionDefinition.of("MMULT", "aa", StatisticalFunctions::matrixProduct));
  }

  /** The pairs in which both values are numbers. */
  private record Points(List<Double> ys, List<Double> xs) {
    static Points from(FunctionCall call, int first) {
      ValueGrid ys = call.grid(first);
      ValueGrid xs = call.grid(first + 1);
      ErrorValueException.require(ys.size() == xs.size(), ErrorEval.NA);
      Points points = new Points(new ArrayList<>(), new ArrayList<>());
      for (long i = 0; i < (long) ys.filledHeight() * ys.width(); i++) {
        if (at(ys, i) instanceof NumberEval y && at(xs, i) instanceof NumberEval x) {
          points.ys.add(y.getNumberValue());
          points.xs.add(x.getNumberValue());
        }
      }
      return points;
    }

    private static ValueEval at(ValueGrid grid, long index) {
      return ValueConversions.unlessError(
          grid.at((int) (index / grid.width()), (int) (index % grid.width())));
    }

    double slope() {
      return Operators.divide(spread(xs, ys), spread(xs, xs));
    }

    double fittedAt(double x) {
      return mean(ys) + slope() * (x - mean(xs));
    }

    double correlation() {
      return Operators.divide(spread(xs, ys), Math.sqrt(spread(xs, xs) * spread(ys, ys)));
    }

    private static double mean(List<Double> numbers) {
      return AggregateFunctions.average(
          numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double spread(List<Double> one, List<Double> other) {
      double a = mean(one);
      double b = mean(other);
      return IntStream.range(0, one.size())
          .mapToDouble(i -> (one.get(i) - a) * (other.get(i) - b))
          .sum();
    }
  }

  private static double rank(FunctionCall call) {
    double number = call.number(0);
    boolean rising = call.number(2, 0) != 0;
    double[] all = call.numbers(1, 2);
    ErrorValueException.require(Arrays.stream(all).anyMatch(each -> each == number), ErrorEval.NA);
    return 1.0 + Arrays.stream(all).filter(each -> rising ? each < number : each > number).count();
  }

  private static ValueEval matrixProduct(FunctionCall call) {
    ValueGrid left = call.grid(0);
    ValueGrid right = call.grid(1);
    ErrorValueException.require(left.width() == right.height(), ErrorEval.VALUE_INVALID);
    return ValueGrid.of(
        left.height(),
        right.width(),
        (row, column) ->
            new NumberEval(
                IntStream.range(0, left.width())
                    .mapToDouble(i -> entry(left, row, i) * entry(right, i, column))
                    .sum()));
  }

  private static double entry(ValueGrid matrix, int row, int column) {
    if (ValueConversions.unlessError(matrix.at(row, column)) instanceof NumberEval number) {
      return number.getNumberValue();
    }
    throw new ErrorValueException(ErrorEval.VALUE_INVALID);
  }
}
