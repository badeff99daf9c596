package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.problem.Place;

class KeyOrderTest {
  private static List<String> keys(String listed) {
    return List.of(listed.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          period  | 1, 2, 3, 10, 11
          size    | -5, 0.25, 0.5, 2, 1,000
          zone    | East, Zone 2, Zone 10, Zone 10a
          billed  | January, February, March, April
          billed  | Nov, Dec, Jan, Feb
          billed  | Nov-24, Dec-24, Jan-25, Feb-25
          read    | 9/15/2024, 12/3/2024, 1/7/2025
          quarter | Q3 2024, Q4 2024, Q1 2025, Q2 2025
          quarter | 4Q24, 1Q25, 2Q25
          period  | P11 FY24, P12 FY24, P1 FY25
          year    | 2009-10, 2010-11, 2011-12, 2012-13
          """)
  void keysAreSortedByWhatTheyMean(String axis, String inOrder) {
    List<String> reversed = new ArrayList<>(keys(inOrder));
    Collections.reverse(reversed);
    assertThat(KeyOrder.sorted(axis, reversed)).isEqualTo(keys(inOrder));
    assertThat(KeyOrder.sorted(axis, reversed.stream().sorted().toList())).isEqualTo(keys(inOrder));
  }

  @Test
  void aFiscalYearOfNamedMonthsKeepsItsFirstMonth() {
    List<String> year = keys("Jul, Aug, Sep, Oct, Nov, Dec, Jan, Feb, Mar, Apr, May, Jun");
    assertThat(KeyOrder.sorted("period", year)).isEqualTo(year);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          month   | January, February, April           | February   | April      | true
          month   | Opening, Nov, Dec, Feb             | Dec        | Feb        | true
          month   | Jan, Mar, Feb                      | Jan        | Mar        | false
          month   | Mar, Feb, Jan                      | Mar        | Feb        | false
          month   | Nov FY25, Dec FY25, Feb FY25       | Dec FY25   | Feb FY25   | true
          month   | 2024-11, 2024-12, 2026-01          | 2024-12    | 2026-01    | true
          month   | 10, 11, 12, 2                      | 12         | 2          | true
          ending  | 1/31/2025, 2/28/2025, 4/30/2025    | 2/28/2025  | 4/30/2025  | true
          day     | 2025-03-03, 2025-03-04, 2025-03-06 | 2025-03-04 | 2025-03-06 | true
          paid    | 2025-03-09, 2025-01-20             | 2025-03-09 | 2025-01-20 | false
          quarter | Q1, Q2, Q4                         | Q2         | Q4         | true
          term    | 2024 Q4, 2025 Q2                   | 2024 Q4    | 2025 Q2    | true
          vintage | 2021, 2022, 2024                   | 2022       | 2024       | true
          term    | FY24, FY26                         | FY24       | FY26       | true
          term    | 2022-23, 2024-25                   | 2022-23    | 2024-25    | true
          term    | Year 1, Year 3, Year 2             | Year 1     | Year 3     | false
          period  | 1, 2, 4                            | 2          | 4          | true
          n       | 1, 10, 2                           | 10         | 2          | false
          """)
  void aGapOrAShuffleIsFound(String axis, String listed, String before, String after, boolean gap) {
    assertThat(KeyOrder.firstBreak(axis, keys(listed)))
        .contains(new KeyOrder.Break(before, after, gap));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          month       | November, December, January
          month       | 11, 12, 1, 2
          month       | Jan, Apr, Jul, Oct
          quarter     | Q3, Q4, Q1, Q2
          year        | 2020, 2025, 2030
          ending      | 12/31/2023, 12/31/2024
          day         | 2025-03-06, 2025-03-07, 2025-03-10
          effective   | 2024-01-01, 2024-06-01, 2025-03-01
          reservation | R1, R4, R2
          account     | 101, 350, 205
          customer    | May, North, South
          """)
  void aSoundRunAndKeysThatAreNoPeriodsPass(String axis, String listed) {
    assertThat(KeyOrder.firstBreak(axis, keys(listed))).isEmpty();
  }

  @Test
  void aKeyMayBePickedInCurlyQuotes() {
    Place place = Place.of("test");
    assertThat(Keys.split("“Water/Sewer”/‘Summer’", place))
        .containsExactly("Water/Sewer", "Summer");
    assertThat(Keys.split(Keys.join(List.of("“A”")), place)).containsExactly("“A”");
  }
}
