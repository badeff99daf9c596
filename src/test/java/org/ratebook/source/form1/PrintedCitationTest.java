package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.model.Form1Citation;

class PrintedCitationTest {
  private static PrintedCitation find(String text) {
    return PrintedCitation.find(text, ConceptMap.standard()).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          205.5.g & 207.99.g | 205.5.g + 207.99.g
          219.20-24.c | 219.20.c + 219.21.c + 219.22.c + 219.23.c + 219.24.c
          219.20–22.C | 219.20.c + 219.21.c + 219.22.c
          227.8.c & .16.c | 227.8.c + 227.16.c
          p227.8c & 16.c | 227.8.c + 227.16.c
          354.24,25,26.b | 354.24.b + 354.25.b + 354.26.b
          354.24, 25, and 26.b | 354.24.b + 354.25.b + 354.26.b
          p336.1b&d | 336.1.b + 336.1.d
          400.1.e & f | 400.1.e + 400.1.f
          p207.58g | 207.58.g
          p354.28b | 354.28.b
          P. 207.58.G | 207.58.g
          207.58(g) | 207.58.g
          207-58-g | 207.58.g
          FF1 321.112.b | 321.112.b
          FF1 p. 321, l. 112, col. b | 321.112.b
          Pg 207 Ln 58 Col g | 207.58.g
          FF1, p.207, ln 58, Col. (g) | 207.58.g
          (FF1 p 112, ln 16.c) | 112.16.c
          FERC Form No. 1, page 207, column (g), line 58 | 207.58.g
          Form 1 p. 204-207, line 58, col. g | 207.58.g
          Form 1 - p207.58.g | 207.58.g
          Subtotal - p234.18.c | 234.18.c
          (Note A) p207.5.g | 205.5.g
          p111.57.c (Notes A & B) | 111.57.c
          Less Account 565 (321.96.b) | 321.96.b
          Amortized Investment Tax Credit (266.8f) (enter negative) | 266.8.f
          Preferred Dividends (118.29c) (positive number) | 118.29.c
          321.85.b through 321.87.b | 321.85.b + 321.86.b + 321.87.b
          321.112.b less 321.96.b | 321.112.b - 321.96.b
          321.112.b - 321.96.b | 321.112.b - 321.96.b
          321.112.b less 321.85-86.b | 321.112.b - 321.85.b - 321.86.b
          112.18.c - 112.19.c + 112.20.c | 112.18.c - 112.19.c + 112.20.c
          112, sum of 18.c through 21.c | 112.18.c - 112.19.c + 112.20.c + 112.21.c
          p112.18c-21c | 112.18.c - 112.19.c + 112.20.c + 112.21.c
          p117.64c through 67c | 117.64.c - 117.65.c - 117.66.c + 117.67.c
          Interest (117, sum of 64.c through 66.c) | 117.64.c - 117.65.c - 117.66.c
          p117.65.c | 117.65.c
          """)
  void readsACitationAsTemplatesPrintIt(String printed, String cells) {
    PrintedCitation found = find(printed);

    assertThat(found.whyNot()).isEmpty();
    assertThat(found.cells().map(Form1Citation::text)).contains("Form 1 " + cells);
    assertThat(found.cells()).isEqualTo(Form1Citation.parse("Form 1 " + cells));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          214.x.d  (Note G) | 214.x.d | choice of lines
          (330.x.n) | 330.x.n | choice of lines
          263.i | 263.i | whole column
          356.1 | 356.1 | whole page
          p214 | p214 | whole page
          p321.112 | p321.112 | names no column
          p323.189.b footnote | p323.189.b | footnote
          Portion of 111.57.c | 111.57.c | part of the line
          200.21.c, in part | 200.21.c | part of the line
          207.958.g | 207.958.g | not among the cells
          219.25-29.c | 219.25-29.c | twice
          227.8.b & c | 227.8.b & c | two dates
          206.58.b and 207.58.g | 206.58.b and 207.58.g | two dates
          321.85.b - 321.87.b | 321.85.b - 321.87.b | dash
          321.112.b less 321.88.b & 92.b | 321.112.b less 321.88.b & 92.b | added or subtracted
          207.58.g less ARO | 207.58.g | "less ARO"
          207.58.g / 2 | 207.58.g | "/ 2"
          Line 5 - p234.18.c | p234.18.c | "Line 5 -"
          50% of 321.96.b | 321.96.b | "50% of"
          """)
  void refusesACitationThatMayNotGiveOneNumber(String printed, String text, String why) {
    PrintedCitation found = find(printed);

    assertThat(found.cells()).isEmpty();
    assertThat(found.text()).isEqualTo(text);
    assertThat(found.whyNot()).contains(why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(page 4, line 34)",
        "Attach O, p 2, line 2, col 5",
        "Account 456.1",
        "Account No. 930.1",
        "Account 216.1 (enter negative)",
        "Accounts 561.1-561.3",
        "18 CFR 35.19a",
        "(line 16 / 260)",
        "$123.4m",
        "Form No. 1",
        ""
      })
  void findsNothingInOtherReferences(String text) {
    assertThat(PrintedCitation.find(text, ConceptMap.standard())).isEmpty();
  }
}
