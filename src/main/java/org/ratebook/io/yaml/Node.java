package org.ratebook.io.yaml;

import java.util.List;
import java.util.Locale;
import org.ratebook.calc.Names;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * A piece of a YAML file. Every value stays the text that was typed: YAML's own typing would turn
 * 0123 into 83, "no" into false and money into binary fractions.
 */
public sealed interface Node permits Node.Scalar, Node.Sequence, Mapping {
  Place place();

  /** One value. Its place is that of its first character, inside any quotes. */
  record Scalar(String value, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> values, Place place) implements Node {}

  /** This node as one value that is not empty. */
  default String text() {
    if (!(this instanceof Scalar scalar)) {
      throw new ProblemException(
          place(),
          "one value is needed here, not a list or a group",
          "If it is text that holds \": \" or starts with [ or {, put it in double quotes.");
    }
    if (scalar.value().isBlank()) {
      throw new ProblemException(
          place(),
          "the value is missing",
          "Type it after the colon. A value that starts with # needs double quotes.");
    }
    return scalar.value().strip();
  }

  /** This node as a name for a worksheet, a line or an axis. */
  default String name() {
    return Names.checked(text(), place());
  }

  /** This node as the name of a file in a folder, which may or may not be typed before it. */
  default String fileIn(String folder) {
    return text().startsWith(folder + "/") ? text() : folder + "/" + text();
  }

  /** This node as yes or no. */
  default boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "yes", "true" -> true;
      case "no", "false" -> false;
      default ->
          throw new ProblemException(
              place(), "\"" + text() + "\" is neither yes nor no", "Write yes or no.");
    };
  }

  /** This node as a whole number from zero to the given limit. */
  default int count(int most) {
    if (!text().matches("\\d{1,9}") || Integer.parseInt(text()) > most) {
      throw new ProblemException(
          place(),
          "\"" + text() + "\" cannot be used here",
          "Write a whole number from 0 to " + most + ".");
    }
    return Integer.parseInt(text());
  }

  /** This node as a list. One value counts as a list of one, and nothing as an empty list. */
  default List<Node> items() {
    if (this instanceof Sequence sequence) {
      return sequence.values();
    }
    return isNothing() ? List.of() : List.of(this);
  }

  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (isNothing()) {
      return new Mapping(List.of(), place());
    }
    throw new ProblemException(
        place(),
        "a group of \"key: value\" lines is needed here",
        "Put a space after each colon, and indent the lines of a group alike.");
  }

  /** Whether nothing was typed after the colon. */
  default boolean isNothing() {
    return this instanceof Scalar scalar && scalar.value().isBlank();
  }
}
