package org.ratebook.calc.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ratebook.problem.Place;

/** A formula as it was typed, where, and what it means. */
public record Formula(String text, Place place, Expression expression) {
  /** Reads a formula whose first character is at the given place. */
  public static Formula parse(String text, Place place) {
    return parse(text, place, List.of());
  }

  /** Reads a formula that may name a range of the given lines, which are in printing order. */
  public static Formula parse(String text, Place place, List<String> lineIds) {
    return new Formula(
        text.strip(), place, new FormulaParser(new FormulaScanner(text, place), lineIds).formula());
  }

  /** A formula made of one for each of several keys, in their order. */
  public static Formula byKey(Map<String, Formula> cases, Place place) {
    Map<String, Expression> expressions = new LinkedHashMap<>();
    StringJoiner text = new StringJoiner("; ");
    cases.forEach(
        (key, formula) -> {
          expressions.put(key, formula.expression);
          text.add(key + ": " + formula.text);
        });
    return new Formula(
        text.toString(),
        place,
        new Expression.ByKey(Collections.unmodifiableMap(expressions), place));
  }
}
