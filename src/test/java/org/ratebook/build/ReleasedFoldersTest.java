package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** A folder made with an earlier release still gives that release's files and figures. */
class ReleasedFoldersTest {
  private static final Path PINNED = Path.of("src/test/resources/released/format-1");
  private static final String FIGURES = "figures.csv";

  @TempDir private Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "annual-update",
        "cost-study",
        "distribution-rate",
        "imbalance-compliance",
        "own-workbook",
        "regional-allocation",
        "standby-rider"
      })
  void aFormat1FolderKeepsItsOutputNamesAndFigures(String name) throws Exception {
    Path out = SmallFiling.copyOf(Environment.shared("released/format-1/" + name), temp).build();

    Set<String> written = Outputs.checksums(out).keySet();
    assertThat(written).containsAll(Files.readAllLines(PINNED.resolve(name + "/outputs.txt")));
    Map<String, String> today = figuresIn(out, written);
    assertThat(expected(name).entrySet())
        .isNotEmpty()
        .filteredOn(figure -> !figure.getValue().equals(today.get(figure.getKey())))
        .map(figure -> figure + " is now " + today.get(figure.getKey()))
        .isEmpty();
  }

  private static Map<String, String> expected(String filing) throws IOException {
    Map<String, String> figures = new TreeMap<>();
    for (NamedCsvRecord row : rows(PINNED.resolve(filing).resolve(FIGURES))) {
      figures.put(row.getField("figure"), row.getField("value"));
    }
    for (NamedCsvRecord row : rows(PINNED.resolve("moved.csv"))) {
      if (row.getField("filing").equals(filing)) {
        assertThat(row.getField("reason")).isNotBlank();
        assertThat(figures.put(row.getField("figure"), row.getField("value")))
            .as("the released value of %s", row.getField("figure"))
            .isNotNull()
            .isNotEqualTo(row.getField("value"));
      }
    }
    return figures;
  }

  private static Map<String, String> figuresIn(Path out, Set<String> files) throws IOException {
    Map<String, String> figures = new TreeMap<>();
    for (String file : files) {
      if (file.endsWith(FIGURES)) {
        String folder = file.substring(0, file.length() - FIGURES.length());
        rows(out.resolve(file))
            .forEach(row -> figures.put(folder + nameOf(row), row.getField("value")));
      }
    }
    return figures;
  }

  private static String nameOf(NamedCsvRecord row) {
    String key = row.getField("key");
    return row.getField("worksheet")
        + "."
        + row.getField("id")
        + (key.isEmpty() ? "" : "[" + key + "]");
  }

  private static List<NamedCsvRecord> rows(Path csv) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
      return reader.stream().toList();
    }
  }
}
