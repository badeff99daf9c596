package org.ratebook.io.excel.evaluator;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A function or an operator: what it takes, and how it is worked out. */
record Definition(String name, Signature signature, Function<Call, ValueEval> body) {
  static Definition of(String name, String signature, Function<Call, ValueEval> body) {
    return new Definition(name, Signature.of(signature), body);
  }

  static Definition number(String name, String signature, ToDoubleFunction<Call> body) {
    return of(
        name,
        signature,
        call -> {
          double result = body.applyAsDouble(call);
          return Double.isFinite(result) ? new NumberEval(result + 0.0) : ErrorEval.NUM_ERROR;
        });
  }

  static Definition truth(String name, String signature, Predicate<Call> body) {
    return of(name, signature, call -> BoolEval.valueOf(body.test(call)));
  }

  static Definition text(String name, String signature, Function<Call, String> body) {
    return of(
        name,
        signature,
        call -> {
          String result = body.apply(call);
          return result.length() > TextFunctions.LONGEST
              ? ErrorEval.VALUE_INVALID
              : new StringEval(result);
        });
  }

  ValueEval apply(Call call) {
    return ErrorValueException.caught(() -> body.apply(call));
  }

  /** None for an operator. */
  Optional<Usage> usage(int arguments) {
    return Character.isUpperCase(name.charAt(0))
        ? Optional.of(new FunctionUsage(name, Math.min(arguments, signature.longest())))
        : Optional.empty();
  }
}
