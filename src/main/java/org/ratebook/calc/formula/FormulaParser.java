package org.ratebook.calc.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Operator;
import org.ratebook.calc.ValueParser;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Reads a formula by recursive descent, with Excel's operators and precedence. */
final class FormulaParser {
  /** Excel's own limits, beyond which the workbook could not hold the formula. */
  private static final int LONGEST = 8192;

  private static final int DEEPEST = 64;
  private static final int MOST_ARGUMENTS = 255;

  /** More than anyone could review, and few enough for every walk of the tree to recurse. */
  private static final int MOST_OPERATORS = 100;

  /** What to write in place of the Excel functions that axes make needless. */
  private static final Map<String, String> INSTEAD =
      Map.of(
          "sumproduct", "Write sum(price * quantity).",
          "sumif", "Write sum(if(condition, amount, 0)).",
          "countif", "Write sum(if(condition, 1, 0)).",
          "iferror", "Test for the cause: if(divisor = 0, 0, amount / divisor).",
          "vlookup", "Pick a key in brackets: rate[Residential].",
          "xlookup", "Pick a key in brackets: rate[Residential].",
          "power", "Write base ^ power.",
          "sqrt", "Write value ^ 0.5.");

  private static final Pattern GROUPED_NUMBER = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(?!\\d)");
  private static final Pattern RANGE_START = Pattern.compile("\\w+(?=\\s*:)");

  private static final String PREVIOUS = "previous";
  private static final String SPLIT = "split";
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,34}(\\.\\d{1,34})?|\\.\\d{1,34})%?(?![\\w.])");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern OVER = Pattern.compile("over\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern KEYS = Pattern.compile("(?:[^\\]\"]++|\"[^\"]*+\")++");

  private final FormulaScanner scanner;
  private final List<String> lineIds;
  private int depth;
  private int operators;

  FormulaParser(FormulaScanner scanner, List<String> lineIds) {
    this.lineIds = lineIds;
    this.scanner = scanner;
  }

  Expression formula() {
    if (scanner.length() > LONGEST) {
      throw tooInvolved("longer than " + LONGEST + " characters");
    }
    scanner.take("=");
    Expression expression = expression(0);
    if (!scanner.atEnd()) {
      throw scanner.expected(
          "an operator", "Join values with + - * or /, and open every parenthesis that you close.");
    }
    return expression;
  }

  /** An expression made of operators that bind tighter than the given precedence. */
  private Expression expression(int precedence) {
    Expression left = operand();
    while (true) {
      Place place = scanner.place();
      Optional<Operator> next = Stream.of(Operator.values()).filter(this::isNext).findFirst();
      if (next.isEmpty() || next.get().precedence() <= precedence) {
        return left;
      }
      if (++operators > MOST_OPERATORS) {
        throw new ProblemException(
            place,
            "the formula has more than " + MOST_OPERATORS + " operators",
            "Work it out over several lines, or add a run of lines with sum(first:last).");
      }
      Operator operator = next.get();
      scanner.take(scanner.sees(operator.typed()) ? operator.typed() : operator.printed());
      left = new Expression.Operation(operator, left, expression(operator.precedence()), place);
    }
  }

  private boolean isNext(Operator operator) {
    return scanner.sees(operator.typed()) || scanner.sees(operator.printed());
  }

  private Expression operand() {
    if (++depth > DEEPEST) {
      throw tooInvolved("nested more than " + DEEPEST + " deep");
    }
    Expression operand;
    if (scanner.take("-") || scanner.take(Operator.SUBTRACT.printed())) {
      operand = new Expression.Negation(operand());
    } else if (scanner.take("+")) {
      operand = operand();
    } else if (scanner.take("(")) {
      operand = expression(0);
      close();
    } else {
      operand = value();
    }
    depth--;
    return operand;
  }

  private Expression value() {
    Place place = scanner.place();
    // Otherwise max(cost, 1,000) would be read as three values.
    Optional<String> grouped = scanner.take(GROUPED_NUMBER);
    if (grouped.isPresent()) {
      throw new ProblemException(
          place,
          "a number in a formula takes no commas",
          "Write "
              + grouped.get().replace(",", "")
              + ". If these are separate values, put a space after the comma.");
    }
    Optional<String> number = scanner.take(NUMBER);
    if (number.isPresent()) {
      return new Expression.Literal(ValueParser.number(number.get(), place), number.get());
    }
    String word = word("a number or a line's id");
    if (scanner.take("(")) {
      return switch (word.toLowerCase(Locale.ROOT)) {
        case PREVIOUS -> previous(place);
        case SPLIT -> split(place);
        default -> call(function(word, place), place);
      };
    }
    return scanner.take(".")
        ? new Expression.Name(word, word("a line's id"), keys(), place)
        : new Expression.Name("", word, keys(), place);
  }

  private String word(String what) {
    return scanner
        .take(WORD)
        .orElseThrow(
            () ->
                scanner.expected(
                    what,
                    "Name a line by its id, as in gross_plant - retirement_obligations. Numbers"
                        + " take no $."));
  }

  private List<String> keys() {
    if (!scanner.take("[")) {
      return List.of();
    }
    Place place = scanner.place();
    Optional<String> keys = scanner.take(KEYS);
    if (keys.isEmpty() || !scanner.take("]")) {
      throw scanner.expected(
          keys.isEmpty() ? "a key" : "]", "Pick a key like this: revenue[total].");
    }
    return Keys.split(keys.get(), place);
  }

  private static FormulaFunction function(String word, Place place) {
    List<String> known = new ArrayList<>(List.of(PREVIOUS, SPLIT));
    for (FormulaFunction function : FormulaFunction.values()) {
      if (function.typed().equalsIgnoreCase(word)) {
        return function;
      }
      known.add(function.typed());
    }
    throw new ProblemException(
        place,
        "there is no function \"" + word + "\"",
        INSTEAD.getOrDefault(word.toLowerCase(Locale.ROOT), Spelling.hint(word, known)));
  }

  private Expression call(FormulaFunction function, Place place) {
    boolean range = scanner.sees(RANGE_START);
    List<Expression> arguments = new ArrayList<>(argument(function));
    if (function.aggregates() && !range && !scanner.sees(",")) {
      Optional<String> over = over();
      close();
      return new Expression.Aggregate(function, arguments.get(0), over, place);
    }
    while (scanner.take(",")) {
      arguments.addAll(argument(function));
    }
    close();
    if (arguments.size() > MOST_ARGUMENTS) {
      throw tooInvolved("a function of more than " + MOST_ARGUMENTS + " values");
    }
    if (!function.accepts(arguments.size())) {
      throw new ProblemException(
          place,
          function.typed()
              + " cannot take "
              + arguments.size()
              + (arguments.size() == 1 ? " value" : " values"),
          "Write " + function.usage() + ".");
    }
    return new Expression.Call(function, List.copyOf(arguments), place);
  }

  /** One value or, for first:last, each line of that run. */
  private List<Expression> argument(FormulaFunction function) {
    if (!function.aggregates() || function == FormulaFunction.COUNT || !scanner.sees(RANGE_START)) {
      return List.of(expression(0));
    }
    Place place = scanner.place();
    int first = positionOfLine();
    scanner.take(":");
    int last = positionOfLine();
    return lineIds.subList(Math.min(first, last), Math.max(first, last) + 1).stream()
        .<Expression>map(id -> new Expression.Name("", id, List.of(), place))
        .toList();
  }

  private int positionOfLine() {
    Place place = scanner.place();
    String id = word("a line's id");
    Spelling.require(
        id,
        lineIds,
        place,
        "a range runs between two lines of its own model, and \"" + id + "\" is not one");
    return lineIds.indexOf(id);
  }

  private Expression previous(Place place) {
    Expression operand = expression(0);
    Optional<String> over = over();
    if (!scanner.take(",")) {
      throw scanner.expected("a comma", "Write previous(line, value for the first key).");
    }
    Expression first = expression(0);
    close();
    return new Expression.Previous(operand, over, first, place);
  }

  private Expression split(Place place) {
    Expression amount = expression(0);
    if (!scanner.take(",")) {
      throw scanner.expected("a comma", "Write split(amount, weights).");
    }
    Expression weight = expression(0);
    Optional<String> over = over();
    close();
    return new Expression.Split(amount, weight, over, place);
  }

  private Optional<String> over() {
    return scanner.take(OVER).isPresent() ? Optional.of(word("an axis")) : Optional.empty();
  }

  private void close() {
    if (!scanner.take(")")) {
      throw scanner.expected(
          "an operator or )",
          "Close every parenthesis, and put commas between a function's values.");
    }
  }

  private ProblemException tooInvolved(String how) {
    return new ProblemException(
        scanner.place(),
        "the formula is " + how + ", which Excel does not allow",
        "Work it out over several lines.");
  }
}
