package org.ratebook.examplefilings;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SplitClasses;

/** The class cost study, against the figures that Salt River Project published. */
class CostStudyTest {
  private static final Path EXAMPLE = Path.of("inputs/cost-study");
  private static final Path PUBLISHED = EXAMPLE.resolve("published.csv");

  @TempDir private Path temp;
  private SmallFiling study;

  @BeforeEach
  void copyTheExample() {
    study = SmallFiling.example("cost-study", temp);
  }

  @Test
  void everyPublishedFigureIsWithinItsTolerance() {
    Comparison comparison = new SmallFiling(EXAMPLE).compare(PUBLISHED);

    assertThat(comparison.csv().lines().skip(1)).isEmpty();
    assertThat(comparison.figuresCompared()).isEqualTo(1227);
  }

  @Test
  void theInputsAndTolerancesAreThoseOfTheReference() throws IOException {
    try (Stream<Path> files = Files.list(Environment.shared("reference/cost-study"))) {
      assertThat(files)
          .hasSize(8)
          .allSatisfy(
              file -> {
                String name = file.getFileName().toString();
                assertThat(PUBLISHED.endsWith(name) ? PUBLISHED : EXAMPLE.resolve("data/" + name))
                    .hasSameTextualContentAs(file);
              });
    }
  }

  /** A quarter of a class has a quarter of its amounts and the same rates, and moves no other. */
  @Test
  void aThirteenthClassNeedsOnlyItsRowsOfData() throws IOException {
    BigDecimal quarter = new BigDecimal("0.25");
    SplitClasses.in(
        study.folder(),
        name ->
            name.equals("E-36")
                ? Map.of(name, BigDecimal.ONE.subtract(quarter), "Schools", quarter)
                : Map.of(name, BigDecimal.ONE));
    List<String> expected = new ArrayList<>();
    for (String row : Files.readAllLines(PUBLISHED)) {
      String[] cells = row.split(",", -1);
      if (cells[2].equals("E-36")) {
        BigDecimal value = new BigDecimal(cells[3]);
        boolean rate =
            (cells[0] + " " + cells[1])
                .matches("sch_3 9|sch_8 12|sch_fppam (17|18|21|22)|sch_11 (19|2.)");
        cells[2] = "Schools";
        cells[3] = (rate ? value : value.multiply(quarter)).toPlainString();
      }
      expected.add(String.join(",", cells));
    }

    Comparison comparison = study.compare(Files.write(temp.resolve("expected.csv"), expected));
    Path built = study.buildCleanly();

    assertThat(comparison.csv().lines().skip(1)).isEmpty();
    assertThat(comparison.figuresCompared()).isEqualTo(1227);
    // A quarter of E-36's published $618,044,053.
    assertThat(Outputs.textOf(built.resolve("filing.pdf"))).contains("Schools", "$154,511,013");
    LibreOffice.assertRecalculatesAsSaved(
        List.of(Files.readAllBytes(built.resolve("workpapers.xlsx"))));
  }

  static List<String> classFiles() {
    return SplitClasses.FILES;
  }

  @ParameterizedTest
  @MethodSource("classFiles")
  void aClassMissingFromOneFileIsAnErrorThatNamesBoth(String name) throws IOException {
    Path file = study.folder().resolve("data/" + name);
    Files.write(
        file, Files.readAllLines(file).stream().filter(row -> !row.startsWith("E-27,")).toList());

    assertThat(study.errors().lines().filter(line -> !line.matches(".*(hint|warning):.*")))
        .isNotEmpty()
        .allMatch(
            line -> line.matches(".*class \"E-27\" is in data/\\S+\\.csv but not in data/" + name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          data/expenses-proposed.csv | ,-29516589,      | ,-29516580,        | The transfer of ancillary services nets to zero
          data/plant.csv             | ,17782001,       | ,17782010,         | The transfer of step-up transformers nets to zero
          data/plant.csv             | fuel,0,          | fuel,1000,         | All retail plant is allocated
          data/expenses-proposed.csv | environmental,0, | environmental,100, | All retail expenses are allocated
          data/classes.csv           | ,0,0,0,1,        | ,0,0,0,2,          | Each class is marked 1 for lighting
          data/classes.csv           | ,0,0,0,1,        | ,0,0,5,1,          | A lighting class has no marginal distribution cost
          filing.yaml                | sch_5.metering   | sch_5.metering / 2 | The meter allocator sums to one
          filing.yaml                | sch_5.metering   | sch_5d.customers   | Meter is allocated in full
          """)
  void aMistakeFailsItsCheck(String file, String from, String to, String check) throws IOException {
    assertThat(study.edit(file, from, to).problems()).contains(check);
  }

  @Test
  void movingGenerationTo4cpShiftsWhatTheManualSays() throws IOException {
    String manual = Files.readString(Path.of("docs/methods/cost-study.md"));
    List<String> choices =
        manual.lines().filter(line -> line.startsWith("      generation_share:")).toList();
    assertThat(choices).hasSize(2);
    study.edit("filing.yaml", choices.get(0), choices.get(1));

    List<List<String>> rows =
        study
            .compare(EXAMPLE)
            .csv()
            .lines()
            .skip(1)
            .map(row -> List.of(row.split(",", -1)))
            .toList();
    assertThat(rows.stream().map(row -> row.get(0)).distinct())
        .containsExactly("sch_6", "sch_6b", "sch_7", "sch_8", "sch_11");
    assertThat(rows).noneMatch(row -> row.get(3).equals("total"));
    Map<String, List<String>> byFigure =
        rows.stream()
            .collect(
                Collectors.toMap(
                    row -> row.get(0) + " " + row.get(1) + " " + row.get(3), row -> row));
    for (String name : List.of("E-23", "E-26", "E-36", "E-65")) {
      List<String> expense = requireNonNull(byFigure.get("sch_6 23 " + name));
      List<String> earned = requireNonNull(byFigure.get("sch_8 12 " + name));
      assertThat(manual)
          .contains(
              String.format(
                  Locale.US,
                  "| %s | %,.0f | %,.0f | %,.0f | %.4f | %.4f |",
                  name,
                  at(expense, 4),
                  at(expense, 5),
                  at(expense, 6),
                  at(earned, 4),
                  at(earned, 5)));
    }
    // The published $897,392,411 × 2,191,433 kW ÷ 7,143,868 kW, whose last digit was rounded.
    assertThat(at(requireNonNull(byFigure.get("sch_6 23 E-23")), 4))
        .isCloseTo(new BigDecimal("275281590"), within(new BigDecimal("50")));
  }

  private static BigDecimal at(List<String> row, int column) {
    return new BigDecimal(row.get(column));
  }
}
