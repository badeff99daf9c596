package org.ratebook.io.excel.evaluator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;

/** The tests of SUMIF and its family, such as ">100,000" and "350*". */
final class Criteria {
  private static final List<String> SIGNS = List.of("<=", ">=", "<>", "=", "<", ">", "");

  private Criteria() {}

  static Predicate<ValueEval> of(ValueEval criterion, ValueConversions conversions) {
    if (!(criterion instanceof StringEval written)) {
      return equalTo(ValueConversions.inCell(criterion), true, conversions);
    }
    String sign =
        SIGNS.stream().filter(written.getStringValue()::startsWith).findFirst().orElse("");
    String rest = written.getStringValue().substring(sign.length());
    if (rest.isEmpty() && Set.of("", "=", "<>").contains(sign)) {
      return sign.isEmpty()
          ? Criteria::looksEmpty
          : value -> (value instanceof BlankEval) == sign.equals("=");
    }
    ValueEval wanted = entry(rest, conversions);
    return switch (sign) {
      case "", "=" -> equalTo(wanted, true, conversions);
      case "<>" -> equalTo(wanted, false, conversions).negate();
      default ->
          value ->
              ValueConversions.areOfOneKind(value, wanted)
                  && !(value instanceof ErrorEval)
                  && Operators.holds(sign, conversions.compare(value, wanted));
    };
  }

  static boolean looksEmpty(ValueEval value) {
    return value instanceof BlankEval
        || (value instanceof StringEval text && text.getStringValue().isEmpty());
  }

  private static ValueEval entry(String text, ValueConversions conversions) {
    OptionalDouble number = conversions.typed(text);
    if (number.isPresent()) {
      return new NumberEval(number.getAsDouble());
    }
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return BoolEval.valueOf(text.equalsIgnoreCase("TRUE"));
    }
    return Stream.of(FormulaError.values())
        .filter(error -> text.startsWith("#") && error.getString().equalsIgnoreCase(text))
        .<ValueEval>map(error -> ErrorEval.valueOf(error.getCode()))
        .findFirst()
        .orElse(new StringEval(text));
  }

  /** In Excel, 350 finds the text "350", and yet that text also passes "<>350". */
  private static Predicate<ValueEval> equalTo(
      ValueEval wanted, boolean orAsText, ValueConversions conversions) {
    if (wanted instanceof StringEval text) {
      return new Wildcards(text.getStringValue(), conversions)::matches;
    }
    if (wanted instanceof NumberEval) {
      return value -> {
        ValueEval found =
            orAsText && value instanceof StringEval text
                ? entry(text.getStringValue(), conversions)
                : value;
        return found instanceof NumberEval && conversions.areEqual(found, wanted);
      };
    }
    return wanted::equals;
  }
}
