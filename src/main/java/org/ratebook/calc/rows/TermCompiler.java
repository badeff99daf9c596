package org.ratebook.calc.rows;

import java.math.RoundingMode;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;

/**
 * Compiles terms into functions of packed decimals. Each gives the evaluator's answer or else
 * {@link PackedDecimal#UNKNOWN}; it never fails, since only the evaluator says what is wrong.
 */
final class TermCompiler {
  /** A value, given those of the row's lines. */
  interface PackedTerm {
    long of(long[] lines);
  }

  private record Fixed(long value) implements PackedTerm {
    @Override
    public long of(long[] lines) {
      return value;
    }
  }

  private static final PackedTerm UNKNOWN = new Fixed(PackedDecimal.UNKNOWN);

  private final RowRule rule;
  private final PackedDates dates;
  private final Map<Integer, PackedTerm> fixedLines = new HashMap<>();

  TermCompiler(RowRule rule, PackedDates dates) {
    this.rule = rule;
    this.dates = dates;
  }

  /** Steps are compiled in order, so that one that is the same in each row is worked out once. */
  PackedTerm step(RowRule.Step step) {
    PackedTerm packed = compile(step.term());
    if (packed instanceof Fixed) {
      fixedLines.put(step.line(), packed);
    }
    return packed;
  }

  PackedTerm compile(Term term) {
    if (term instanceof Term.Constant constant) {
      return new Fixed(PackedDecimal.of(constant.value()));
    }
    if (term instanceof Term.Reference reference) {
      int line = rule.line(reference.figure()).orElse(-1);
      return line < 0
          ? new Fixed(PackedDecimal.of(rule.rate(reference.figure())))
          : fixedLines.getOrDefault(line, lines -> lines[line]);
    }
    List<PackedTerm> operands = term.operands().stream().map(this::compile).toList();
    PackedTerm packed = combine(term, operands);
    return operands.stream().allMatch(Fixed.class::isInstance)
        ? new Fixed(packed.of(new long[0]))
        : packed;
  }

  private PackedTerm combine(Term term, List<PackedTerm> operands) {
    if (operands.isEmpty()) {
      return UNKNOWN;
    }
    PackedTerm first = operands.get(0);
    if (term instanceof Term.Operation operation) {
      return operation(operation.operator(), first, operands.get(1));
    } else if (term instanceof Term.Call call) {
      return function(call.function(), operands);
    } else if (term instanceof Term.Aggregate aggregate) {
      return function(aggregate.function(), operands);
    }
    return lines -> PackedDecimal.negate(first.of(lines));
  }

  private static PackedTerm operation(Operator operator, PackedTerm a, PackedTerm b) {
    return switch (operator) {
      case ADD -> lines -> PackedDecimal.add(a.of(lines), b.of(lines));
      case SUBTRACT -> lines -> PackedDecimal.subtract(a.of(lines), b.of(lines));
      case MULTIPLY -> lines -> PackedDecimal.multiply(a.of(lines), b.of(lines));
      case DIVIDE -> lines -> PackedDecimal.divide(a.of(lines), b.of(lines));
      case POWER -> UNKNOWN;
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          comparison(operator, a, b);
    };
  }

  private static PackedTerm comparison(Operator operator, PackedTerm a, PackedTerm b) {
    long[] bySign = {
      PackedDecimal.of(operator.holds(-1)),
      PackedDecimal.of(operator.holds(0)),
      PackedDecimal.of(operator.holds(1))
    };
    return lines -> {
      long gap = PackedDecimal.subtract(a.of(lines), b.of(lines));
      return PackedDecimal.isNumber(gap)
          ? bySign[Long.signum(PackedDecimal.digits(gap)) + 1]
          : PackedDecimal.UNKNOWN;
    };
  }

  private PackedTerm function(FormulaFunction function, List<PackedTerm> operands) {
    PackedTerm first = operands.get(0);
    PackedTerm last = operands.get(operands.size() - 1);
    return switch (function) {
      case SUM -> fold(operands, (a, b) -> operation(Operator.ADD, a, b));
      case AVERAGE ->
          operation(
              Operator.DIVIDE,
              function(FormulaFunction.SUM, operands),
              new Fixed(PackedDecimal.of(operands.size(), 0)));
      case MIN -> fold(operands, (a, b) -> lines -> PackedDecimal.min(a.of(lines), b.of(lines)));
      case MAX -> fold(operands, (a, b) -> lines -> PackedDecimal.max(a.of(lines), b.of(lines)));
      case ABS ->
          lines -> {
            long value = first.of(lines);
            return value < 0 ? PackedDecimal.negate(value) : value;
          };
      case ROUND -> rounding(first, last, RoundingMode.HALF_UP);
      case ROUNDUP -> rounding(first, last, RoundingMode.UP);
      case ROUNDDOWN -> rounding(first, last, RoundingMode.DOWN);
      case IF -> choice(first, operands.get(1), last);
      case AND -> fold(truths(operands), (a, b) -> operation(Operator.MULTIPLY, a, b));
      case OR -> function(FormulaFunction.MAX, truths(operands));
      case NOT -> operation(Operator.EQUAL, first, new Fixed(PackedDecimal.ZERO));
      case YEAR -> lines -> PackedDates.part(first.of(lines), ChronoField.YEAR);
      case MONTH -> lines -> PackedDates.part(first.of(lines), ChronoField.MONTH_OF_YEAR);
      case DAY -> lines -> PackedDates.part(first.of(lines), ChronoField.DAY_OF_MONTH);
      case WORKDAY -> lines -> dates.workday(first.of(lines), last.of(lines));
      case COUNT, DATE -> UNKNOWN;
    };
  }

  /** By halves, so that a sum over many keys does not nest deeply. */
  private static PackedTerm fold(List<PackedTerm> operands, BinaryOperator<PackedTerm> pair) {
    int half = operands.size() / 2;
    return half == 0
        ? operands.get(0)
        : pair.apply(
            fold(operands.subList(0, half), pair),
            fold(operands.subList(half, operands.size()), pair));
  }

  private static List<PackedTerm> truths(List<PackedTerm> operands) {
    return operands.stream()
        .map(operand -> operation(Operator.NOT_EQUAL, operand, new Fixed(PackedDecimal.ZERO)))
        .toList();
  }

  private static PackedTerm rounding(PackedTerm value, PackedTerm places, RoundingMode mode) {
    return lines -> PackedDecimal.round(value.of(lines), places.of(lines), mode);
  }

  private static PackedTerm choice(PackedTerm test, PackedTerm whenTrue, PackedTerm whenFalse) {
    if (test instanceof Fixed fixed && PackedDecimal.isNumber(fixed.value())) {
      return PackedDecimal.digits(fixed.value()) != 0 ? whenTrue : whenFalse;
    }
    return lines -> {
      long truth = test.of(lines);
      if (!PackedDecimal.isNumber(truth)) {
        return PackedDecimal.UNKNOWN;
      }
      return PackedDecimal.digits(truth) != 0 ? whenTrue.of(lines) : whenFalse.of(lines);
    };
  }
}
