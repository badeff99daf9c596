package org.ratebook.io.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcelFormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A1*$B$1+$A2-B$2       | B3*$B$1+$A4-C$2       | #*#+#-#
          SUM(A:$B,1:2)&"A1"    | SUM(B:$B,3:4)&"A1"    | SUM(#:#,#:#)&"A1"
          LOG10('Q1 A1'!A1)*1E5 | LOG10('Q1 A1'!B3)*1E5 | LOG10('Q1A1'!#)*1E5
          [1]Old!A1+Costs[FY20] | [1]Old!B3+Costs[FY20] | [1]OLD!#+COSTS[FY20]
          A1#+#SPILL!+B1        | B3#+#SPILL!+C3        | ##+#SPILL!+#
          """)
  void aCopyMovesOnlyTheAddressesWithoutDollarSigns(String inC3, String inD5, String skeleton)
      throws IOException {
    try (Workbook workbook = new XSSFWorkbook()) {
      ExcelFormula formula = ExcelFormula.of(inC3, SheetRange.of("One", "C3"), workbook);
      SheetRange other = SheetRange.of("One", "D5");

      assertThat(formula.copiedTo(other).text()).isEqualTo(inD5);
      assertThat(formula.skeleton()).isEqualTo(skeleton);
      assertThat(formula.shape())
          .isEqualTo(ExcelFormula.of(inD5, other, workbook).shape())
          .isNotEqualTo(ExcelFormula.of(inC3, other, workbook).shape());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          B2*$C$3                     | One!B2 One!C3           | false
          SUM(B2:C9)+LOG10(D1)        | One!B2:C9 One!D1        | false
          'It''s 2'!A1&"B7"           | 'It''s 2'!A1            | false
          SUM(One:Three!B2)           | One!B2 'It''s 2'!B2 Three!B2 | false
          SUM(three!B2:B4)*1E5        | Three!B2:B4             | false
          Tax_Rate*2                  | Three!C5                | false
          [1]One!A1+'[2]It''s 2'!A1+B1 | One!B1                 | false
          OFFSET(A1,1,1)              | One!A1                  | true
          SUM(A1:INDEX(B1:B3,2))      | One!A1 One!B1:B3 One!A1:B3 | false
          SUMIF(A1:A3,"Gas",B1)       | One!A1:A3 One!B1 One!B1:B3 | false
          AVERAGEIF(A1:B2,1,Tax_Rate) | One!A1:B2 Three!C5 Three!C5:D6 | false
          SUMIF(A1:A3,1,INDEX(B1:C1,2)) | One!A1:A3 One!B1:C1 One!B1:C3 | false
          LOOKUP(1,A1:A4,B1:B2)       | One!A1:A4 One!B1:B2 One!B1:B4 | false
          __xludf.DUMMYFUNCTION("F(B"&"2)") | One!B2            | false
          A1+#SPILL!                  | ~~                      | true
          SUM(Missing[Cost])          | ~~                      | true
          INDIRECT("Three!A1")        | ~~                      | true
          """)
  void findsWhatAFormulaReads(String formula, String areas, boolean anywhere) throws IOException {
    try (Workbook workbook = new XSSFWorkbook()) {
      List.of("One", "It's 2", "Three").forEach(workbook::createSheet);
      Name name = workbook.createName();
      name.setNameName("Tax_Rate");
      name.setRefersToFormula("Three!$C$5");

      Precedents reads =
          ExcelFormula.of(formula, SheetRange.of("One", "Z9"), workbook).precedents();

      assertThat(String.join(" ", reads.ranges().stream().map(SheetRange::toString).toList()))
          .isEqualTo(areas);
      assertThat(reads.anywhere()).isEqualTo(anywhere);
    }
  }
}
