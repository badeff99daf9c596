package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.text;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.format.ExcelFormat;

/** The functions that cut, join and search text. */
final class TextFunctions {
  /** The most characters that a cell holds. */
  static final int LONGEST = 32_767;

  private static final Pattern NUMBER_FORMAT = Pattern.compile("\\$?(?:#,##)?0(?:\\.0+)?%?");
  private static final Pattern DATE_FORMAT =
      Pattern.compile(
          "(?i)yyyy|mmmm?|mmmm yyyy|mmm-yy|mmmm dd?, yyyy|m/d/yyyy|mm/dd/yyyy|yyyy-mm-dd");

  private TextFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        number("LEN", "v", call -> call.text(0).length()),
        text("UPPER", "v", call -> call.text(0).toUpperCase(Locale.ROOT)),
        text("LOWER", "v", call -> call.text(0).toLowerCase(Locale.ROOT)),
        text("TRIM", "v", call -> call.text(0).replaceAll(" +", " ").replaceAll("\\A | \\z", "")),
        FunctionDefinition.truth("EXACT", "vv", call -> call.text(0).equals(call.text(1))),
        text("LEFT", "v|v", call -> part(call.text(0), 0, call.whole(1, 1))),
        text("MID", "vvv", call -> part(call.text(0), call.whole(1) - 1, call.whole(2))),
        text("RIGHT", "v|v", call -> ending(call.text(0), call.whole(1, 1))),
        text("REPT", "vv", TextFunctions::repeat),
        text("CONCATENATE", "v|(v)", TextFunctions::join),
        text("CONCAT", "r|(r)", TextFunctions::join),
        text("SUBSTITUTE", "vvv|v", TextFunctions::substitute),
        number("FIND", "vv|v", call -> find(call, at -> call.text(1).startsWith(call.text(0), at))),
        number("SEARCH", "vv|v", TextFunctions::search),
        number("VALUE", "v", TextFunctions::value),
        FunctionDefinition.of("TEXT", "vv", TextFunctions::formatted));
  }

  private static String part(String text, int from, int length) {
    require(from >= 0 && length >= 0, ErrorEval.VALUE_INVALID);
    return text.substring(
        Math.min(from, text.length()), (int) Math.min((long) from + length, text.length()));
  }

  private static String ending(String text, int length) {
    return part(text, Math.max(0, text.length() - length), length);
  }

  private static double value(FunctionCall call) {
    require(!(call.value(0) instanceof BoolEval), ErrorEval.VALUE_INVALID);
    return call.number(0);
  }

  private static String repeat(FunctionCall call) {
    require(
        call.whole(1) >= 0 && (long) call.whole(1) * call.text(0).length() <= LONGEST,
        ErrorEval.VALUE_INVALID);
    return call.text(0).repeat(call.whole(1));
  }

  private static String join(FunctionCall call) {
    return call.values(plain -> plain).stream()
        .map(ValueConversions::text)
        .collect(Collectors.joining());
  }

  private static String substitute(FunctionCall call) {
    String text = call.text(0);
    String old = call.text(1);
    if (old.isEmpty() || call.size() < 4) {
      return old.isEmpty() ? text : text.replace(old, call.text(2));
    }
    require(call.whole(3) >= 1, ErrorEval.VALUE_INVALID);
    int at = text.indexOf(old);
    for (int seen = 1; seen < call.whole(3) && at >= 0; seen++) {
      at = text.indexOf(old, at + old.length());
    }
    return at < 0 ? text : text.substring(0, at) + call.text(2) + text.substring(at + old.length());
  }

  private static double search(FunctionCall call) {
    Wildcards pattern = new Wildcards(call.text(0), call.conversions());
    return find(call, at -> pattern.matches(call.text(1), at, false));
  }

  private static double find(FunctionCall call, IntPredicate isAt) {
    int from = call.whole(2, 1) - 1;
    require(from >= 0, ErrorEval.VALUE_INVALID);
    OptionalInt at = IntStream.rangeClosed(from, call.text(1).length()).filter(isAt).findFirst();
    return at.orElseThrow(() -> new ErrorValueException(ErrorEval.VALUE_INVALID)) + 1;
  }

  private static ValueEval formatted(FunctionCall call) {
    String format = call.text(1);
    if (call.value(0) instanceof BoolEval
        || (call.value(0) instanceof StringEval
            && call.conversions().typed(call.text(0)).isEmpty())) {
      return new StringEval(call.text(0));
    }
    double number = call.number(0);
    if (DATE_FORMAT.matcher(format).matches()) {
      // Java writes the month with a capital M.
      String date = format.toLowerCase(Locale.ROOT).replace('m', 'M');
      return new StringEval(
          DateTimeFormatter.ofPattern(date, Locale.US).format(call.conversions().date(number)));
    }
    if (!NUMBER_FORMAT.matcher(format).matches()) {
      call.note(FormulaFeature.ODD_TEXT_FORMAT);
      if (call.conversions().from1904() && DateUtil.isADateFormat(-1, format)) {
        number += 1462;
      }
      ValueEval value = new NumberEval(number);
      return PoiFunctions.named("TEXT")
          .apply(
              new FunctionCall(call.interpreter(), List.of(() -> value, () -> call.any(1)), false));
    }
    return new StringEval(
        ExcelFormat.parse(format).show(MathFunctions.decimal(number), false).text());
  }
}
