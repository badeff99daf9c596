package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.FunctionDefinition.truth;

import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that choose between values, and those that test a value's kind. */
final class LogicalFunctions {
  private LogicalFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        truth("TRUE", "", call -> true),
        truth("FALSE", "", call -> false),
        FunctionDefinition.of("NA", "", call -> ErrorEval.NA),
        truth("NOT", "v", call -> !call.truth(0)),
        truth("AND", "r|(r)", call -> !truths(call).contains(false)),
        truth("OR", "r|(r)", call -> truths(call).contains(true)),
        FunctionDefinition.of("IF", "vb|b", LogicalFunctions::thenOrElse),
        FunctionDefinition.of(
            "IFERROR",
            "vb",
            call -> call.any(0) instanceof ErrorEval ? branch(call, 1) : call.any(0)),
        FunctionDefinition.of(
            "IFNA", "vb", call -> ErrorEval.NA.equals(call.any(0)) ? branch(call, 1) : call.any(0)),
        FunctionDefinition.of("IFS", "vb|(vb)", LogicalFunctions::firstThatHolds),
        FunctionDefinition.of("SWITCH", "vvv|vv(v)", LogicalFunctions::firstThatEquals),
        FunctionDefinition.of("CHOOSE", "vb|(b)", LogicalFunctions::choose),
        FunctionDefinition.number("N", "r", LogicalFunctions::numberOrZero),
        test("ISBLANK", BlankEval.class::isInstance),
        test("ISNUMBER", NumberEval.class::isInstance),
        test("ISTEXT", StringEval.class::isInstance),
        test("ISNONTEXT", value -> !(value instanceof StringEval)),
        test("ISLOGICAL", BoolEval.class::isInstance),
        test("ISERROR", ErrorEval.class::isInstance),
        test("ISNA", ErrorEval.NA::equals),
        test("ISERR", value -> value instanceof ErrorEval && !ErrorEval.NA.equals(value)));
  }

  private static FunctionDefinition test(String name, Predicate<ValueEval> test) {
    return truth(name, "v", call -> test.test(call.any(0)));
  }

  private static ValueEval branch(FunctionCall call, int index) {
    ValueEval value = call.arguments().get(index).get();
    return value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  private static ValueEval thenOrElse(FunctionCall call) {
    return call.truth(0) ? branch(call, 1) : call.size() > 2 ? branch(call, 2) : BoolEval.FALSE;
  }

  private static ValueEval choose(FunctionCall call) {
    int chosen = call.whole(0);
    return chosen >= 1 && chosen < call.size() ? branch(call, chosen) : ErrorEval.VALUE_INVALID;
  }

  private static double numberOrZero(FunctionCall call) {
    ValueEval value = ValueGrid.first(call.any(0));
    return value instanceof StringEval ? 0 : call.asNumber(value);
  }

  private static List<Boolean> truths(FunctionCall call) {
    List<Boolean> truths =
        call.values(plain -> BoolEval.valueOf(ValueConversions.truth(plain))).stream()
            .filter(value -> !(value instanceof StringEval || value instanceof BlankEval))
            .map(ValueConversions::truth)
            .toList();
    ErrorValueException.require(!truths.isEmpty(), ErrorEval.VALUE_INVALID);
    return truths;
  }

  private static ValueEval firstThatHolds(FunctionCall call) {
    for (int i = 0; i < call.size(); i += 2) {
      if (call.truth(i)) {
        return branch(call, i + 1);
      }
    }
    return ErrorEval.NA;
  }

  private static ValueEval firstThatEquals(FunctionCall call) {
    for (int i = 1; i + 1 < call.size(); i += 2) {
      if (call.conversions().areEqual(call.value(0), call.value(i))) {
        return branch(call, i + 1);
      }
    }
    return call.size() % 2 == 0 ? branch(call, call.size() - 1) : ErrorEval.NA;
  }
}
