package org.ratebook.source.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;
import org.ratebook.testing.MemorySources;

class ClassPeaksTest {
  private static final List<String> CLASSES = List.of("Homes", "E-36", "Lighting");
  private static final LocalDate START = LocalDate.of(2019, 5, 1);
  private static final int HOURS = 366 * 24;
  private static final String WORKSHEETS =
      """
      peaks:
        model: class-peaks
        class_loads:
          hours: loads.csv
          time_zone: America/Phoenix
          peak_months: [June, July, August, September]
      study:
        model: study
        feeds:
          demand: peaks.cp4_kw
      """;
  private static final String STUDY =
      """
      title: Study
      format: number
      lines:
        - {id: demand, label: Demand, by: class, input: Load research}
      """;

  private final int[][] loads = new int[HOURS][];

  ClassPeaksTest() {
    Random random = new Random(7);
    Arrays.setAll(loads, hour -> random.ints(CLASSES.size(), -50, 100_000).toArray());
  }

  @Test
  void agreesWithASearchOfTheHoursAndFeedsAStudy() throws IOException {
    Calculation peaks = calculate(rows(), WORKSHEETS);

    for (int each = 0; each < CLASSES.size(); each++) {
      int column = each;
      String key = "[" + CLASSES.get(each) + "]";
      double summer = meanAtPeaks(IntStream.rangeClosed(6, 9), column);
      assertThat(value(peaks, "peaks.cp4_kw" + key)).isEqualTo(summer);
      assertThat(value(peaks, "study.demand" + key)).isEqualTo(summer);
      assertThat(value(peaks, "peaks.cp12_kw" + key))
          .isCloseTo(meanAtPeaks(IntStream.rangeClosed(1, 12), column), within(1e-9));
      assertThat(value(peaks, "peaks.ncp_kw" + key))
          .isEqualTo(Stream.of(loads).mapToInt(hour -> hour[column]).max().orElseThrow());
    }
  }

  @Test
  void theEarlierOfEqualHoursIsThePeakAndHour24BelongsToItsOwnMonth() throws IOException {
    int lastOfJune = 61 * 24 - 1;
    loads[lastOfJune] = new int[] {900_000, 100_000, 0};
    loads[lastOfJune + 1] = new int[] {700_000, 300_000, 0};
    loads[lastOfJune + 2] = new int[] {200_000, 800_000, 0};
    List<String> rows = rows();
    Collections.reverse(rows.subList(1, rows.size()));

    Calculation peaks = calculate(rows, WORKSHEETS);

    assertThat(value(peaks, "peaks.peak_hour[June]")).isEqualTo(24);
    assertThat(value(peaks, "peaks.coincident_kw[June/Homes]")).isEqualTo(900_000);
    assertThat(value(peaks, "peaks.coincident_kw[July/Homes]")).isEqualTo(700_000);
    assertThat(value(peaks, "peaks.ncp_kw[E-36]")).isEqualTo(800_000);
  }

  @Test
  void aSystemColumnSetsTheHourOfThePeak() throws IOException {
    List<String> rows = rows();
    rows.replaceAll(row -> row + (row.startsWith("2019-05-01,6,") ? ",2" : ",1"));
    rows.set(0, rows.get(0).replace(",1", ",System"));

    assertThat(value(calculate(rows, WORKSHEETS), "peaks.coincident_kw[May/Homes]"))
        .isEqualTo(loads[5][0]);
  }

  @Test
  void aMissingHourIsAnError() {
    assertRefused(rows -> rows.remove(3), "missing the hour beginning 2019-05-01 02:00-07:00");
  }

  @Test
  void soIsOneMissingFromEitherEnd() {
    assertRefused(rows -> rows.remove(1), "has the hours beginning 2019-05-01 01:00-07:00 to");
    assertRefused(rows -> rows.remove(HOURS), "to 2020-04-30 22:00-07:00, but twelve whole months");
  }

  @Test
  void aRepeatedHourIsAnError() {
    assertRefused(rows -> rows.add(rows.get(1)), "00:00-07:00 twice, here and in row 2");
  }

  @Test
  void anEmptyCellIsAnError() {
    assertRefused(rows -> rows.set(1, "2019-05-01,1,5,,5"), "this hour has no load for E-36");
  }

  @Test
  void aMonthMustBeNamedInFull() {
    assertThatThrownBy(() -> calculate(rows(), WORKSHEETS.replace("September", "Sept")))
        .hasMessageContaining("\"Sept\" is not the name of a month");
  }

  private void assertRefused(Consumer<List<String>> edit, String message) {
    List<String> rows = rows();
    edit.accept(rows);
    assertThatThrownBy(() -> calculate(rows, WORKSHEETS)).hasMessageContaining(message);
  }

  private double meanAtPeaks(IntStream months, int column) {
    return months.map(month -> loadsAtPeak(month)[column]).average().orElseThrow();
  }

  private int[] loadsAtPeak(int month) {
    return IntStream.range(0, HOURS)
        .filter(hour -> START.plusDays(hour / 24).getMonthValue() == month)
        .mapToObj(hour -> loads[hour])
        .max(Comparator.comparingInt(hour -> IntStream.of(hour).sum()))
        .orElseThrow();
  }

  private List<String> rows() {
    List<String> rows = new ArrayList<>(List.of("date,hour_ending," + String.join(",", CLASSES)));
    for (int hour = 0; hour < HOURS; hour++) {
      String kilowatts = Arrays.toString(loads[hour]).replaceAll("[\\[\\] ]", "");
      rows.add(START.plusDays(hour / 24) + "," + (hour % 24 + 1) + "," + kilowatts);
    }
    return rows;
  }

  private static Calculation calculate(List<String> rows, String worksheets) throws IOException {
    return new MemorySources()
        .with(
            "model/class-peaks.yaml", Files.readString(Path.of("templates/model/class-peaks.yaml")))
        .with("model/study.yaml", STUDY)
        .with("data/loads.csv", String.join("\n", rows))
        .calculate(worksheets);
  }

  private static double value(Calculation calculation, String name) {
    Place place = Place.of("test");
    return calculation
        .require(FigureName.parse(name, "", place), place)
        .value()
        .orElseThrow()
        .doubleValue();
  }
}
