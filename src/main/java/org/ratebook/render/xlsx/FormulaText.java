package org.ratebook.render.xlsx;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.calc.Operator;

/**
 * A formula, or a part of one, as Excel spells it.
 *
 * @param precedence that of its outermost operator
 * @param depth how deeply its functions are nested
 * @param blanks the areas it reads that have blank cells, for want of an input
 */
record FormulaText(String text, int precedence, int depth, Set<CellRange> blanks) {
  private static final int NEGATION = Operator.POWER.precedence() + 1;
  private static final int ATOM = NEGATION + 1;

  // Excel allows 8,192 characters, 64 levels and 255 arguments. Three pieces of these sizes, with
  // the test for blanks around them, stay within that.
  private static final int LONGEST = 1_000;
  private static final int DEEPEST = 50;
  private static final int MOST_BLANKS = 80;

  static FormulaText atom(String text) {
    return new FormulaText(text, ATOM, 0, Set.of());
  }

  static FormulaText quoted(String words) {
    return atom('"' + words + '"');
  }

  static FormulaText area(CellRange area, String tab, boolean anchored, boolean blank) {
    return new FormulaText(area.from(tab, anchored), ATOM, 0, blank ? Set.of(area) : Set.of());
  }

  static FormulaText call(String function, FormulaText... arguments) {
    return call(function, List.of(arguments));
  }

  static FormulaText call(String function, List<FormulaText> arguments) {
    StringBuilder text = new StringBuilder(function).append('(');
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "" : ",").append(arguments.get(i).text);
    }
    return of(text.append(')').toString(), ATOM, 1, arguments);
  }

  static FormulaText operation(Operator operator, FormulaText left, FormulaText right) {
    int precedence = operator.precedence();
    // Excel needs no parentheses in -A1^2 or A1--B1, but a reader does.
    boolean negatedBase = operator == Operator.POWER && left.precedence == NEGATION;
    boolean twoSigns = precedence == Operator.ADD.precedence() && right.text.startsWith("-");
    String first = left.enclosedIf(left.precedence < precedence || negatedBase);
    String second = right.enclosedIf(right.precedence <= precedence || twoSigns);
    return of(first + operator.typed() + second, precedence, 0, List.of(left, right));
  }

  FormulaText negated() {
    return new FormulaText("-" + enclosedIf(precedence < ATOM), NEGATION, depth, blanks);
  }

  /** Whether an unavailable input leaves it without a value. */
  boolean isBlank() {
    return !blanks.isEmpty();
  }

  boolean isUnwieldy() {
    return text.length() > LONGEST || depth > DEEPEST || blanks.size() > MOST_BLANKS;
  }

  /** A cell's whole formula, which shows the given words while any cell that it reads is blank. */
  String orElse(String words, String tab) {
    if (blanks.isEmpty()) {
      return text;
    }
    String areas = blanks.stream().map(area -> area.from(tab, false)).collect(joining(","));
    int needed = blanks.stream().mapToInt(CellRange::size).sum();
    return "IF(COUNT(" + areas + ")<" + needed + "," + quoted(words).text + "," + text + ")";
  }

  private String enclosedIf(boolean needed) {
    return needed ? "(" + text + ")" : text;
  }

  private static FormulaText of(String text, int precedence, int nesting, List<FormulaText> parts) {
    Set<CellRange> blanks = Set.of();
    int depth = 0;
    for (FormulaText part : parts) {
      if (part.isBlank()) {
        blanks = new LinkedHashSet<>(blanks);
        blanks.addAll(part.blanks);
      }
      depth = Math.max(depth, part.depth);
    }
    return new FormulaText(text, precedence, depth + nesting, blanks);
  }
}
