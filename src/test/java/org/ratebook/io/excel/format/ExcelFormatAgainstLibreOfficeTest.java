package org.ratebook.io.excel.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.ratebook.io.excel.format.RandomFormats.Sample;
import org.ratebook.testing.LibreOffice;

class ExcelFormatAgainstLibreOfficeTest {
  private static final long SEED = 1;
  private static final int SAMPLES = 3000;

  /** Tabs between cells, no quotes, UTF-8, American English, and each cell as it is shown. */
  private static final String AS_SHOWN =
      "csv:Text - txt - csv (StarCalc):9,,76,1,,1033,false,true,true";

  @Test
  void showsRandomFormatsAndValuesAsLibreOfficeDoes() throws IOException {
    List<Sample> samples = Stream.generate(new RandomFormats(SEED)::next).limit(SAMPLES).toList();

    List<String> theirs = shownByLibreOffice(samples);

    List<String> differences = new ArrayList<>();
    int refused = 0;
    for (int i = 0; i < SAMPLES; i++) {
      try {
        String ours = shown(samples.get(i));
        if (!withoutPadding(ours).equals(withoutPadding(theirs.get(i)))) {
          differences.add(
              "%s: ours [%s], theirs [%s]%n".formatted(samples.get(i), ours, theirs.get(i)));
        }
      } catch (UnsupportedFormatException e) {
        assertThat(e).as("%s", samples.get(i)).hasMessageContaining("two fractions");
        refused++;
      }
    }
    assertThat(differences).isEmpty();
    assertThat(refused).isLessThan(SAMPLES / 50);
  }

  private static String shown(Sample sample) {
    ExcelFormat format = ExcelFormat.parse(sample.code());
    return sample.value() instanceof BigDecimal number
        ? format.show(number, false).text()
        : String.join((String) sample.value(), format.textLayout().around());
  }

  /** The programs pad with different numbers of spaces. One between two digits still counts. */
  private static String withoutPadding(String shown) {
    return shown.replaceAll("\\h+", " ").replaceAll("(?<!\\d) | (?!\\d)", "");
  }

  private static List<String> shownByLibreOffice(List<Sample> samples) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.getStylesSource().setMaxNumberOfDataFormats(samples.size());
      Sheet sheet = workbook.createSheet();
      Map<String, CellStyle> styles = new HashMap<>();
      for (Sample sample : samples) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        row.createCell(0).setCellValue("row");
        Cell cell = row.createCell(1);
        if (sample.value() instanceof BigDecimal number) {
          cell.setCellValue(number.doubleValue());
        } else {
          cell.setCellValue((String) sample.value());
        }
        cell.setCellStyle(styles.computeIfAbsent(sample.code(), code -> style(workbook, code)));
      }
      workbook.write(bytes);
    }
    byte[] text = LibreOffice.convert("xlsx", AS_SHOWN, List.of(bytes.toByteArray())).get(0);
    return new String(text, UTF_8).lines().map(line -> line.split("\t", -1)[1]).toList();
  }

  private static CellStyle style(XSSFWorkbook workbook, String code) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(code));
    return style;
  }
}
