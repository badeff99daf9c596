package org.ratebook.io.excel.evaluator;

import java.math.RoundingMode;
import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** One period's depreciation. Each takes the cost, the salvage value and the life. */
final class DepreciationFunctions {
  /** Months in far more than any plant's life. A slip beyond it would only waste time. */
  private static final int LONGEST_LIFE = 100_000;

  private DepreciationFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        FunctionDefinition.number(
            "SLN",
            "vvv",
            call -> Operators.divide(call.number(0) - call.number(1), call.number(2))),
        FunctionDefinition.number("SYD", "vvvv", DepreciationFunctions::sumOfYearsDigits),
        FunctionDefinition.number("DDB", "vvvv|v", DepreciationFunctions::decliningByFactor),
        FunctionDefinition.number("DB", "vvvv|v", DepreciationFunctions::decliningAtFixedRate));
  }

  private static double period(FunctionCall call, double last) {
    double period = CashFlowFunctions.period(call, 3);
    ErrorValueException.require(
        call.number(1) >= 0 && period > 0 && period <= Math.min(last, LONGEST_LIFE),
        ErrorEval.NUM_ERROR);
    return period;
  }

  private static double sumOfYearsDigits(FunctionCall call) {
    double life = call.number(2);
    return (call.number(0) - call.number(1))
        * (life - period(call, life) + 1)
        * 2
        / (life * (life + 1));
  }

  private static double decliningByFactor(FunctionCall call) {
    double life = call.number(2);
    double factor = call.number(4, 2);
    ErrorValueException.require(call.number(0) >= 0 && factor > 0, ErrorEval.NUM_ERROR);
    double rate = Math.min(1, factor / life);
    double balance = call.number(0) * StrictMath.pow(1 - rate, period(call, life) - 1);
    return Math.max(0, Math.min(balance * rate, balance - call.number(1)));
  }

  /** Excel's help gives the rule: the rate has three decimals, and the first year may be short. */
  private static double decliningAtFixedRate(FunctionCall call) {
    double cost = call.number(0);
    double life = CashFlowFunctions.period(call, 2);
    int months = call.has(4) ? call.whole(4) : 12;
    ErrorValueException.require(
        cost >= 0 && life > 0 && months >= 1 && months <= 12, ErrorEval.NUM_ERROR);
    double period = period(call, life + 1);
    if (cost == 0) {
      return 0;
    }
    double rate =
        MathFunctions.round(
            1 - StrictMath.pow(call.number(1) / cost, 1 / life), 3, RoundingMode.HALF_UP);
    double charge = cost * rate * months / 12;
    double balance = cost;
    for (int year = 2; year <= period; year++) {
      balance -= charge;
      charge = balance * rate * (year > life ? (12 - months) / 12.0 : 1);
    }
    return charge;
  }
}
