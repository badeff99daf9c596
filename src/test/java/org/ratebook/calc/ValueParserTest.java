package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Place;

class ValueParserTest {
  private static final Place HERE = Place.of("data/a.csv", 2, 3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $1,234.50 | 1234.5
          (1,234) | -1234
          $ (1,234) | -1234
          ($1,234) | -1234
          -$5 | -5
          −5 | -5
          12.5% | 0.125
          (2.5%) | -0.025
          5e-05 | 0.00005
          .5 | 0.5
          0123 | 123
          1,234- | -1234
          $ 1,234.00 | 1234
          1\u00a0234 | 1234
          - | 0
          $ – | 0
          """)
  void numbersAreReadAsExcelSavesThem(String text, String value) {
    assertThat(ValueParser.number(text, HERE)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2019-03-01T14:30", "3/1/2019 14:30"})
  void aDateWithATimeOfDayIsRefusedForThatReason(String text) {
    assertThatThrownBy(() -> ValueParser.date(text, HERE))
        .hasMessageContaining("has a time of day, 14:30, where only a date is wanted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".", "1.2.3", "1,23", "1.234,5", "0,123", "1 23", "-5-", "5-6", "(-5)", "#REF!", "1e999",
        "NaN"
      })
  void anythingDoubtfulIsNotANumber(String text) {
    assertThatThrownBy(() -> ValueParser.number(text, HERE))
        .hasMessageStartingWith("data/a.csv:2:3: \"" + text + "\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-03-01",
        "3/1/2019",
        "March 1, 2019",
        "mar 1, 2019",
        "3/1/19",
        "1-Mar-19",
        "1 March 2019",
        "Mar. 1st, 2019",
        "2019/03/01",
        "20190301",
        "43525",
        "2019-03-01 00:00:00"
      })
  void datesAreReadMonthFirst(String text) {
    assertThat(ValueParser.date(text, HERE)).isEqualTo(LocalDate.of(2019, 3, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2019-02-29", "3/1/65", "31/1/2019", "2019", ""})
  void anImpossibleOrShortenedDateIsRefused(String text) {
    assertThatThrownBy(() -> ValueParser.date(text, HERE)).hasMessageContaining("is not a date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dollars | 1234567.5 | $1,234,568 | $1,234,568
          dollars 3 | -3.9645 | ($3.965) | −$3.965
          dollars | -0.4 | $0 | $0
          number 1 | 999.95 | 1,000.0 | 1,000.0
          percent | 0.794107 | 79.41% | 79.41%
          percent 0 | -0.005 | (1%) | −1%
          year | 2026 | 2026 | 2026
          date | 43525 | March 1, 2019 | March 1, 2019
          """)
  void aFormatRoundsHalvesAwayFromZero(
      String written, BigDecimal value, String table, String prose) {
    Format format = Format.parse(written, HERE);
    assertThat(format.inTable(value)).isEqualTo(table);
    assertThat(format.inProse(value)).isEqualTo(prose);
  }

  @Test
  void aFigureNameIsReadBackAsItIsWritten() {
    FigureName name = FigureName.of("w", "x", "A/C \"Co\" [old]", "City of Tulia, TX");
    assertThat(name).hasToString("w.x[\"A/C \"\"Co\"\" [old]\"/City of Tulia, TX]");
    assertThat(FigureName.parse(name.toString(), HERE)).isEqualTo(name);
  }
}
