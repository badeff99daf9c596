package org.ratebook.io.excel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcelFormatTest {
  private static String shown(String code, String value) {
    return ExcelFormat.parse(code).show(new BigDecimal(value), false).text().strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.00%_);\\(0.00%\\)                | 0.1035   | 10.35%
          0.00%_);\\(0.00%\\)                | -0.1035  | (10.35%)
          General" kV"                      | 345      | 345 kV
          General;(General)                 | -2.5     | (2.5)
          "n/a"                             | 3        | n/a
          ;;;                               | 987654   | ''
          0;;                               | -4       | ''
          0;-0;                             | 0        | ''
          '#,##0.00;@'                      | -3       | -3.00
          @                                 | 12.5     | 12.5
          [Red]                             | 12.5     | 12.5
          [>=1000000]0.0,," million";#,##0  | 2450000  | 2.5 million
          [>100]0.00                        | 1.5      | 1.5
          0.00                              | 1.005    | 1.01
          0.00                              | -0.001   | 0.00
          0.00;(0.00)                       | -0.001   | (0.00)
          .00                               | 12.5     | 12.50
          '# ?/?'                           | 2.75     | 2 3/4
          '# ?/?'                           | 2.999    | 3
          0.00E+00                          | 12345    | 1.23E+04
          0.00E+00                          | 9.999    | 1.00E+01
          mmmm d, yyyy                      | 46082    | March 1, 2026
          [$-F800]dd/mm                     | 46082    | Sunday, March 1, 2026
          [$-1010409]m/d/yyyy               | 46082    | 3/1/2026
          [$-407]dd.mm.yyyy                 | 46082    | 01.03.2026
          [h]:mm                            | 1.5      | 36:00
          """)
  void showsWhatTheCodeSays(String code, String value, String expected) {
    assertThat(shown(code, value)).isEqualTo(expected);
  }

  /** The comparison with LibreOffice cannot cover these, since it shows them differently. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General          | 0.3333333333333333 | 0.333333333
          General          | 7866.72727272727   | 7866.727273
          General          | 99999999999        | 99999999999
          General          | 123456789012       | 1.23457E+11
          General          | 100000000000       | 1E+11
          General          | 0.00001            | 0.00001
          General          | 0.0000123456789    | 1.23457E-05
          0.00             | 257.47499999999997 | 257.48
          0.0%             | 0.0705             | 7.1%
          0.##             | 5                  | 5.
          [$€-407]0.0%     | 0.25               | €25.0%
          [>=1]0;0         | -2                 | -2
          [>=-1]0;0        | -2                 | 2
          [<-0.05]\\-0%;0% | -0.25              | -25%
          m/d/yyyy         | 0                  | 1/0/1900
          m/d/yyyy         | 59                 | 2/28/1900
          m/d/yyyy         | 60                 | 2/29/1900
          h:mm:ss          | 0.500008           | 12:00:01
          h:mm             | 0.5005             | 12:00
          """)
  void followsExcelWhereLibreOfficeDiffers(String code, String value, String expected) {
    assertThat(shown(code, value)).isEqualTo(expected);
  }

  @Test
  void countsFrom1904AndThenShowsNegativeTimes() {
    assertThat(ExcelFormat.parse("m/d/yyyy").show(BigDecimal.ZERO, true).text())
        .isEqualTo("1/1/1904");
    assertThat(ExcelFormat.parse("[h]:mm").show(new BigDecimal("-1.5"), true).text())
        .isEqualTo("-36:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [DBNum1]0           | 1
          [$-2010401]0        | 1
          [$-407]mmmm         | 46082
          ggge                | 46082
          0 "open             | 1
          0.0 MW              | 1
          0;0;0;0;0           | 1
          [>5]0;[<0]0         | 3
          m/d/yyyy            | -1
          m/d/yyyy            | 3000000
          ?/?                 | 0.06
          """)
  void refusesWhatItCannotVouchFor(String code, String value) {
    assertThatThrownBy(() -> shown(code, value)).isInstanceOf(UnsupportedFormatException.class);
  }

  @Test
  void textIsLeftAloneUnlessASectionIsForIt() {
    assertThat(ExcelFormat.parse("[DBNum1]0;;").textLayout().around()).containsExactly("", "");
    assertThat(ExcelFormat.parse("\"Zone \"@").textLayout().around()).containsExactly("Zone ", "");
    assertThat(ExcelFormat.parse(";;;").textLayout().around()).containsExactly("");
  }

  @Test
  void aJumbleOfSymbolsIsShownOrRefusedAndNeverCrashes() {
    List<String> symbols =
        List.of(
            "0 # ? . , % / E+ ; @ \" \\ _ * [ ] [h] [>1] [Red] m d y h s 8 AM/PM General x"
                .split(" "));
    List<String> values = List.of("0", "-1.5", "0.004", "46082.75", "1E+300", "1E-300");
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder code = new StringBuilder();
      random
          .ints(1 + random.nextInt(7), 0, symbols.size())
          .forEach(at -> code.append(symbols.get(at)));
      try {
        shown(code.toString(), values.get(random.nextInt(values.size())));
        accepted++;
      } catch (UnsupportedFormatException refused) {
        assertThat(refused).message().isNotBlank();
      }
    }
    assertThat(accepted).isPositive();
  }
}
