package org.ratebook.io.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {

  @Test
  void commasQuotesAndLineEndsAreQuotedAsRfc4180Says() {
    assertThat(Csv.write(List.of("a", "b", "c"), Stream.of(List.of("1,200", "a \"b\"", "x\ny"))))
        .isEqualTo("a,b,c\n\"1,200\",\"a \"\"b\"\"\",\"x\ny\"\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1 | '=1+1",
        "@A1 | '@A1",
        "-1+1 | '-1+1",
        "'=1 | ''=1",
        "-12.5 | -12.5",
        "'Tis | 'Tis"
      })
  void onlyWhatExcelWouldRunIsGuardedAndItReadsBack(String cell, String written) {
    assertThat(Csv.write(List.of("a"), Stream.of(List.of(cell)))).isEqualTo("a\n" + written + "\n");
    assertThat(Csv.unguarded(written)).isEqualTo(cell);
  }
}
