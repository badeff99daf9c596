package org.ratebook.build.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Problems;
import org.ratebook.testing.SmallFiling;

/**
 * Runs the annual update on from year to year, with costs and loads that miss their projections,
 * and keeps the customers' side of the account here.
 */
class ThreeYearsTest {
  private static final int FIRST = 2024;

  /** The third year is trued up in the rates of the fifth. */
  private static final int LAST = FIRST + 4;

  private static final Map<Integer, Integer> ACTUAL_MW =
      Map.of(2023, 3900, 2024, 3700, 2025, 4400, 2026, 4050);

  private static final String MADE_UP_RATES =
      "quarter,annual_rate,source\n"
          + "2026Q4,7%,Test\n"
          + "2027Q1,7%,Test\n"
          + "2027Q2,7%,Test\n"
          + "2027Q3,7%,Test\n"
          + "2027Q4,7%,Test\n";

  @TempDir private Path temp;

  @Test
  void interestAsideCustomersPayEachYearsActualRequirementOnce() throws IOException {
    Map<Integer, Map<String, BigDecimal>> filed = new HashMap<>();
    Examples.copy("annual-update", folder(FIRST));
    Files.writeString(folder(FIRST).resolve("data/interest-rates.csv"), MADE_UP_RATES);
    filed.put(FIRST, figures(FIRST));
    for (int year = FIRST + 1; year <= LAST; year++) {
      new SmallFiling(folder(year - 1)).startNextYear(folder(year));
      supplyInputs(year);
      filed.put(year, figures(year));
    }

    // The third year's rate holds the first's true-up, so its own true-up must not count it again.
    for (int year = FIRST; year < FIRST + 3; year++) {
      Map<String, BigDecimal> rates = filed.get(year);
      Map<String, BigDecimal> later = filed.get(year + 2);
      BigDecimal billed =
          rates.get("rates.annual_rate").multiply(BigDecimal.valueOf(ACTUAL_MW.get(year) * 1000L));
      BigDecimal forEarlierYears =
          Stream.of("true_up", "true_up_interest", "correction", "correction_interest")
              .map(line -> rates.get("rates." + line))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal billedLater = later.get("rates.true_up");

      assertThat(later.get("actual.year")).isEqualByComparingTo(BigDecimal.valueOf(year));
      assertThat(billedLater.abs()).isGreaterThan(new BigDecimal("100000"));
      assertThat(billed.subtract(forEarlierYears).add(billedLater))
          .as("paid for %d", year)
          .isCloseTo(later.get("actual.requirement"), Offset.offset(new BigDecimal("0.005")));
    }
  }

  private Path folder(int rateYear) {
    return temp.resolve("rates-" + rateYear);
  }

  private Map<String, BigDecimal> figures(int rateYear) {
    return new SmallFiling(folder(rateYear))
        .load(new Problems())
        .figures()
        .lines()
        .skip(1)
        .map(row -> row.split(",", -1))
        .filter(cells -> cells[3].isEmpty())
        .collect(
            Collectors.toMap(
                cells -> cells[0] + "." + cells[2], cells -> new BigDecimal(cells[4])));
  }

  /** Fills only what was left empty: as last year, but for the year's own peaks and expenses. */
  private void supplyInputs(int rateYear) throws IOException {
    Path last = folder(rateYear - 1);
    Path now = folder(rateYear);
    Files.createDirectory(now.resolve("attachments"));
    for (Path report : filesIn(last.resolve("attachments"))) {
      Files.copy(report, now.resolve("attachments").resolve(report.getFileName()));
    }
    fill(now.resolve("data/distribution.csv"), last.resolve("data/distribution.csv"), rateYear);
    int costYear = rateYear - 2;
    for (Map.Entry<Integer, String> kind :
        Map.of(rateYear, "-projected", costYear, "-actual").entrySet()) {
      Path earlier = last.resolve("data/" + (kind.getKey() - 1) + kind.getValue());
      for (Path table : filesIn(now.resolve("data/" + kind.getKey() + kind.getValue()))) {
        fill(table, earlier.resolve(table.getFileName()), kind.getKey());
      }
    }
    Files.copy(
        now.resolve("data/" + costYear + "-projected/upgrades.csv"),
        now.resolve("data/" + costYear + "-actual/upgrades.csv"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static void fill(Path table, Path earlier, int year) throws IOException {
    List<List<String>> before = cells(earlier);
    List<List<String>> rows = cells(table);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        if (rows.get(row).get(column).isEmpty()) {
          rows.get(row).set(column, value(table, before, row, column, year));
        }
      }
    }
    DataTable read = TableReader.read(SourceFile.read(table));
    Files.writeString(table, Csv.write(read.columnNames(), rows.stream()));
  }

  private static String value(
      Path table, List<List<String>> before, int row, int column, int year) {
    String name = before.get(row).get(0);
    String earlier = before.get(row).get(column);
    if (table.endsWith("form1-peaks.csv")) {
      return ACTUAL_MW.get(year).toString();
    }
    if (table.endsWith("form1-tie-out.csv")) {
      // Form 1 opens where last year's closed, so the tie-out passes only if balances were carried.
      String closing = name.replace("_begin", "_end");
      return before.stream()
          .filter(other -> other.get(0).equals(closing))
          .findFirst()
          .orElseThrow()
          .get(column);
    }
    return name.equals("admin_expense")
        ? new BigDecimal(earlier).add(BigDecimal.valueOf(year % 3 * 9_000_000L)).toPlainString()
        : earlier;
  }

  private static List<List<String>> cells(Path table) {
    return TableReader.read(SourceFile.read(table)).rows().stream()
        .<List<String>>map(row -> new ArrayList<>(row.stream().map(DataTable.Cell::text).toList()))
        .toList();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
