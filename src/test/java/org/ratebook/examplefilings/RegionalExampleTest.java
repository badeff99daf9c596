package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;

/** The regional example's power flows, against the same flows worked out with NumPy. */
class RegionalExampleTest {
  private static final Map<String, Double> FIGURES = new HashMap<>();

  @BeforeAll
  static void calculate() {
    new SmallFiling(Path.of("inputs/regional-allocation"))
        .figures()
        .lines()
        .skip(1)
        .map(row -> row.split(","))
        .filter(cells -> cells.length == 5 && cells[2].matches("mw|mw_miles"))
        .forEach(cells -> FIGURES.put(cells[0] + " " + cells[3], Double.valueOf(cells[4])));
  }

  @ParameterizedTest
  @CsvSource({
    "summer, summer_impacts",
    "winter, winter_impacts",
    "benefits, allocation",
    "flows, study"
  })
  void thePowerFlowAgreesWithNumPy(String table, String worksheet) throws IOException {
    List<String> rows = Files.readAllLines(Path.of("src/test/resources/regional", table + ".csv"));
    assertThat(rows.subList(1, rows.size()))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              String[] cells = row.split(",");
              String key =
                  table.equals("flows") ? cells[1] + "/" + cells[0] : cells[0] + "/" + cells[1];
              assertThat(FIGURES.get(worksheet + " " + key))
                  .isCloseTo(Double.parseDouble(cells[2]), within(0.001));
            });
  }
}
