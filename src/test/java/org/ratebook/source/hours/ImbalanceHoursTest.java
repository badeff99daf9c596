package org.ratebook.source.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.source.imbalance.ImbalanceFiling;
import org.ratebook.testing.Reported;

/** Time stamps, and the mistakes that tables of hours are prone to. */
class ImbalanceHoursTest {
  private static final String ROW = ",Alder,City,load,100,101,no";

  @TempDir Path temp;
  private ImbalanceFiling filing;

  @BeforeEach
  void start() throws IOException {
    filing = new ImbalanceFiling(temp);
  }

  /** Hours in UTC, of which the first costs $1, the second $2, and so on. */
  private void risingCostsFrom(String first) throws IOException {
    filing.costs(
        IntStream.range(0, 100)
            .mapToObj(i -> Instant.parse(first).plus(i, ChronoUnit.HOURS) + "," + (i + 1) + ",0")
            .toList());
  }

  private void at(String... stamps) throws IOException {
    filing.hours(Stream.of(stamps).map(stamp -> stamp + ROW).toList());
  }

  private void endings(String date, int last) throws IOException {
    filing.data(
        "hourly",
        IntStream.rangeClosed(1, last)
            .mapToObj(hour -> date + "," + hour + ROW)
            .collect(Collectors.joining("\n", "Date,Hour Ending," + ImbalanceFiling.HOURS, "")));
  }

  private BigDecimal charge() {
    return filing.figures().get("impact.proposed[Alder]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2016-07-01 14:00",
        "2016-07-01T14:00:00",
        "7/1/2016 2:00 PM",
        "7/1/2016 2:00:00 p.m.",
        "2016-07-01T14:00-06:00",
        "2016-07-01 13:00:00 -0700",
        "2016-07-01T20:00:00.000Z",
        "2016-07-01 20:00 UTC",
        "2016-07-02T01:30+05:30",
        "2016-07-01 HE15"
      })
  void readsEachFormOfOneHour(String stamp) throws IOException {
    risingCostsFrom("2016-07-01T06:00:00Z");
    at(stamp);
    assertThat(charge()).isEqualByComparingTo("15");
  }

  @ParameterizedTest
  @CsvSource({
    "2016-03-13,2016-03-13T07:00:00Z,23,276",
    "2016-11-06,2016-11-06T06:00:00Z,25,325",
    "2/29/2016,2016-02-29T07:00:00Z,24,300"
  })
  void numbersTheHoursOfShortLongAndLeapDays(String date, String start, int hours, String sum)
      throws IOException {
    risingCostsFrom(start);
    endings(date, hours);
    assertThat(charge()).isEqualByComparingTo(sum);
    endings(date, hours + 1);
    assertThat(filing.errors())
        .contains("hourly.csv:" + (hours + 2) + ":2:", "which has " + hours + " hours");
  }

  @Test
  void localTimesRunOverAChangeOfClocks() throws IOException {
    risingCostsFrom("2016-03-13T07:00:00Z");
    at("2016-03-13", "3/13/2016 1:00 AM", "2016-03-13 03:00");
    assertThat(charge()).isEqualByComparingTo("6");
    risingCostsFrom("2016-11-06T06:00:00Z");
    at("11/6/2016 12:00 AM", "2016-11-06 01:00-06:00", "2016-11-06 01:00-07:00", "2016-11-06 2:00");
    assertThat(charge()).isEqualByComparingTo("10");
  }

  @Test
  void readsTheTimesInAWorkbook() throws IOException {
    at("2016-07-01 14:00");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out =
            Files.newOutputStream(filing.files().folder().resolve("data/costs.xlsx"))) {
      XSSFSheet sheet = workbook.createSheet();
      XSSFRow headings = sheet.createRow(0);
      XSSFRow row = sheet.createRow(1);
      List<String> names = List.of("Hour beginning", "Incremental", "Decremental");
      // Filling down by 1/24 leaves Excel's times a hair short of the hour.
      double[] values = {42_552.58333332, 15, 0};
      for (int i = 0; i < values.length; i++) {
        headings.createCell(i).setCellValue(names.get(i));
        row.createCell(i).setCellValue(values[i]);
      }
      CellUtil.setCellStyleProperty(row.getCell(0), CellPropertyType.DATA_FORMAT, (short) 22);
      workbook.write(out);
    }
    filing.files().edit("filing.yaml", "costs.csv", "costs.xlsx");
    assertThat(charge()).isEqualByComparingTo("15");
  }

  @ParameterizedTest
  @CsvSource({
    "2016-11-06 01:00,is ambiguous",
    "2016-03-13 02:00,never happened in America/Denver",
    "2017-02-29 02:00,is not a date",
    "2016-11-05 24:00,is not a date and time",
    "2016-11-05 22:15,is not the beginning of an hour",
    "2016-11-06T03:00Z,has the hour beginning 2016-11-05 21:00-06:00 twice",
    "2016-11-05 23:00,is missing the hour beginning 2016-11-05 22:00-06:00"
  })
  void namesTheRowOfABadHour(String stamp, String message) throws IOException {
    risingCostsFrom("2016-11-05T06:00:00Z");
    at("2016-11-05 21:00", stamp);
    assertThat(filing.errors()).containsOnlyOnce("hint:").contains("hourly.csv:3:1: ", message);
  }

  @Test
  void february29CannotBeLeftOut() throws IOException {
    risingCostsFrom("2016-02-28T07:00:00Z");
    at("2016-02-28 23:00", "2016-03-01 00:00");
    assertThat(filing.errors()).contains("is missing the 24 hours beginning 2016-02-29 00:00");
  }

  @Test
  void namesTheRowOfAnHourWithNoPrice() throws IOException {
    at("2016-07-01 14:00", "2016-07-01 15:00");
    filing.costs(List.of("2016-07-01 14:00,30,"));
    assertThat(filing.errors())
        .contains(
            "costs.csv:2:1: the hour beginning 2016-07-01 14:00-06:00 has no price",
            "hourly.csv:3:1: the hour beginning 2016-07-01 15:00-06:00 has no price");
  }

  @Test
  void findsTheMistakesOfEveryTableInOneRun() throws IOException {
    filing.costs(List.of("2016-07-01 14:00,30,20", "2016-07-01 14:00,31,20"));
    filing.hours(
        List.of(
            "2016-07-01 14:00,Alder,City,load,-1,100,no",
            "2016-07-01 15:00,Alder,City,solar,,1,maybe",
            "2016-07-01 16:00,Alder,City,generator,1,1,no",
            "2016-07-01 14:00,Adler,Unit,generator,1,1,no"));
    assertThat(filing.errors())
        .contains(
            "costs.csv:3:1: the table has the hour beginning 2016-07-01 14:00-06:00 twice",
            "hourly.csv:2:5: scheduled_mwh is negative",
            "hourly.csv:3:4: kind cannot be \"solar\"",
            "hourly.csv:3:5: this row has no scheduled_mwh",
            "hourly.csv:3:7: directed cannot be \"maybe\"",
            "hourly.csv:4:4: \"City\" of Alder is of another kind in row 2",
            "hourly.csv:5:2: \"Adler\" is not in the table of customers")
        .doesNotContain("is missing");
  }

  @Test
  void summarizesManyLikeErrors() throws IOException {
    filing.costs(List.of());
    endings("2016-07-01", 24);
    assertThat(filing.errors()).contains("19 more like those above").hasLineCount(11);
  }

  @Test
  void aResourceThatStartsOrStopsWithinADayIsMissingHours() throws IOException {
    risingCostsFrom("2016-07-01T06:00:00Z");
    filing.hours(
        List.of(
            "2016-07-01 14:00" + ROW,
            "2016-07-01 15:00" + ROW,
            "2016-07-01 14:00,Alder,Early,generator,1,1,no",
            "2016-07-01 15:00,Alder,Late,generator,1,1,no"));
    assertThat(filing.errors())
        .contains(
            "hourly.csv:4:1: \"Early\" of Alder is missing that day's hours after this row's",
            "hourly.csv:5:1: \"Late\" of Alder is missing that day's hours before this row's")
        .doesNotContain("City");
  }

  @Test
  void warnsOfResourcesThatStopOrStartAtMidnightAndACustomerWithNoHours() throws IOException {
    risingCostsFrom("2016-07-02T05:00:00Z");
    filing.data("customers", "customer,loss_factor\nAlder,0\nBirch,0\n");
    filing.hours(
        List.of(
            "2016-07-01 23:00" + ROW,
            "2016-07-02 00:00" + ROW,
            "2016-07-01 23:00,Alder,Unit,generator,1,1,no",
            "2016-07-02 00:00,Alder,New,generator,1,1,no"));
    assertThat(Reported.warnings(filing.files()::load))
        .contains(
            "hourly.csv:4:1: warning: \"Unit\" of Alder has only the hours",
            "hourly.csv:5:1: warning: \"New\" of Alder has only the hours",
            "customers.csv:3:1: warning: \"Birch\" has no hours");
  }
}
