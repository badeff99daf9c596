package org.ratebook.calc.formula;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** A position in a formula's text, which moves forward as the parser takes what it expects. */
final class FormulaScanner {
  private final String text;
  private final Place start;
  private int at;

  FormulaScanner(String text, Place start) {
    this.text = text;
    this.start = start;
  }

  int length() {
    return text.length();
  }

  /** The place of the next character that is not a space. */
  Place place() {
    skipSpaces();
    return start.plusColumns(at);
  }

  private void skipSpaces() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\u00a0')) {
      at++;
    }
  }

  boolean atEnd() {
    skipSpaces();
    return at == text.length();
  }

  boolean sees(String symbol) {
    return !atEnd() && text.startsWith(symbol, at);
  }

  boolean sees(Pattern pattern) {
    return !atEnd() && pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  boolean take(String symbol) {
    boolean found = sees(symbol);
    if (found) {
      at += symbol.length();
    }
    return found;
  }

  Optional<String> take(Pattern pattern) {
    skipSpaces();
    Matcher match = pattern.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    at = match.end();
    return Optional.of(match.group());
  }

  ProblemException expected(String what, String hint) {
    String found =
        atEnd()
            ? "the formula ends"
            : "the formula has \"" + text.substring(at, Math.min(text.length(), at + 20)) + "\"";
    return new ProblemException(
        place(), found + " where it needs " + what, hintHere().orElse(hint));
  }

  /** Habits from Excel and Word, which the general hint would not explain. */
  private Optional<String> hintHere() {
    if (sees("!")) {
      return Optional.of("Name a line of another worksheet with a period, as in cost.gross_plant.");
    } else if (sees("–") || sees("—")) {
      return Optional.of("Type the minus sign again: this is a dash, as Word makes.");
    } else if (sees("“") || sees("”") || sees("‘") || sees("’")) {
      return Optional.of("Delete this curly quotation mark, or type it again as a straight one.");
    } else if (sees("%")) {
      return Optional.of("Only a number takes %. A line that holds 7.5% is already 0.075.");
    }
    return Optional.empty();
  }
}
