package org.ratebook.io.excel.evaluator;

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

  static List<Definition> all() {
    return List.of(
        Definition.truth("TRUE", "", call -> true),
        Definition.truth("FALSE", "", call -> false),
        Definition.of("NA", "", call -> ErrorEval.NA),
        Definition.truth("NOT", "v", call -> !call.truth(0)),
        Definition.truth("AND", "r|(r)", call -> !truths(call).contains(false)),
        Definition.truth("OR", "r|(r)", call -> truths(call).contains(true)),
        Definition.of(
            "IF",
            "vb|b",
            call ->
                call.truth(0)
                    ? branch(call, 1)
                    : call.size() > 2 ? branch(call, 2) : BoolEval.FALSE),
        Definition.of(
            "IFERROR",
            "vb",
            call -> call.any(0) instanceof ErrorEval ? branch(call, 1) : call.any(0)),
        Definition.of(
            "IFNA", "vb", call -> ErrorEval.NA.equals(call.any(0)) ? branch(call, 1) : call.any(0)),
        Definition.of("IFS", "vb|(vb)", LogicalFunctions::firstThatHolds),
        Definition.of("SWITCH", "vvv|vv(v)", LogicalFunctions::firstThatEquals),
        Definition.of(
            "CHOOSE",
            "vb|(b)",
            call ->
                call.whole(0) >= 1 && call.whole(0) < call.size()
                    ? branch(call, call.whole(0))
                    : ErrorEval.VALUE_INVALID),
        Definition.number(
            "N",
            "r",
            call ->
                Grid.first(call.any(0)) instanceof StringEval
                    ? 0
                    : call.scalars().number(Grid.first(call.any(0)))),
        test("ISBLANK", BlankEval.class::isInstance),
        test("ISNUMBER", NumberEval.class::isInstance),
        test("ISTEXT", StringEval.class::isInstance),
        test("ISNONTEXT", value -> !(value instanceof StringEval)),
        test("ISLOGICAL", BoolEval.class::isInstance),
        test("ISERROR", ErrorEval.class::isInstance),
        test("ISNA", ErrorEval.NA::equals),
        test("ISERR", value -> value instanceof ErrorEval && !ErrorEval.NA.equals(value)));
  }

  private static Definition test(String name, Predicate<ValueEval> test) {
    return Definition.truth(name, "v", call -> test.test(call.any(0)));
  }

  private static ValueEval branch(Call call, int index) {
    ValueEval value = call.arguments().get(index).get();
    return value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  private static List<Boolean> truths(Call call) {
    List<Boolean> truths =
        call.values(0, call.size(), plain -> BoolEval.valueOf(Scalars.truth(plain))).stream()
            .filter(value -> !(value instanceof StringEval || value instanceof BlankEval))
            .map(Scalars::truth)
            .toList();
    ErrorValueException.require(!truths.isEmpty(), ErrorEval.VALUE_INVALID);
    return truths;
  }

  private static ValueEval firstThatHolds(Call call) {
    for (int i = 0; i < call.size(); i += 2) {
      if (call.truth(i)) {
        return branch(call, i + 1);
      }
    }
    return ErrorEval.NA;
  }

  private static ValueEval firstThatEquals(Call call) {
    for (int i = 1; i + 1 < call.size(); i += 2) {
      if (call.scalars().areEqual(call.value(0), call.value(i))) {
        return branch(call, i + 1);
      }
    }
    return call.size() % 2 == 0 ? branch(call, call.size() - 1) : ErrorEval.NA;
  }
}
