package org.ratebook.io.excel.evaluator;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.Usage;

/** Excel's rules for converting and comparing single values. */
record ValueConversions(boolean from1904, Consumer<Usage> usages) {
  static final int DAYS_TO_YEAR_10000 = 2_958_466;

  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9 ]*");

  void note(FormulaFeature feature) {
    usages.accept(feature);
  }

  static ValueEval unlessError(ValueEval value) {
    if (value instanceof ErrorEval error) {
      throw new ErrorValueException(error);
    }
    return value;
  }

  /** A formula that comes to an empty cell shows zero. */
  static ValueEval inCell(ValueEval value) {
    return value instanceof BlankEval || value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  /** Text, truth values and empty cells are passed over, and an error is not. */
  static double[] numbersAmong(List<ValueEval> values) {
    return values.stream()
        .map(ValueConversions::unlessError)
        .filter(NumberEval.class::isInstance)
        .mapToDouble(value -> ((NumberEval) value).getNumberValue())
        .toArray();
  }

  double number(ValueEval value) {
    if (unlessError(value) instanceof NumberEval number) {
      return number.getNumberValue();
    } else if (value instanceof StringEval text) {
      return typed(text.getStringValue())
          .orElseThrow(() -> new ErrorValueException(ErrorEval.VALUE_INVALID));
    } else if (value instanceof BoolEval truth) {
      note(FormulaFeature.TRUTH_AS_NUMBER);
      return truth.getNumberValue();
    }
    note(FormulaFeature.BLANK_AS_NUMBER);
    return 0;
  }

  /** The number that text would become if it were typed into a cell. */
  OptionalDouble typed(String text) {
    OptionalDouble number = TypedEntry.number(text, this);
    number.ifPresent(any -> note(FormulaFeature.TEXT_AS_NUMBER));
    return number;
  }

  static String text(ValueEval value) {
    if (unlessError(value) instanceof NumberEval number) {
      return number.getStringValue();
    } else if (value instanceof BoolEval truth) {
      return truth.getStringValue();
    }
    return value instanceof StringEval text ? text.getStringValue() : "";
  }

  static boolean truth(ValueEval value) {
    if (unlessError(value) instanceof NumberEval number) {
      return number.getNumberValue() != 0;
    }
    String text = text(value);
    boolean isTrue = text.equalsIgnoreCase("TRUE");
    boolean isFalse = value instanceof BlankEval || text.equalsIgnoreCase("FALSE");
    ErrorValueException.require(isTrue || isFalse, ErrorEval.VALUE_INVALID);
    return isTrue;
  }

  static boolean areOfOneKind(ValueEval one, ValueEval other) {
    return one.getClass() == other.getClass();
  }

  /** As the = sign has it: capitals make no difference, and text never equals a number. */
  boolean areEqual(ValueEval one, ValueEval other) {
    return (one instanceof StringEval a && other instanceof StringEval b)
        ? a.getStringValue().equalsIgnoreCase(b.getStringValue())
        : compare(one, other) == 0;
  }

  /** Numbers come before text, and text before truth values. Empty is 0, "" or FALSE as needed. */
  int compare(ValueEval one, ValueEval other) {
    ValueEval left = one instanceof BlankEval ? emptyLike(other) : unlessError(one);
    ValueEval right = other instanceof BlankEval ? emptyLike(one) : unlessError(other);
    if (left instanceof NumberEval a && right instanceof NumberEval b) {
      return compare(a.getNumberValue(), b.getNumberValue());
    }
    if (!areOfOneKind(left, right)) {
      return Integer.compare(rank(left), rank(right));
    }
    return compare(text(left), text(right));
  }

  private int compare(double a, double b) {
    if (a != b
        && Math.abs(a - b) < Math.abs(a) * 1e-13
        && MathFunctions.decimal(a).compareTo(MathFunctions.decimal(b)) == 0) {
      note(FormulaFeature.NEARLY_EQUAL);
      return 0;
    }
    return Double.compare(a + 0.0, b + 0.0);
  }

  /** Excel sorts punctuation by rules of its own, which matter only up to the first difference. */
  private int compare(String a, String b) {
    int same = 0;
    while (a.regionMatches(true, same, b, same, 1)) {
      same++;
    }
    if (same < a.length()
        && same < b.length()
        && !PLAIN.matcher("" + a.charAt(same) + b.charAt(same)).matches()) {
      note(FormulaFeature.TEXT_ORDER);
    }
    return a.compareToIgnoreCase(b);
  }

  private static ValueEval emptyLike(ValueEval other) {
    return other instanceof StringEval
        ? StringEval.EMPTY_INSTANCE
        : other instanceof BoolEval ? BoolEval.FALSE : NumberEval.ZERO;
  }

  private static int rank(ValueEval value) {
    return value instanceof NumberEval ? 0 : value instanceof StringEval ? 1 : 2;
  }

  /** The date of a day number. Excel counts a February 29, 1900, which never was. */
  LocalDate date(double serial) {
    ErrorValueException.require(serial >= 0 && serial < DAYS_TO_YEAR_10000, ErrorEval.NUM_ERROR);
    long days = (long) serial;
    if (!from1904 && days < 61) {
      note(FormulaFeature.EARLY_DATE);
      days++;
    }
    return epoch().plusDays(days);
  }

  double serial(LocalDate date) {
    long days = ChronoUnit.DAYS.between(epoch(), date);
    if (!from1904 && days < 61) {
      note(FormulaFeature.EARLY_DATE);
      days--;
    }
    ErrorValueException.require(days >= 0 && date.getYear() < 10_000, ErrorEval.NUM_ERROR);
    return (double) days;
  }

  private LocalDate epoch() {
    if (from1904) {
      note(FormulaFeature.DATES_FROM_1904);
    }
    return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }
}
