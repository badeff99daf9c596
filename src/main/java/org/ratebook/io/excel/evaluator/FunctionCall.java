package org.ratebook.io.excel.evaluator;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;

/** The arguments of one call, counted from 0. Asking for an error as a number ends the call. */
record FunctionCall(
    Interpreter interpreter, List<Supplier<ValueEval>> arguments, boolean arrayMode) {
  int size() {
    return arguments.size();
  }

  ValueConversions conversions() {
    return interpreter.conversions();
  }

  void note(FormulaFeature feature) {
    conversions().note(feature);
  }

  /** Whether the argument is there and is not left empty. */
  boolean has(int index) {
    return index < size() && !(arguments.get(index).get() instanceof MissingArgEval);
  }

  ValueEval any(int index) {
    ValueEval value = arguments.get(index).get();
    return value instanceof MissingArgEval ? BlankEval.instance : value;
  }

  ValueEval value(int index) {
    return ValueConversions.unlessError(any(index));
  }

  double number(int index) {
    return asNumber(any(index));
  }

  double number(int index, double otherwise) {
    return has(index) ? number(index) : otherwise;
  }

  /** A value that is not itself an argument, as a number. */
  double asNumber(ValueEval value) {
    return conversions().number(value);
  }

  /** Without its fraction. */
  int whole(int index) {
    return (int) MathFunctions.round(number(index), 0, RoundingMode.DOWN);
  }

  int whole(int index, int otherwise) {
    return index < size() ? whole(index) : otherwise;
  }

  String text(int index) {
    return ValueConversions.text(any(index));
  }

  boolean truth(int index) {
    return ValueConversions.truth(any(index));
  }

  ValueGrid grid(int index) {
    return ValueGrid.from(value(index));
  }

  SheetRange range(int index) {
    return grid(index).range().orElseThrow(() -> new ErrorValueException(ErrorEval.VALUE_INVALID));
  }

  /** The grids of an argument, of which there are none if it is a plain value. */
  List<ValueGrid> grids(int index) {
    ValueEval value = any(index);
    return value instanceof ValueGrid.Several several
        ? several.grids()
        : value instanceof ValueGrid grid ? List.of(grid) : List.of();
  }

  /** The grids of an argument, in which a plain value counts as one. */
  List<ValueGrid> areas(int index) {
    return grids(index).isEmpty() ? List.of(grid(index)) : grids(index);
  }

  /** The values in these arguments. A plain value, unlike one in a range, is converted. */
  List<ValueEval> values(int from, int to, UnaryOperator<ValueEval> convert) {
    List<ValueEval> values = new ArrayList<>();
    for (int i = from; i < to; i++) {
      List<ValueGrid> grids = grids(i);
      if (grids.isEmpty()) {
        values.add(convert.apply(any(i)));
      }
      grids.forEach(grid -> values.addAll(grid.filled()));
    }
    return values;
  }

  List<ValueEval> values(UnaryOperator<ValueEval> convert) {
    return values(0, size(), convert);
  }

  /** The numbers in these arguments, as SUM finds them. */
  double[] numbers(int from, int to) {
    return ValueConversions.numbersAmong(
        values(from, to, plain -> new NumberEval(asNumber(plain))));
  }
}
