package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.filing.Filing;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** The transmission models, as the annual update example uses them. */
class TransmissionFormulaTest {
  private static final SmallFiling EXAMPLE = new SmallFiling(Path.of("inputs/annual-update"));
  private static final Path REFERENCE = Path.of("src/test/resources/transmission");

  @TempDir private Path temp;

  @Test
  void itAgreesWithASeparateComputation() throws IOException {
    String[] changes = Files.readAllLines(REFERENCE.resolve("changes.txt")).toArray(String[]::new);

    assertSame(EXAMPLE.load(new Problems(), changes), REFERENCE.resolve("expected.csv"));
  }

  @Test
  void builtStraightFromTheXbrlFileItGivesTheSameFigures() throws IOException {
    Path xbrl = Environment.shared("reference/public/form1/idaho-power-2022.xbrl");
    SmallFiling filing = SmallFiling.example("annual-update", temp);
    Path actual = filing.folder().resolve("data/2022-actual");
    Files.copy(xbrl, actual.resolve("form1.xbrl"));
    Files.delete(actual.resolve("form1.csv"));
    Files.delete(actual.resolve("form1-tie-out.csv"));
    Path peaks = actual.resolve("form1-peaks.csv");
    Files.writeString(peaks, Files.readString(peaks).replaceAll(",\\d+,(Form 1 .*)", ",$1,$1"));
    Path yaml = filing.folder().resolve("filing.yaml");
    Files.writeString(
        yaml,
        "form1: {company: Idaho Power Company, year: 2022}\n"
            + Files.readString(yaml).replaceAll("form1(-tie-out)?\\.csv", "form1.xbrl"));

    assertSame(filing.load(new Problems()), EXAMPLE.folder());
  }

  @ParameterizedTest
  @CsvSource({
    "2022-actual/balances.csv, Prior December",
    "2024-projected/balances.csv, June",
    "2024-projected/peaks.csv, March"
  })
  void aMissingMonthIsNamedWithItsFile(String table, String month) throws IOException {
    SmallFiling filing = SmallFiling.example("annual-update", temp);
    Path file = filing.folder().resolve("data").resolve(table);
    Files.write(
        file, Files.readAllLines(file).stream().filter(row -> !row.startsWith(month)).toList());

    assertThat(Reported.errors(filing::load)).contains(file.getFileName().toString(), month);
  }

  @ParameterizedTest
  @CsvSource({
    "2023-12-31, 12",
    "2024-01-31, 12",
    "2024-02-01, 11",
    "2024-12-31, 1",
    "2025-01-01, 0",
    "2026-06-01, 0"
  })
  void anUpgradeEarnsFromTheMonthItEntersService(String date, int months) {
    String project = "Summit capacitor bank";

    String figures = EXAMPLE.figures("upgrades.in_service[" + project + "]=" + date);

    assertThat(figures.lines()).contains("upgrades,(c),months," + project + "," + months);
  }

  @ParameterizedTest
  @CsvSource({
    "variance.return_step=1, The steps add up to the change in the rate",
    "rate_change.load_step=0, The steps add up to the change in the rate",
    "actual.transmission_plant[December]=1346000000, agrees with Form 1",
    "prior.year=2021, of the same year",
    "projected.roe=10, under 100%"
  })
  void aFigureThatDoesNotTieStopsTheFiling(String change, String check) {
    assertThat(Reported.errors(problems -> EXAMPLE.load(problems, change))).contains(check);
  }

  private static void assertSame(Filing filing, Path other) {
    Comparison comparison = FilingLoader.compare(filing, other, new Problems());
    assertThat(comparison.figuresThatDiffer()).as(comparison.csv()).isZero();
  }
}
