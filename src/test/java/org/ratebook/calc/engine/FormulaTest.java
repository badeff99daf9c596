package org.ratebook.calc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2 + 3 * 4; 14
          (2 + 3) * 4; 20
          10 - 4 - 3; 3
          24 / 4 / 2; 3
          -2 ^ 2; 4
          0 - 2 ^ 2; -4
          2 ^ 3 ^ 2; 64
          2 ^ -2; 0.25
          2 * -3; -6
          1 + 2 = 3; 1
          2 <> 2; 0
          2 <= 2; 1
          3 >= 4; 0
          =SUM(1, 2, 3); 6
          6 × 2 ÷ 4 − 1; 2
          200 * 33%; 66
          0.1 + 0.2; 0.3
          1 / 3; 0.3333333333333333333333333333333333
          1 / 3 * 3 = 1; 1
          average(1, 2, 6); 3
          min(4, -1) + max(4, -1); 3
          abs(-2.5); 2.5
          if(0, 1 / 0, 7); 7
          if(and(1 < 2, or(0, not(0))), 5, 6); 5
          date(2019, 3, 1); 43525
          date(2019, 3, 1) - date(2018, 12, 21); 70
          day(date(2020, 3, 0)); 29
          year(date(2019, 13, 1)) * 100 + month(date(2019, 13, 1)); 202001
          """)
  void operatorsAndFunctionsMeanWhatTheyDoInExcel(String formula, String value) {
    assertThat(Trial.of("x = " + formula).values("x")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          round(2.5, 0); 3
          round(-2.5, 0); -3
          round(1.005, 2); 1.01
          round(1250, -2); 1300
          round(2.4999, 0); 2
          round(1 / 3 * 1.5, 0); 1
          roundup(-1.01, 0); -2
          rounddown(-1.99, 0); -1
          rounddown(1 / 3 * 3, 0); 1
          """)
  void halvesRoundAwayFromZero(String formula, String value) {
    assertThat(Trial.of("x = " + formula).values("x")).isEqualTo(value);
  }

  @Test
  void aPowerMayBeAFraction() {
    assertThat(Trial.of("x = 1.21 ^ 0.5").values("x")).isEqualTo("1.1");
    assertThat(Trial.of("x = 16 ^ -0.75").values("x")).isEqualTo("0.125");
  }

  @Test
  void aFormatNeverChangesAValue() {
    Trial trial = Trial.of("half = 0.5 | format: dollars\nwhole = half + half");
    assertThat(trial.line("half").figures().get(List.<String>of()).inTable()).isEqualTo("$1");
    assertThat(trial.values("whole")).isEqualTo("1");
  }

  @Test
  void aRangeTakesInEveryLineBetweenItsEnds() {
    Trial trial = Trial.of("x = sum(a:c, 1000)\na = 1\n- heading: More\nb = 10\nc = 100\nd = 5");
    assertThat(trial.values("x")).isEqualTo("1111");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a * b | Line 1 × Line 2
          a - (b - c) | Line 1 − (Line 2 − Line 3)
          (a * b) + c | Line 1 × Line 2 + Line 3
          -(a + b) / 8760 | −(Line 1 + Line 2) ÷ 8,760
          a * 33% | Line 1 × 33%
          round(a / b, 3) | Line 1 ÷ Line 2, rounded to 3 decimals
          if(b = 0, 0, a / b) | Line 1 ÷ Line 2, or 0
          if(b = 0, 1, a / b) | 1 if Line 2 = 0, otherwise Line 1 ÷ Line 2
          date(2000 + a, b, 1) | Day 1 of month Line 2 of year (2,000 + Line 1)
          sum(a:c) | Sum of Lines 1 through 3
          2 * sum(a, b, c) | 2 × (sum of Lines 1 through 3)
          max(a, c) | Max(Line 1, Line 3)
          d / sum(d) | Line 4 ÷ (sum of Line 4)
          d[total] - d[North] | Line 4 total − Line 4 [North]
          other.y | Sheet other Line 1
          """)
  void theReferenceIsWrittenFromTheFormula(String formula, String reference) {
    Trial trial =
        Trial.of(
                "a = 1\nb = 2\nc = 3\nd | by: zone | total: sum\nx = " + formula, "zone,d\nNorth,1")
            .worksheet("other", "y = 1");
    assertThat(trial.line("x").reference()).isEqualTo(reference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 + | 6:15: the formula ends where it needs a number or a line's id | Name a line by its id
          (1 + 2 | 6:18: the formula ends where it needs an operator or ) | Close every parenthesis
          1 2 | 6:14: the formula has "2" where it needs an operator | Join values
          $5 * 2 | 6:12: the formula has "$5 * 2" where | Numbers take no $
          max(1, 1,500) | 6:19: a number in a formula takes no commas | Write 1500.
          rond(1, 2) | 6:12: there is no function "rond" | Did you mean "round"?
          SUMPRODUCT(1, 2) | 6:12: there is no function "SUMPRODUCT" | sum(price * quantity)
          round(1) | 6:12: round cannot take 1 value | round(value, decimals)
          sum(A1:A9) | 6:16: a range runs between two lines of its own model, and "A1" | Choose from: x.
          round(1, 0.5) | 6:12: w.x cannot be worked out: 0.5 used as a number of decimals | whole number
          (-8) ^ 0.5 | 6:12: w.x cannot be worked out: -8 raised to the power 0.5 | positive
          0 ^ 0 | 6:12: w.x cannot be worked out: zero raised to the power 0 | Guard
          10 ^ 400 | 6:12: w.x cannot be worked out: a number too large | Check the formula
          10 ^ 99999.5 | 6:12: w.x cannot be worked out: a number too large | Check the formula
          month(3) | 6:12: w.x cannot be worked out: 3 used as a date | March 1900
          """)
  void aBadFormulaIsAnErrorAtItsColumn(String formula, String message, String hint) {
    assertThat(Trial.of("x = " + formula).problem())
        .startsWith("model/w.yaml:" + message)
        .contains(hint);
  }
}
