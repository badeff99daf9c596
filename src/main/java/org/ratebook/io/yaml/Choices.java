package org.ratebook.io.yaml;

import java.util.Locale;
import java.util.stream.Stream;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Reads a value that must be one of an enum's constants, written in words: "rate change". */
public final class Choices {
  private Choices() {}

  public static String inWords(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static Enum<?> read(Node node, Enum<?>[] constants) {
    for (Enum<?> choice : constants) {
      if (inWords(choice).equalsIgnoreCase(node.text().replaceAll("[-_]", " "))) {
        return choice;
      }
    }
    throw new ProblemException(
        node.place(),
        "\"" + node.text() + "\" is not one of the choices here",
        Spelling.hint(node.text(), Stream.of(constants).map(Choices::inWords).toList()));
  }
}
