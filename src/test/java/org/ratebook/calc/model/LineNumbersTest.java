package org.ratebook.calc.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Place;
import org.ratebook.testing.Reported;

class LineNumbersTest {

  @ParameterizedTest
  @CsvSource({"'', 1", "58, 59", "143a, 144", "58.1, 59", "(c), (d)", "(z), (aa)", "(aa), (bb)"})
  void aLineWithNoNumberFollowsTheOneBefore(String before, String number) {
    assertThat(LineNumbers.after(before)).isEqualTo(number);
  }

  @ParameterizedTest
  @CsvSource({"58, 158", "143a, 243a", "58.1, 158.1", "(c), (c)"})
  void anOffsetMovesNumbersButNotColumns(String number, String moved) {
    assertThat(LineNumbers.plus(number, 100)).isEqualTo(moved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "(ab)", "58ab", "-1"})
  void anythingElseIsRefused(String number) {
    assertThat(Reported.errors(problems -> LineNumbers.checked(number, Place.of("m.yaml", 3, 9))))
        .startsWith("m.yaml:3:9: \"" + number + "\" is not a line number");
  }
}
