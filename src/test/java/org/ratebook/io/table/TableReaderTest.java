package org.ratebook.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;

class TableReaderTest {
  private static List<String> cells(SourceFile file) {
    return TableReader.read(file).rows().stream()
        .flatMap(List::stream)
        .map(DataTable.Cell::text)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void aCsvFileIsReadHoweverExcelSavedIt(String encoding) {
    String text = "name,value,\r\n\"Peña, \"\"Co\"\"\", 1\u00a0,\r\n,,\r\n";
    assertThat(cells(new SourceFile("a.csv", text.getBytes(Charset.forName(encoding)))))
        .containsExactly("Peña, \"Co\"", "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,value\\na,1,000 | a.csv:2:3: "000" is in a column with no heading
          name,value\\na | a.csv:2:1: this row ends before the last column
          kW,kw\\n1,2 | a.csv:1:2: two columns are headed "kw"
          name,value\\n"a,1\\nb,2 | a.csv:2: a double quote is left open
          ,, | a.csv: the table is empty
          name;value\\na;1.234 | a.csv:2:2: "1.234" is ambiguous: the table does not show whether a point
          name;value\\na;1.5\\nb;2,5 | a.csv:3:2: "2,5" disagrees with "1.5", at a.csv:2:2
          name,value\\na,01/03/2019 | a.csv:2:2: "01/03/2019" is ambiguous: the table does not show whether the day
          name;value\\na;1/3/2019 | a.csv:2:2: "1/3/2019" is ambiguous
          name,value\\na,1/13/2019\\nb,13/1/2019 | a.csv:3:2: "13/1/2019" disagrees
          zone,kw\\n#REF!,1 | a.csv:2:1: this cell shows #REF!
          zone,kw\\nA,100\\nB,300\\nTotal,402 | a.csv:4:2: the total of "kw" is given as 402, but its rows add up to 400
          zone,kw\\nTotal,300\\nA,100\\nB,300 | a.csv:2:2: the total of "kw"
          zone,kw,rate\\nA,1,2.5\\nB,3,3.5\\nTotal,4,3.9 | a.csv:4:3: the total of "rate"
          a\\0b | a.csv: this is not a text file
          """)
  void aMalformedCsvFileIsAnErrorAtItsRow(String text, String message) {
    assertThatThrownBy(() -> cells(SourceFile.of("a.csv", text.translateEscapes())))
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zone,kw\\nA,1\\nB,2\\nSubtotal,3\\nC,7\\nSubtotal,7\\nGrand Total,10 | A 1 B 2 C 7
          zone,kw\\nA,100\\nB,300\\nTOTAL:,401 | A 100 B 300
          zone,kw,rate\\nA,1,2.5\\nB,3,3.5\\nTotal,4,3.25 | A 1 2.5 B 3 3.5
          name,value\\na,1\\ntotal,5 | a 1 total 5
          sep=;\\nzone;kw;rate\\nA;1.234;0,5 | A 1234 0.5
          ,Summer,\\nzone,kw,kwh\\nA,1,2 | A 1 2
          from,to\\n01/03/2019,31/03/2019 | 03/01/2019 03/31/2019
          """)
  void onlyTheRowsOfDataAreKept(String text, String kept) {
    assertThat(cells(SourceFile.of("a.csv", text.translateEscapes())))
        .containsExactly(kept.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'Inputs'!B5:B6", "inputs!$b$5:$c$9", "Inputs!B:B", "Loads"})
  void aRangeOrANameLeavesOutTheRestOfTheSheet(String part) throws IOException {
    SourceFile file =
        workbook(
            cell -> {
              cell.setCellErrorValue(FormulaError.REF);
              cell.getSheet().createRow(4).createCell(1).setCellValue("kw");
              cell.getSheet().createRow(5).createCell(1).setCellValue(7);
              var name = cell.getSheet().getWorkbook().createName();
              name.setNameName("Loads");
              name.setRefersToFormula("Inputs!$B$5:$B$6");
            });

    assertThat(TableReader.read(new TableFile(file, part)).rows())
        .containsExactly(List.of(new DataTable.Cell("7", new Place("a.xlsx", 6, 2, "Inputs!B6"))));
    assertThatThrownBy(() -> TableReader.read(new TableFile(file, "Lods")))
        .hasMessageContaining("Did you mean \"Loads\"?");
  }

  @Test
  void aFileInTwoEncodingsIsAnErrorRatherThanGarbled() {
    byte[] bytes = "name,value\nPeña,1\n?,2".getBytes(UTF_8);
    bytes[bytes.length - 3] = (byte) 0xe9;

    assertThatThrownBy(() -> cells(new SourceFile("a.csv", bytes)))
        .hasMessageStartingWith("a.csv:3: a character here is not UTF-8");
  }

  private static SourceFile workbook(Consumer<XSSFCell> fill) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      XSSFSheet sheet = workbook.createSheet("Inputs");
      sheet.createRow(0).createCell(0).setCellValue("value");
      fill.accept(sheet.createRow(1).createCell(0));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return new SourceFile("a.xlsx", bytes.toByteArray());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, General, 0.3",
    "0.0231, 0.0%, 2.31%",
    "43525, m/d/yy, 2019-03-01"
  })
  void aWorkbookGivesTheFifteenDigitsThatExcelKeeps(double value, String format, String text)
      throws IOException {
    SourceFile file =
        workbook(
            cell -> {
              XSSFWorkbook workbook = cell.getSheet().getWorkbook();
              cell.setCellFormula("1+1");
              cell.setCellValue(value);
              cell.setCellStyle(workbook.createCellStyle());
              cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat(format));
            });
    assertThat(cells(file)).containsExactly(text);
  }

  @Test
  void aWorkbookThatCannotBeTrustedIsAnError() {
    assertThatThrownBy(() -> cells(workbook(cell -> cell.setCellErrorValue(FormulaError.DIV0))))
        .hasMessageStartingWith("a.xlsx:Inputs!A2: this cell shows #DIV/0!");
    assertThatThrownBy(() -> cells(workbook(cell -> cell.setCellFormula("1+1"))))
        .hasMessageStartingWith("a.xlsx:Inputs!A2: this formula has no saved value");
    assertThatThrownBy(
            () ->
                cells(
                    workbook(
                        cell ->
                            cell.getSheet()
                                .getWorkbook()
                                .createSheet()
                                .createRow(0)
                                .createCell(0)
                                .setCellValue(1))))
        .hasMessageStartingWith("a.xlsx: the workbook has data on 2 sheets");
    assertThatThrownBy(() -> cells(SourceFile.of("a.xlsx", "name,value")))
        .hasMessageStartingWith("a.xlsx: this cannot be opened as an Excel workbook");
  }
}
