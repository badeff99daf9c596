package org.ratebook.render.xlsx;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;

/**
 * Keeps a spreadsheet's binary arithmetic from deciding a rounding or a tie otherwise than decimal
 * arithmetic does.
 *
 * <p>Spreadsheets round and compare at 15 digits, which hides the error in a typed number or in one
 * product. It does not hide more: 1000.005 − 1000 comes to 0.00499999999999545. So an amount that
 * may have drifted is first rounded at a place far beyond the one that matters.
 */
final class RoundingGuards {
  private static final int FEWEST_EXTRA_PLACES = 4;
  private static final int USUAL_EXTRA_PLACES = 6;
  private static final int MOST_EXTRA_PLACES = 12;

  /** How many digits a spreadsheet keeps. */
  private static final int DIGITS = 15;

  /** The digits of a 15-digit number that are still sound after a worksheet's arithmetic. */
  private static final int SOUND_DIGITS = 13;

  static final Term ZERO = new Term.Constant(BigDecimal.ZERO);

  private final FigureCells cells;
  private final IdentityHashMap<Term, Integer> aggregateDigits = new IdentityHashMap<>();

  /** The roundings that are themselves guards, and so need none. */
  private final IdentityHashMap<Term, Boolean> ownRoundings = new IdentityHashMap<>();

  RoundingGuards(FigureCells cells) {
    this.cells = cells;
  }

  /** Forgets the guards of a formula that has been written. */
  void finishFormula() {
    ownRoundings.clear();
  }

  /** The places to round an amount to before it is rounded as the model says, if it needs that. */
  Optional<Term> innerPlaces(Term.Call rounding) {
    Term amount = rounding.operands().get(0);
    Term places = rounding.operands().get(1);
    if (isSound(amount) || ownRoundings.containsKey(rounding)) {
      return Optional.empty();
    }
    Optional<BigDecimal> wanted = cells.valueOf(rounding);
    int room =
        DIGITS
            - addendDigits(definition(amount))
            - cells.valueOf(places).map(BigDecimal::intValue).orElse(0);
    int first = Math.max(FEWEST_EXTRA_PLACES, Math.min(USUAL_EXTRA_PLACES, room));
    // An amount a hair short of a half must not be carried over it by the inner rounding.
    for (int extra = first; extra <= MOST_EXTRA_PLACES; extra++) {
      Term inner = plus(places, extra);
      Term guarded = new Term.Call(rounding.function(), List.of(round(amount, inner), places));
      if (wanted.isEmpty() || wanted.equals(cells.valueOf(guarded))) {
        return Optional.of(inner);
      }
    }
    return Optional.empty();
  }

  /** The comparison itself or, where its sides tie and may drift apart, one that keeps the tie. */
  Term.Operation comparison(Term.Operation comparison) {
    return isPlain(comparison)
        ? comparison
        : new Term.Operation(comparison.operator(), settled(gap(comparison)), ZERO);
  }

  boolean isPlain(Term.Operation comparison) {
    if (isSound(comparison.left()) && isSound(comparison.right())) {
      return true;
    }
    Term tie = new Term.Operation(Operator.EQUAL, comparison.left(), comparison.right());
    return cells.valueOf(tie).filter(tied -> tied.signum() != 0).isEmpty();
  }

  /** A comparison that is true when the check holds, within its tolerance. */
  Term.Operation test(CheckResult check) {
    Operator operator = check.comparison().operator();
    Term gap = settled(gap(check.comparison()));
    Term size = new Term.Call(FormulaFunction.ABS, List.of(gap));
    Term within = new Term.Constant(check.within());
    return switch (operator) {
      case EQUAL -> new Term.Operation(Operator.LESS_OR_EQUAL, size, within);
      case NOT_EQUAL -> new Term.Operation(Operator.GREATER, size, within);
      case LESS_OR_EQUAL, GREATER -> new Term.Operation(operator, gap, within);
      default -> new Term.Operation(operator, gap, new Term.Negation(within));
    };
  }

  /** Whether a term is typed or rounded, or is one product or quotient of two that are. */
  private boolean isSound(Term term) {
    Term defined = definition(term);
    if (defined instanceof Term.Operation operation
        && operation.operator().precedence() == Operator.MULTIPLY.precedence()) {
      return isFresh(operation.left()) && isFresh(operation.right());
    }
    return isFresh(defined);
  }

  /** Whether a spreadsheet holds the binary number nearest to the term's decimal value. */
  private boolean isFresh(Term term) {
    Term defined = definition(term);
    if (defined instanceof Term.Operation operation) {
      return operation.operator().isComparison();
    } else if (defined instanceof Term.Aggregate aggregate) {
      return aggregate.function() == FormulaFunction.COUNT;
    } else if (defined instanceof Term.Call call) {
      return switch (call.function()) {
        case SUM, AVERAGE, MIN, MAX, ABS, IF -> false;
        default -> true;
      };
    }
    return !(defined instanceof Term.Negation negation) || isFresh(negation.operand());
  }

  /** The formula behind a reference to a computed figure; any other term itself. */
  private Term definition(Term term) {
    Term defined = term;
    while (defined instanceof Term.Reference reference
        && cells.figure(reference.figure()).origin() instanceof Origin.Computed computed) {
      defined = computed.term();
    }
    return defined;
  }

  /** A difference, rounded where the digits of the largest amount in it stop being sound. */
  private Term settled(Term gap) {
    int digits = addendDigits(definition(gap));
    for (Term side : gap.operands()) {
      digits = Math.max(digits, addendDigits(definition(side)));
      digits = Math.max(digits, FigureCells.wholeDigits(cells.valueOf(side)));
    }
    Term settled = round(gap, whole(Math.max(0, SOUND_DIGITS - digits)));
    ownRoundings.put(settled, true);
    return settled;
  }

  /**
   * The whole digits of the largest figure that a term adds or subtracts, which says how far the
   * result may have drifted. Each figure counts as its line's largest, so that a line's formulas
   * come out alike.
   */
  private int addendDigits(Term term) {
    if (term instanceof Term.Reference reference) {
      return cells.wholeDigitsOfLine(reference.figure());
    }
    if (term instanceof Term.Operation operation
        && operation.operator().precedence() != Operator.ADD.precedence()) {
      return 1;
    }
    Integer digits = aggregateDigits.get(term);
    if (digits == null) {
      digits = term.operands().stream().mapToInt(this::addendDigits).max().orElse(1);
      if (term instanceof Term.Aggregate) {
        aggregateDigits.put(term, digits);
      }
    }
    return digits;
  }

  private static Term gap(Term.Operation comparison) {
    return comparison.right() instanceof Term.Constant right && right.value().signum() == 0
        ? comparison.left()
        : new Term.Operation(Operator.SUBTRACT, comparison.left(), comparison.right());
  }

  private Term plus(Term places, int extra) {
    Term sum = new Term.Operation(Operator.ADD, places, whole(extra));
    return places.figures().isEmpty()
        ? cells.valueOf(sum).map(value -> whole(value.intValue())).orElse(sum)
        : sum;
  }

  private static Term whole(int number) {
    Term size = new Term.Constant(BigDecimal.valueOf(number).abs());
    return number < 0 ? new Term.Negation(size) : size;
  }

  private static Term round(Term amount, Term places) {
    return new Term.Call(FormulaFunction.ROUND, List.of(amount, places));
  }
}
