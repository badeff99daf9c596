package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.FormulaFeature;

/** SUMIF and its family, which take the cells that pass every test. */
final class ConditionalFunctions {
  private ConditionalFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        withOneTest("SUMIF", AggregateFunctions::sum),
        withOneTest("AVERAGEIF", AggregateFunctions::average),
        withTests("SUMIFS", AggregateFunctions::sum),
        withTests("AVERAGEIFS", AggregateFunctions::average),
        withTests("MAXIFS", AggregateFunctions::max),
        withTests("MINIFS", AggregateFunctions::min),
        number("COUNTIF", "rv", call -> count(conditions(call, 0, 2))),
        number("COUNTIFS", "rv|(rv)", call -> count(conditions(call, 0, call.size()))),
        number(
            "COUNTBLANK",
            "r",
            call -> count(List.of(new Condition(call.grid(0), Criteria::looksEmpty)))));
  }

  private record Condition(ValueGrid cells, Predicate<ValueEval> test) {}

  private static FunctionDefinition withOneTest(String name, ToDoubleFunction<double[]> function) {
    return number(
        name, "rv|r", call -> function.applyAsDouble(passing(taken(call), conditions(call, 0, 2))));
  }

  /** The cells to be added, which have the size of those that are tested. */
  private static ValueGrid taken(FunctionCall call) {
    ValueGrid tested = call.grid(0);
    ValueGrid taken = call.has(2) ? call.grid(2) : tested;
    if (taken.isSizeOf(tested)) {
      return taken;
    }
    call.note(FormulaFeature.SHORT_RANGE);
    return call.interpreter().addressed(call.range(2).resized(tested.height(), tested.width()));
  }

  private static FunctionDefinition withTests(String name, ToDoubleFunction<double[]> function) {
    return number(
        name,
        "rrv|(rv)",
        call -> {
          require(call.grid(0).isSizeOf(call.grid(1)), ErrorEval.VALUE_INVALID);
          return function.applyAsDouble(passing(call.grid(0), conditions(call, 1, call.size())));
        });
  }

  private static List<Condition> conditions(FunctionCall call, int from, int to) {
    List<Condition> conditions = new ArrayList<>();
    for (int i = from; i < to; i += 2) {
      require(call.grid(i).isSizeOf(call.grid(from)), ErrorEval.VALUE_INVALID);
      conditions.add(new Condition(call.grid(i), Criteria.of(call.any(i + 1), call.conversions())));
    }
    return conditions;
  }

  private static boolean passes(List<Condition> conditions, int row, int column) {
    for (Condition condition : conditions) {
      if (!condition.test().test(condition.cells().at(row, column))) {
        return false;
      }
    }
    return true;
  }

  private static double[] passing(ValueGrid taken, List<Condition> conditions) {
    List<ValueEval> values = new ArrayList<>();
    for (int row = 0; row < taken.filledHeight(); row++) {
      for (int column = 0; column < taken.filledWidth(); column++) {
        if (passes(conditions, row, column)) {
          values.add(taken.at(row, column));
        }
      }
    }
    return ValueConversions.numbersAmong(values);
  }

  private static double count(List<Condition> conditions) {
    int height = conditions.stream().mapToInt(each -> each.cells().filledHeight()).max().orElse(0);
    int width = conditions.stream().mapToInt(each -> each.cells().filledWidth()).max().orElse(0);
    boolean emptyPasses =
        conditions.stream().allMatch(each -> each.test().test(BlankEval.instance));
    long count = emptyPasses ? conditions.get(0).cells().size() - (long) height * width : 0;
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        count += passes(conditions, row, column) ? 1 : 0;
      }
    }
    return (double) count;
  }
}
