package org.ratebook.io.yaml;

import java.util.List;
import java.util.Locale;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Reads a value that must be one of an enum's constants, written in words: "rate change". */
public final class Choices {
  private Choices() {}

  public static String inWords(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static Enum<?> read(Node node, Enum<?>[] constants) {
    List<Enum<?>> choices = List.of(constants);
    return choices.stream()
        .filter(choice -> inWords(choice).equalsIgnoreCase(node.text().replaceAll("[-_]", " ")))
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    node.place(),
                    "\"" + node.text() + "\" is not one of the choices here",
                    Spelling.hint(node.text(), choices.stream().map(Choices::inWords).toList())));
  }
}
