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
import org.ratebook.io.excel.Usage;

/** A function or an operator: what it takes, and how it is worked out. */
record FunctionDefinition(
    String name, Signature signature, Function<FunctionCall, ValueEval> body) {
  static FunctionDefinition of(
      String name, String signature, Function<FunctionCall, ValueEval> body) {
    return new FunctionDefinition(name, Signature.of(signature), body);
  }

  static FunctionDefinition number(
      String name, String signature, ToDoubleFunction<FunctionCall> body) {
    return of(name, signature, call -> finite(body.applyAsDouble(call)));
  }

  static FunctionDefinition truth(String name, String signature, Predicate<FunctionCall> body) {
    return of(name, signature, call -> BoolEval.valueOf(body.test(call)));
  }

  static FunctionDefinition text(
      String name, String signature, Function<FunctionCall, String> body) {
    return of(name, signature, call -> fitting(body.apply(call)));
  }

  private static ValueEval finite(double number) {
    return Double.isFinite(number) ? new NumberEval(number + 0.0) : ErrorEval.NUM_ERROR;
  }

  private static ValueEval fitting(String text) {
    return text.length() > TextFunctions.LONGEST ? ErrorEval.VALUE_INVALID : new StringEval(text);
  }

  ValueEval apply(FunctionCall call) {
    return ErrorValueException.caught(() -> body.apply(call));
  }

  /** None for an operator. */
  Optional<Usage> usage(int arguments) {
    return Character.isUpperCase(name.charAt(0))
        ? Optional.of(new FunctionUsage(name, Math.min(arguments, signature.longest())))
        : Optional.empty();
  }
}
