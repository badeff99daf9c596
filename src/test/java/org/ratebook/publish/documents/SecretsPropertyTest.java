package org.ratebook.publish.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dependencies;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.io.folder.Checksums;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.testing.SmallFiling;

/** Whatever a reader gets is the same whatever the value of a figure that it must not see. */
class SecretsPropertyTest {
  private static final String PUBLIC = "(public|posting|notices|customers)[/.].*";

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void noPublicByteChangesWithAMarkedInput(int seed) throws IOException {
    String input = List.copyOf(MixedFiling.INPUTS.keySet()).get(seed);
    String marks = "privileged: [\"" + input + "\"]";
    Path one = MixedFiling.in(temp.resolve("one"), marks).build();
    Path other = MixedFiling.in(temp.resolve("other"), marks, changing(input, seed)).build();

    assertThat(checksums(other, PUBLIC)).isEqualTo(checksums(one, PUBLIC));
    assertThat(checksums(other, "figures.csv")).isNotEqualTo(checksums(one, "figures.csv"));
  }

  @Test
  void aReleasedFigureAndWhatRestsOnItAreAllThatChange() throws IOException {
    String marks = "privileged: [own.plant], released: [own.carrying]";
    List<String> one = publicFigures(MixedFiling.in(temp.resolve("one"), marks));
    List<String> other =
        publicFigures(MixedFiling.in(temp.resolve("other"), marks, changing("own.plant", 9)));

    assertThat(other.stream().filter(row -> !one.contains(row)).map(row -> row.split(",", -1)[2]))
        .containsExactly("cost", "carrying");
  }

  @ParameterizedTest
  @CsvSource({"Birch, Alder|Cedar", "Alder, Birch|Cedar"})
  void noByteOfACustomersFilesChangesWithAnothersInput(String changed, String readers)
      throws IOException {
    String input = "wires.kw[" + changed + "]";
    Path one = MixedFiling.in(temp.resolve("one"), "").build();
    Path other = MixedFiling.in(temp.resolve("other"), "", changing(input, 10)).build();

    String theirs = "customers/(" + readers + ")/.*";
    String own = "customers/" + changed + "/.*";
    assertThat(checksums(other, theirs)).isEqualTo(checksums(one, theirs));
    assertThat(checksums(other, own)).isNotEqualTo(checksums(one, own));
  }

  /** The examples have the kinds of worksheet that take too much data to write out here. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "imbalance-compliance",
        "regional-allocation",
        "cost-study",
        "own-workbook",
        "workbook-update",
        "annual-update"
      })
  void everyFigureThatMovesWithAnInputOfAnExampleRestsOnIt(String example) {
    SmallFiling filing = SmallFiling.example(example, temp);
    Calculation before = filing.calculation();
    List<Line> inputs =
        new ArrayList<>(
            new Dependencies(before)
                .lines().stream().filter(SecretsPropertyTest::isAmountPutIn).toList());
    Collections.shuffle(inputs, new Random(example.hashCode()));
    long moved = 0;
    for (Line line : inputs.subList(0, 3)) {
      Figure input = line.figures().values().iterator().next();
      BigDecimal value = input.value().orElseThrow().multiply(new BigDecimal("1.37"));
      Set<FigureName> resting =
          new Dependencies(before)
              .restingOn(Set.of(input.name()), name -> List.of(), name -> false);
      List<FigureName> changed =
          withValue(filing, input.name(), value)
              .figures()
              .filter(it -> !it.name().equals(input.name()))
              .filter(it -> !before.figure(it.name()).flatMap(Figure::value).equals(it.value()))
              .map(Figure::name)
              .toList();
      assertThat(changed.stream().filter(name -> !resting.contains(name)))
          .as("moved by %s", input.name())
          .isEmpty();
      moved += changed.size();
    }
    assertThat(moved).isPositive();
  }

  private static boolean isAmountPutIn(Line line) {
    return !Set.of(Format.Kind.DATE, Format.Kind.YEAR).contains(line.format().kind())
        && line.figures().values().stream()
            .findFirst()
            .filter(
                it -> it.origin() instanceof Origin.Input && it.value().orElseThrow().signum() > 0)
            .isPresent();
  }

  /** The figures are wanted even if the new value fails one of the model's checks. */
  private static Calculation withValue(SmallFiling filing, FigureName name, BigDecimal value) {
    List<Calculation> found = new ArrayList<>();
    Problems problems = new Problems();
    problems.run(
        () ->
            FilingLoader.open(
                OpenedFolder.of(FilingFolder.at(filing.folder())),
                Optional.empty(),
                List.of(FigureOverride.parse(name + "=" + value.toPlainString()).orElseThrow()),
                Progress.SILENT,
                problems,
                (opened, met) -> found.add(opened.calculation())));
    return found.get(0);
  }

  /** Enough digits more to move any width, scale, band or order that followed the value. */
  private static Map<String, Integer> changing(String input, long seed) {
    Map<String, Integer> inputs = new HashMap<>(MixedFiling.INPUTS);
    inputs.put(input, 10_000_000 + new Random(seed).nextInt(80_000_000));
    return inputs;
  }

  private static List<String> publicFigures(SmallFiling filing) throws IOException {
    return Files.readAllLines(filing.build().resolve("public/figures.csv"));
  }

  private static Map<String, String> checksums(Path out, String names) throws IOException {
    Map<String, String> found = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(out)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString().replace('\\', '/');
        if (name.matches(names)) {
          found.put(name, Checksums.of(Files.readAllBytes(file)));
        }
      }
    }
    assertThat(found).isNotEmpty();
    return found;
  }
}
