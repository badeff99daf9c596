package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.model.Form1Citation;

class ConceptMapTest {
  private static Form1Citation cite(String cells) {
    return Form1Citation.parse("Form 1 " + cells).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "207.58.g, 206.58.b",
    "-112.16.c or 0 + 112.3.c, -112.16.d or 0 + 112.3.d",
    "321.112.b, 321.112.c",
    "227.12.c, 227.12.b",
    "219.29.c, 219.1.c",
    "275.2.k, 274.2.b",
    "115.14.g, 115.14.h"
  })
  void aReportHasManyOfLastYearsFigures(String cells, String earlier) {
    assertThat(ConceptMap.standard().yearEarlier(cite(cells))).contains(cite(earlier));
  }

  @ParameterizedTest
  @CsvSource({"219.25.c", "207.58.g + 200.21.c", "336.7.b", "206.58.b", "999.1.a"})
  void butNotAll(String cells) {
    assertThat(ConceptMap.standard().yearEarlier(cite(cells))).isEqualTo(Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({"207.58.g + 219.25.c, true", "206.58.b, false", "207.58.g + 321.112.b, false"})
  void aYearEndBalanceIsOneInEveryPart(String cells, boolean balance) {
    assertThat(ConceptMap.standard().isYearEndBalance(cite(cells))).isEqualTo(balance);
  }

  @Test
  void aChangedCitationCanBeReadAgain() {
    assertThat(cite("112.18.c - 400.1.b[North]").negated().allowingBlanks())
        .isEqualTo(cite("-112.18.c or 0 + 400.1.b[North] or 0"));
  }
}
