package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Loans and annuities: equal payments at a fixed rate. Money paid out is negative. */
final class AnnuityFunctions {
  private AnnuityFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        solvedFor("PMT", Terms::payment),
        solvedFor("FV", Terms::future),
        solvedFor("PV", Terms::present),
        solvedFor("NPER", Terms::periods),
        number("IPMT", "vvvv|vv", call -> ofOnePayment(call, false)),
        number("PPMT", "vvvv|vv", call -> ofOnePayment(call, true)),
        number("CUMIPMT", "vvvvvv", call -> cumulative(call, false)),
        number("CUMPRINC", "vvvvvv", call -> cumulative(call, true)),
        number("RATE", "vvv|vvv", AnnuityFunctions::rate),
        number("EFFECT", "vv", call -> effective(call.number(0), compoundings(call))),
        number("NOMINAL", "vv", call -> nominal(call.number(0), compoundings(call))));
  }

  /** One of the periods, the payment and the present and future values, from the other three. */
  private interface Unknown {
    double from(Terms terms, double first, double second, double third);
  }

  private static FunctionDefinition solvedFor(String name, Unknown unknown) {
    return number(
        name,
        "vvv|vv",
        call -> unknown.from(terms(call, 4), call.number(1), call.number(2), call.number(3, 0)));
  }

  /** A rate for each period, and whether payments fall at the start of theirs. */
  private record Terms(double rate, boolean inAdvance) {
    double growth(double periods) {
      return StrictMath.pow(1 + rate, periods);
    }

    /** What a payment of 1 in each period has grown to at the end. */
    double accumulation(double periods) {
      double gain =
          rate > -1 ? StrictMath.expm1(periods * StrictMath.log1p(rate)) : growth(periods) - 1;
      return rate == 0 ? periods : (inAdvance ? 1 + rate : 1) * gain / rate;
    }

    double future(double periods, double payment, double present) {
      return -(present * growth(periods) + payment * accumulation(periods));
    }

    double present(double periods, double payment, double future) {
      return -(future + payment * accumulation(periods)) / growth(periods);
    }

    double payment(double periods, double present, double future) {
      return -(future + present * growth(periods)) / accumulation(periods);
    }

    double periods(double payment, double present, double future) {
      if (rate == 0) {
        return -(present + future) / payment;
      }
      double perpetuity = payment * (inAdvance ? 1 + rate : 1) / rate;
      return StrictMath.log((perpetuity - future) / (perpetuity + present))
          / StrictMath.log1p(rate);
    }

    double interest(double period, double payment, double present) {
      if (inAdvance) {
        return period == 1 ? 0 : (future(period - 2, payment, present) - payment) * rate;
      }
      return future(period - 1, payment, present) * rate;
    }
  }

  private static Terms terms(FunctionCall call, int type) {
    return new Terms(call.number(0), call.number(type, 0) != 0);
  }

  private static double ofOnePayment(FunctionCall call, boolean principal) {
    double period = CashFlowFunctions.period(call, 1);
    require(period >= 1 && period < call.number(2) + 1, ErrorEval.NUM_ERROR);
    Terms terms = terms(call, 5);
    double payment = terms.payment(call.number(2), call.number(3), call.number(4, 0));
    double interest = terms.interest(period, payment, call.number(3));
    return principal ? payment - interest : interest;
  }

  private static double cumulative(FunctionCall call, boolean principal) {
    Terms terms = terms(call, 5);
    double present = call.number(2);
    int first = (int) CashFlowFunctions.period(call, 3);
    int last = (int) CashFlowFunctions.period(call, 4);
    require(terms.rate() > 0 && present > 0, ErrorEval.NUM_ERROR);
    require(first >= 1 && first <= last && last <= call.number(1), ErrorEval.NUM_ERROR);
    require(call.number(5) == 0 || call.number(5) == 1, ErrorEval.NUM_ERROR);
    double payment = terms.payment(call.number(1), present, 0);
    double interest =
        IntStream.rangeClosed(first, last)
            .mapToDouble(period -> terms.interest(period, payment, present))
            .sum();
    return principal ? payment * (last - first + 1) - interest : interest;
  }

  private static double rate(FunctionCall call) {
    double periods = call.number(0);
    double payment = call.number(1);
    double present = call.number(2);
    double future = call.number(3, 0);
    boolean inAdvance = call.number(4, 0) != 0;
    require(periods > 0, ErrorEval.NUM_ERROR);
    double[] flows = {
      present + (inAdvance ? payment : 0), payment, future + (inAdvance ? 0 : payment)
    };
    return CashFlowFunctions.solve(
        call,
        flows,
        call.number(5, 0.1),
        rate -> new Terms(rate, inAdvance).present(periods, payment, future) - present);
  }

  private static int compoundings(FunctionCall call) {
    require(call.number(0) > 0 && call.whole(1) >= 1, ErrorEval.NUM_ERROR);
    return call.whole(1);
  }

  private static double effective(double nominal, int compoundings) {
    return StrictMath.pow(1 + nominal / compoundings, compoundings) - 1;
  }

  private static double nominal(double effective, int compoundings) {
    return compoundings * (StrictMath.pow(1 + effective, 1.0 / compoundings) - 1);
  }
}
