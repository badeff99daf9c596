package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;

/** The functions that find a value in a row or a column. */
final class LookupFunctions {
  private LookupFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        FunctionDefinition.of(
            "VLOOKUP", "vrv|v", call -> inTable(call, call.grid(1).width(), call.grid(1)::column)),
        FunctionDefinition.of(
            "HLOOKUP", "vrv|v", call -> inTable(call, call.grid(1).height(), call.grid(1)::row)),
        FunctionDefinition.number("MATCH", "vr|v", LookupFunctions::match),
        FunctionDefinition.of("LOOKUP", "va|a", LookupFunctions::lookup),
        FunctionDefinition.of("XLOOKUP", "vaa|bvv", LookupFunctions::extended));
  }

  private static ValueEval inTable(FunctionCall call, int lines, IntFunction<ValueGrid> line) {
    int wanted = call.whole(2);
    int position = position(call, line.apply(0), call.size() < 4 || call.truth(3) ? 1 : 0);
    require(wanted >= 1, ErrorEval.VALUE_INVALID);
    require(wanted <= lines, ErrorEval.REF_INVALID);
    return line.apply(wanted - 1).along(position);
  }

  private static double match(FunctionCall call) {
    return position(call, call.grid(1), (int) Math.signum(call.size() > 2 ? call.number(2) : 1))
        + 1;
  }

  private static ValueEval lookup(FunctionCall call) {
    ValueGrid table = call.grid(1);
    boolean across = table.width() > table.height();
    ValueGrid keys = across ? table.row(0) : table.column(0);
    int position = position(call, keys, 1);
    if (call.size() == 2) {
      return across
          ? table.at(table.height() - 1, position)
          : table.at(position, table.width() - 1);
    }
    ValueGrid results = call.grid(2);
    require(results.isLine(), ErrorEval.NA);
    if (results.size() < keys.size()) {
      call.note(FormulaFeature.MIXED_LOOKUP);
      require(position < results.size() || results.range().isPresent(), ErrorEval.NA);
    }
    if (position < results.size()) {
      return results.along(position);
    }
    SheetRange range = call.range(2);
    return call.interpreter()
        .addressed(results.height() == 1 ? range.cellAt(0, position) : range.cellAt(position, 0));
  }

  /** Counted from 0. The order is 0 for an exact match, and 1 or -1 for keys that rise or fall. */
  private static int position(FunctionCall call, ValueGrid line, int order) {
    ValueEval wanted = call.value(0);
    require(line.isLine() && !(order == 0 && wanted instanceof BlankEval), ErrorEval.NA);
    List<ValueEval> keys = line.filled();
    int position =
        order == 0
            ? IntStream.range(0, keys.size())
                .filter(matching(call, keys, true))
                .findFirst()
                .orElse(-1)
            : nearest(call, keys, ValueConversions.inCell(wanted), order);
    require(position >= 0, ErrorEval.NA);
    return position;
  }

  private static IntPredicate matching(
      FunctionCall call, List<ValueEval> keys, boolean withWildcards) {
    ValueEval wanted = call.value(0);
    if (withWildcards && wanted instanceof StringEval text) {
      Wildcards pattern = new Wildcards(text.getStringValue(), call.conversions());
      return index -> pattern.matches(keys.get(index));
    }
    // A lookup, unlike the = sign, tells apart numbers that agree to 15 digits.
    if (wanted instanceof NumberEval number) {
      return index ->
          keys.get(index) instanceof NumberEval key
              && key.getNumberValue() == number.getNumberValue();
    }
    return index ->
        ValueConversions.areOfOneKind(keys.get(index), wanted)
            && call.conversions().areEqual(keys.get(index), wanted);
  }

  /** A binary search among the keys that are of the kind wanted. */
  private static int nearest(FunctionCall call, List<ValueEval> keys, ValueEval wanted, int order) {
    ValueConversions conversions = call.conversions();
    int[] places =
        IntStream.range(0, keys.size())
            .filter(index -> ValueConversions.areOfOneKind(keys.get(index), wanted))
            .toArray();
    int[] sides =
        Arrays.stream(places)
            .map(index -> order * Integer.signum(conversions.compare(keys.get(index), wanted)))
            .toArray();
    // Any search finds the same key if all the lesser ones come first, and the greater ones last.
    if (IntStream.range(1, sides.length).anyMatch(index -> sides[index] < sides[index - 1])) {
      call.note(FormulaFeature.UNSORTED_LOOKUP);
    }
    int low = 0;
    int high = places.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (sides[middle] == 0) {
        while (middle < high && sides[middle + 1] == 0) {
          middle++;
        }
        return places[middle];
      } else if (sides[middle] < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return high < 0 ? -1 : places[high];
  }

  private static ValueEval extended(FunctionCall call) {
    ValueGrid line = call.grid(1);
    ValueGrid results = call.grid(2);
    boolean down = line.width() == 1 && line.height() == results.height();
    require(
        down || (line.height() == 1 && line.width() == results.width()), ErrorEval.VALUE_INVALID);
    int position = extendedPosition(call, line);
    if (position >= 0) {
      return down ? results.row(position) : results.column(position);
    }
    return call.has(3) ? call.any(3) : ErrorEval.NA;
  }

  private static int extendedPosition(FunctionCall call, ValueGrid line) {
    int match = (int) call.number(4, 0);
    int search = (int) call.number(5, 1);
    require(
        match >= -1 && match <= 2 && search != 0 && Math.abs(search) <= 2, ErrorEval.VALUE_INVALID);
    if (Math.abs(search) == 2) {
      call.note(FormulaFeature.BINARY_SEARCH);
    }
    List<ValueEval> keys = new ArrayList<>(line.filled());
    if (keys.size() < line.size()) {
      keys.add(BlankEval.instance);
    }
    List<Integer> order =
        IntStream.range(0, keys.size())
            .map(index -> search > 0 ? index : keys.size() - 1 - index)
            .boxed()
            .toList();
    Optional<Integer> exact =
        order.stream().filter(matching(call, keys, match == 2)::test).findFirst();
    if (exact.isPresent() || Math.abs(match) != 1) {
      return exact.orElse(-1);
    }
    ValueConversions conversions = call.conversions();
    return order.stream()
        .filter(index -> ValueConversions.areOfOneKind(keys.get(index), call.value(0)))
        .filter(index -> match * conversions.compare(keys.get(index), call.value(0)) >= 0)
        .min((a, b) -> match * conversions.compare(keys.get(a), keys.get(b)))
        .orElse(-1);
  }
}
