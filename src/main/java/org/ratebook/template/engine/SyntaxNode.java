package org.ratebook.template.engine;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.problem.Place;

/**
 * A node of a template's syntax tree, for the checks that are made without running the template.
 *
 * @param symbol such as "#if", "#text", ".", "?join", or a variable's own name
 * @param words the names and the text that it holds
 * @param declared the variables and macros that it declares
 * @param parts its expressions, and then whatever is nested in it
 */
public record SyntaxNode(
    NodeType type,
    String symbol,
    Place place,
    List<String> words,
    List<String> declared,
    List<SyntaxNode> parts) {

  /** The kinds of node that the checks tell apart. */
  public enum NodeType {
    TEXT,
    STRING,
    NUMBER,
    VARIABLE,
    SPECIAL_VARIABLE,
    DOT,
    BRACKETS,
    PARENTHESES,
    CALL,
    COMPARISON,
    RANGE,
    LAMBDA,
    LIST,
    ITEMS,
    MACRO,
    OTHER
  }

  /** This and everything in it. */
  List<SyntaxNode> all() {
    List<SyntaxNode> all = new ArrayList<>(List.of(this));
    parts.forEach(part -> all.addAll(part.all()));
    return all;
  }

  public boolean is(NodeType other) {
    return type == other;
  }

  /** Whether it is text in quotes with nothing interpolated. */
  public boolean isQuotedText() {
    return is(NodeType.STRING) && parts.isEmpty();
  }

  /** Whether it calls the function, by its bare name or as in {@code Ratebook.abs(x)}. */
  public boolean calls(String function) {
    return is(NodeType.CALL)
        && (parts.get(0).symbol.equals(function) || parts.get(0).words.contains(function));
  }

  /** Where its text starts, which is after any opening quote. */
  public Place textStart() {
    return is(NodeType.STRING) ? place.plusColumns(1) : place;
  }
}
