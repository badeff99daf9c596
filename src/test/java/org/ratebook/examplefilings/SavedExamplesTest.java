package org.ratebook.examplefilings;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Problems;
import org.ratebook.testing.SavedAs;
import org.ratebook.testing.SmallFiling;

/** An example gives the same figures when all its files have been through Excel and Notepad. */
class SavedExamplesTest {
  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("inputs"))) {
      return folders.filter(path -> Files.exists(path.resolve("filing.yaml"))).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void savedAbroadWithTitlesAndTotals(Path example) throws IOException {
    copy(
        example,
        table ->
            table
                .withTotal()
                .withNumbers("#,##0.0000;(#,##0.0000)", Locale.GERMANY)
                .withSerialDates()
                .withMonths("MMM-uu")
                .withHeadingsInWords()
                .withBlanks()
                .withTitles()
                .text(";", "UTF-16LE", "\ufeff"));

    assertIterableEquals(figures(example), figures(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"standby-rider", "distribution-rate"})
  void savedOnNamedSheets(String name) throws IOException {
    Path example = Path.of("inputs", name);
    copy(example, SavedAs::csv);
    String filing = Files.readString(example.resolve("filing.yaml"));
    try (Stream<Path> files = Files.list(folder.resolve("data"))) {
      for (Path csv : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        String table = csv.getFileName().toString();
        Files.write(
            csv.resolveSibling(table + ".xlsx"),
            SavedAs.of(csv).withTotal().withTitles().workbook());
        Files.delete(csv);
        filing =
            filing.replaceAll(
                "(?m)^(.*(?:data|rows|requests|contacts|service_list):.*?(?<![-\\w])" + table + ")",
                "$1.xlsx#Our data");
      }
    }
    Files.writeString(folder.resolve("filing.yaml"), filing);

    assertIterableEquals(figures(example), figures(folder));
  }

  private void copy(Path example, Function<SavedAs, byte[]> saving) throws IOException {
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(example.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".csv")) {
          Files.write(copy, saving.apply(SavedAs.of(file)));
        } else if (file.toString().matches(".*\\.(yaml|md)")) {
          String text = "\ufeff" + Files.readString(file).replaceAll("\r?\n", "\r\n");
          Files.writeString(copy, text, StandardCharsets.UTF_16LE);
        } else {
          Files.copy(file, copy);
        }
      }
    }
  }

  private static List<String> figures(Path filing) {
    return new SmallFiling(filing).load(new Problems()).figures().lines().toList();
  }
}
