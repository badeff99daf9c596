package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;

/** The functions that make one number of many. */
final class AggregateFunctions {
  /** In the order of SUBTOTAL's codes. */
  private static final List<String> SUBTOTALS =
      List.of("AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP".split(" "));

  private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\bSUBTOTAL\\(");

  private AggregateFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        ofNumbers("SUM", AggregateFunctions::sum),
        ofNumbers("AVERAGE", AggregateFunctions::average),
        ofNumbers("MAX", AggregateFunctions::max),
        ofNumbers("MIN", AggregateFunctions::min),
        ofNumbers("PRODUCT", all -> Arrays.stream(all).reduce((a, b) -> a * b).orElse(0)),
        ofNumbers("SUMSQ", all -> sum(Arrays.stream(all).map(each -> each * each).toArray())),
        ofNumbers(
            "MEDIAN",
            all -> (smallest(all, (all.length + 1) / 2) + smallest(all, all.length / 2 + 1)) / 2),
        ofNumbers("VAR", all -> variance(all, 1)),
        ofNumbers("VARP", all -> variance(all, 0)),
        ofNumbers("STDEV", all -> Math.sqrt(variance(all, 1))),
        ofNumbers("STDEVP", all -> Math.sqrt(variance(all, 0))),
        number("SMALL", "rv", call -> smallest(call.numbers(0, 1), rank(call))),
        number("LARGE", "rv", call -> largest(call.numbers(0, 1), rank(call))),
        number("AVERAGEA", "r|(r)", AggregateFunctions::averageOfAll),
        number("COUNT", "r|(r)", AggregateFunctions::countOfNumbers),
        number("COUNTA", "r|(r)", AggregateFunctions::countOfAll),
        number("SUMPRODUCT", "a|(a)", AggregateFunctions::sumOfProducts),
        FunctionDefinition.of("SUBTOTAL", "vr|(r)", AggregateFunctions::subtotal));
  }

  private static FunctionDefinition ofNumbers(String name, ToDoubleFunction<double[]> function) {
    return number(name, "r|(r)", call -> function.applyAsDouble(call.numbers(0, call.size())));
  }

  /** In order and without compensation, as Excel adds. */
  static double sum(double[] numbers) {
    double sum = 0;
    for (int i = 0; i < numbers.length; i++) {
      sum = i == numbers.length - 1 ? Operators.addLast(sum, numbers[i]) : sum + numbers[i];
    }
    return sum;
  }

  static double average(double[] numbers) {
    return Operators.divide(sum(numbers), numbers.length);
  }

  static double max(double[] numbers) {
    return Arrays.stream(numbers).max().orElse(0);
  }

  static double min(double[] numbers) {
    return Arrays.stream(numbers).min().orElse(0);
  }

  private static double variance(double[] numbers, int lost) {
    double mean = average(numbers);
    return Operators.divide(
        sum(Arrays.stream(numbers).map(each -> (each - mean) * (each - mean)).toArray()),
        numbers.length - lost);
  }

  private static int rank(FunctionCall call) {
    return (int) CashFlowFunctions.period(call, 1);
  }

  private static double smallest(double[] numbers, int rank) {
    require(rank >= 1 && rank <= numbers.length, ErrorEval.NUM_ERROR);
    return Arrays.stream(numbers).sorted().toArray()[rank - 1];
  }

  private static double largest(double[] numbers, int rank) {
    return -smallest(Arrays.stream(numbers).map(each -> -each).toArray(), rank);
  }

  private static double countOfNumbers(FunctionCall call) {
    List<ValueEval> values =
        call.values(
            plain -> ErrorValueException.caught(() -> new NumberEval(call.asNumber(plain))));
    return (double) values.stream().filter(NumberEval.class::isInstance).count();
  }

  private static double countOfAll(FunctionCall call) {
    List<ValueEval> values = call.values(ValueConversions::inCell);
    return (double) values.stream().filter(value -> !(value instanceof BlankEval)).count();
  }

  private static double averageOfAll(FunctionCall call) {
    return average(
        call.values(plain -> new NumberEval(call.asNumber(plain))).stream()
            .filter(value -> !(value instanceof BlankEval))
            .mapToDouble(value -> value instanceof StringEval ? 0 : call.asNumber(value))
            .toArray());
  }

  private static double sumOfProducts(FunctionCall call) {
    List<ValueGrid> grids = IntStream.range(0, call.size()).mapToObj(call::grid).toList();
    require(grids.stream().allMatch(grids.get(0)::isSizeOf), ErrorEval.VALUE_INVALID);
    int height = grids.stream().mapToInt(ValueGrid::filledHeight).max().orElse(0);
    int width = grids.stream().mapToInt(ValueGrid::filledWidth).max().orElse(0);
    double sum = 0;
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        double product = 1;
        for (ValueGrid grid : grids) {
          product *=
              ValueConversions.unlessError(grid.at(row, column)) instanceof NumberEval number
                  ? number.getNumberValue()
                  : 0;
        }
        sum += product;
      }
    }
    return sum;
  }

  private static ValueEval subtotal(FunctionCall call) {
    int code = call.whole(0);
    int index = code > 100 ? code - 101 : code - 1;
    require(index >= 0 && index < SUBTOTALS.size(), ErrorEval.VALUE_INVALID);
    List<Supplier<ValueEval>> counted = new ArrayList<>();
    for (int i = 1; i < call.size(); i++) {
      for (ValueGrid grid : call.areas(i)) {
        SheetRange range =
            grid.range().orElseThrow(() -> new ErrorValueException(ErrorEval.VALUE_INVALID));
        ValueGrid part =
            ValueGrid.of(
                grid.filledHeight(),
                grid.filledWidth(),
                (row, column) ->
                    isPassedOver(call, range.cellAt(row, column), code > 100)
                        ? BlankEval.instance
                        : grid.at(row, column));
        counted.add(() -> part);
      }
    }
    return FunctionRegistry.named(SUBTOTALS.get(index))
        .apply(new FunctionCall(call.interpreter(), counted, false));
  }

  /**
   * A file does not say whether a row was hidden by hand or by a filter, which every code heeds.
   */
  private static boolean isPassedOver(FunctionCall call, SheetRange cell, boolean withoutHidden) {
    WorkbookContents contents = call.interpreter().contents();
    if (contents.isInHiddenRow(cell)) {
      if (withoutHidden) {
        return true;
      }
      if (contents.hasFilter(cell.sheet())) {
        call.note(FormulaFeature.FILTERED_ROWS);
      }
    }
    ExcelFormula formula = contents.formulas().get(cell);
    return formula != null && SUBTOTAL.matcher(formula.text()).find();
  }
}
