package org.ratebook.source.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.io.folder.SourceFile;

class ModelReaderTest {
  private static Model read(String lines) {
    return ModelReader.read(SourceFile.of("m.yaml", "title: T\nformat: dollars\nlines:\n" + lines));
  }

  @Test
  void linesAreNumberedOnFromTheLastNumberGiven() {
    Model model =
        read(
            """
            - {id: a, label: A, input: }
            - heading: Takes no number
            - {id: b, label: B, input: x}
            - {id: c, label: C, input: x, line: 143a}
            - {id: d, label: D, input: x}
            - {id: e, label: E, input: x, line: (z)}
            - {id: f, label: F, input: x}
            """);
    assertThat(model.lines())
        .extracting(LineDefinition::number)
        .containsExactly("1", "2", "143a", "144", "(z)", "(aa)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id: a, label: A, formla: 1 | Did you mean "formula"?
          id: a, label: A | a line needs either "input" or "formula"
          id: a, label: A, input: x, formula: 1 | not both
          id: a, input: x | "label" is missing
          id: Gross Plant, label: A, input: x | "Gross Plant" cannot be used as a name
          id: a, label: A, input: x, format: money | "money" is not a format
          id: a, label: A, input: x, line: one | "one" is not a line number
          id: a, label: A, input: x, by: [p, q, r] | by one axis, or by two
          id: a, label: A, input: x, total: same | an input has no formula for its total to repeat
          id: a, label: A, formula: {k: 1} | a formula for each key needs the line's axis
          id: a, label: A, input: x, bold: maybe | "maybe" is neither yes nor no
          id: a, label: A, input: x, indent: 9 | from 0 to 4
          """)
  void aBadLineIsAnErrorAtThatLine(String line, String message) {
    assertThatThrownBy(() -> read("- {" + line + "}"))
        .hasMessageStartingWith("m.yaml:4:")
        .hasMessageContaining(message);
  }

  @Test
  void everyBadLineIsReportedInOneRun() {
    assertThatThrownBy(
            () ->
                read(
                    "- {id: a, label: A, input: x}\n"
                        + "- {id: a, label: A, input: x, line: 1}\n"
                        + "- {id: b, label: B, formula: 1 +}"))
        .hasMessageContainingAll(
            "the id a is used twice: here and on line 4",
            "the line number 1 is used twice",
            "m.yaml:6:33: the formula ends");
  }
}
