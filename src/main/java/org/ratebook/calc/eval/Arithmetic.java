package org.ratebook.calc.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;

/** What each operator and function does to decimal values. */
final class Arithmetic {
  /** An operation that has no answer. The evaluator says where. */
  static final class Undefined extends RuntimeException {
    private final String hint;

    Undefined(String what, String hint) {
      super(what);
      this.hint = hint;
    }

    String hint() {
      return hint;
    }
  }

  private static final int MOST_PLACES = 30;
  private static final int HIGHEST_POWER = 100_000;

  /** Beyond this power of ten a workbook's cell cannot hold a number. */
  private static final int LARGEST_EXPONENT = 307;

  private Arithmetic() {}

  /** A divisor is known not to be zero. */
  static BigDecimal apply(Operator operator, BigDecimal a, BigDecimal b) {
    return inRange(
        switch (operator) {
          case ADD -> a.add(b, Decimals.CONTEXT);
          case SUBTRACT -> a.subtract(b, Decimals.CONTEXT);
          case MULTIPLY -> a.multiply(b, Decimals.CONTEXT);
          case DIVIDE -> a.divide(b, Decimals.CONTEXT);
          case POWER -> power(a, b);
          case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
              truth(operator.holds(Decimals.compare(a, b)));
        });
  }

  static BigDecimal apply(FormulaFunction function, List<BigDecimal> values) {
    return switch (function) {
      case SUM -> sum(values);
      case AVERAGE -> sum(some(values)).divide(BigDecimal.valueOf(values.size()), Decimals.CONTEXT);
      case MIN -> Collections.min(some(values));
      case MAX -> Collections.max(some(values));
      case COUNT -> BigDecimal.valueOf(values.size());
      case ABS -> values.get(0).abs();
      case ROUND -> round(values, RoundingMode.HALF_UP);
      case ROUNDUP -> round(values, RoundingMode.UP);
      case ROUNDDOWN -> round(values, RoundingMode.DOWN);
      case IF -> values.get(isTrue(values.get(0)) ? 1 : 2);
      case AND -> truth(values.stream().allMatch(Arithmetic::isTrue));
      case OR -> truth(values.stream().anyMatch(Arithmetic::isTrue));
      case NOT -> truth(!isTrue(values.get(0)));
      case DATE -> date(values);
      case YEAR -> BigDecimal.valueOf(day(values.get(0)).getYear());
      case MONTH -> BigDecimal.valueOf(day(values.get(0)).getMonthValue());
      case DAY -> BigDecimal.valueOf(day(values.get(0)).getDayOfMonth());
      case WORKDAY ->
          Dates.serial(
              Workdays.after(
                  day(values.get(0)),
                  whole(values.get(1), Workdays.MOST_DAYS, "a number of workdays"),
                  values.subList(2, values.size())));
    };
  }

  static boolean isTrue(BigDecimal value) {
    return value.signum() != 0;
  }

  private static BigDecimal truth(boolean holds) {
    return holds ? BigDecimal.ONE : BigDecimal.ZERO;
  }

  /** Exact until its last step, so that the order of the keys cannot matter. */
  private static BigDecimal sum(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).round(Decimals.CONTEXT);
  }

  private static List<BigDecimal> some(List<BigDecimal> values) {
    if (values.isEmpty()) {
      throw new Undefined(
          "an average, least or greatest of no rows",
          "Add rows to the data, or guard the formula with if(count(...) = 0, ...).");
    }
    return values;
  }

  private static BigDecimal round(List<BigDecimal> values, RoundingMode mode) {
    return Decimals.round(
        values.get(0), whole(values.get(1), MOST_PLACES, "a number of decimals"), mode);
  }

  private static BigDecimal power(BigDecimal base, BigDecimal exponent) {
    if (Decimals.compare(Decimals.round(exponent, 0), exponent) != 0) {
      return FractionalPower.of(base, exponent);
    }
    int times = whole(exponent, HIGHEST_POWER, "a power");
    if (base.signum() == 0 && times <= 0) {
      throw new Undefined("zero raised to the power " + times, "Guard the formula with if().");
    }
    return base.pow(times, Decimals.CONTEXT);
  }

  /** As in Excel, month 13 is next January and day 0 is the last of the month before. */
  private static BigDecimal date(List<BigDecimal> values) {
    int year = whole(values.get(0), 9999, "a year");
    if (year < 1900) {
      throw new Undefined("the year " + year, "Write a year with four digits.");
    }
    return Dates.serial(
        LocalDate.of(year, 1, 1)
            .plusMonths(whole(values.get(1), 9999, "a month") - 1L)
            .plusDays(whole(values.get(2), 32_767, "a day") - 1L));
  }

  private static LocalDate day(BigDecimal serial) {
    if (!Dates.isDate(serial)) {
      throw new Undefined(
          Decimals.plain(serial) + " used as a date",
          "Use a date from March 1900 to the year 9999.");
    }
    return Dates.of(serial);
  }

  private static int whole(BigDecimal value, int largest, String use) {
    BigDecimal rounded = Decimals.round(value, 0);
    if (Decimals.compare(rounded, value) != 0
        || rounded.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
      throw new Undefined(
          Decimals.plain(value) + " used as " + use,
          "Use a whole number no larger than " + largest + ".");
    }
    return rounded.intValue();
  }

  private static BigDecimal inRange(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT) {
      throw outOfRange();
    }
    return value;
  }

  static Undefined outOfRange() {
    return new Undefined(
        "a number too large or too small for a workbook", "Check the formula and its inputs.");
  }
}
