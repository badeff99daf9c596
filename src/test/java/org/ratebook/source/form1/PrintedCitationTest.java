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
          p227.6c & 16.c | 227.16.c
          p112.17c through 21c | 112.18.c - 112.19.c + 112.20.c + 112.21.c
          p336.7.b&c&d | 336.7.b + 336.7.c + 336.7.d
          p336.1d&e | 336.1.d + 336.1.e
          p207.48-49.g | 207.48.g + 207.48.1.g + 207.49.g
          p321.93.1.b | 321.93.1.b
          323.181-183.b | 323.181.b + 323.182.b - 323.183.b
          234.8.c + 234.16.c | 234.8.c + 234.16.c
          354.25-27.b | 354.25.b + 354.26.b + 354.27.b
          354.20-22.b | 354.20.b + 354.21.b + 354.22.b
          207.58.g - 207.57.g | 207.58.g - 207.57.g
          Account 565 - p321.96.b | 321.96.b
          Beginning balance (FF1 234.8.b) | 234.8.b
          p321.84-86.b | 321.85.b + 321.86.b
          FF1 p. 274 - 275, ln 5, Col. (k) | 275.5.k
          204-207.58.g | 207.58.g
          FF1 207-104-g | 207.104.g
          (Less) Reacquired bonds, p112.19c | 112.19.c
          p401.29.d | 401b.29.d
          p110.57.c | 111.57.c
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
          p214 (Note C) | p214 | whole page
          (-275.2.k) | 275.2.k | negative
          Form 1 -219.28.c | Form 1 -219.28.c | negative
          Transmission less ARO (207.58.g) | 207.58.g | "Transmission less ARO"
          p321.112 | p321.112 | names no column
          p323.189.b footnote | p323.189.b | footnote
          Portion of 111.57.c | 111.57.c | part of the line
          200.21.c, in part | 200.21.c | part of the line
          207.958.g | 207.958.g | not among the cells
          219.25-29.c | 219.25-29.c | twice
          321.98-99.b | 321.98-99.b | twice
          400.1-4.e | 400.1-4.e | twice
          219.18-19.c | 219.18-19.c | twice
          227.8.c & 12.c | 227.8.c & 12.c | twice
          336.7.b & f | 336.7.b & f | twice
          234.8.c & 111.82.c | 234.8.c & 111.82.c | twice
          321.96.b & 321.112.b | 321.96.b & 321.112.b | twice
          219.12-14.c | 219.12-14.c | added or netted
          234.7-15.c | 234.7-15.c | twice
          300.2-4.b | 300.2-4.b | takes in line 3
          p227.6c | p227.6c | not among the cells
          p257.33.i | p257.33.i | not among the cells
          354.24,25.b & c | 354.24,25.b & c | which columns
          Prior year (207.58.g) | 207.58.g | earlier date
          234.8.c + negative 275.2.k | 234.8.c | negative 275.2.k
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
        "Page 120 of 250",
        "Form No. 1",
        ""
      })
  void findsNothingInOtherReferences(String text) {
    assertThat(PrintedCitation.find(text, ConceptMap.standard())).isEmpty();
  }
}
