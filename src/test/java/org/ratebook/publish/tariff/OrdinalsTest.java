package org.ratebook.publish.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdinalsTest {
  @ParameterizedTest
  @CsvSource({
    "1,First",
    "12,Twelfth",
    "19,Nineteenth",
    "20,Twentieth",
    "43,Forty-Third",
    "100,One Hundredth",
    "112,One Hundred Twelfth",
    "999,Nine Hundred Ninety-Ninth"
  })
  void aRevisionIsSpelledAsOnASheet(int number, String words) {
    assertThat(OrdinalWords.inWords(number)).isEqualTo(words);
  }
}
