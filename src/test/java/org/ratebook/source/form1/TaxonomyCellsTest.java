package org.ratebook.source.form1;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;

class TaxonomyCellsTest {
  private static SourceFile zip(String version) {
    return SourceFile.read(
        Environment.shared("reference/public/form1-taxonomy/form-1-" + version + ".zip"));
  }

  @Test
  void theBundledTableIsWhatTheTaxonomyGives() throws IOException {
    List<Form1Cell> derived = TaxonomyCells.of(Taxonomy.read(zip("2023-11-01")));
    Path fresh = Files.createDirectories(Path.of("target")).resolve("form1-taxonomy.csv");
    Files.writeString(
        fresh,
        Csv.write(
            List.of("id", "description", "concept", "dimensions", "period", "sum"),
            derived.stream().map(TaxonomyCellsTest::row)));

    assertThat(ConceptTable.derived())
        .as("templates/%s, which can be replaced by %s", ConceptTable.DERIVED, fresh)
        .isEqualTo(derived);
  }

  @Test
  void theEarlierTaxonomyPutsEveryCellInTheSamePlace() {
    assertThat(
            TaxonomyCells.of(Taxonomy.read(zip("2022-01-01"))).stream()
                .map(TaxonomyCellsTest::meaning))
        .containsExactlyElementsOf(
            ConceptTable.derived().stream().map(TaxonomyCellsTest::meaning).toList());
  }

  @Test
  void theDerivedCellsAgreeWithTheCommonOnes() {
    assertThat(ConceptTable.derived().stream().map(TaxonomyCellsTest::meaning))
        .containsAll(
            ConceptTable.read(ConceptMap.bundledCommon(), new Problems()).stream()
                .filter(cell -> !cell.id().contains("*"))
                .map(TaxonomyCellsTest::meaning)
                .toList());
  }

  @Test
  void theDerivedCellsAgreeWithAMapMadeSeparately() {
    Map<String, String> periods =
        Map.of(
            "instant current",
            "end of year",
            "instant prior",
            "beginning of year",
            "duration current",
            "year");
    List<String> expected =
        TableReader.read(SourceFile.read(Environment.shared("reference/form1/concept-map.csv")))
            .rows()
            .stream()
            .map(row -> row.stream().map(DataTable.Cell::text).toList())
            .filter(row -> !row.get(0).contains("*"))
            .map(
                row ->
                    String.join(
                        " ",
                        row.get(0),
                        row.get(5),
                        row.get(6),
                        periods.get(row.get(7) + " " + row.get(8))))
            .toList();

    assertThat(expected).hasSizeGreaterThan(250);
    assertThat(ConceptTable.derived().stream().map(TaxonomyCellsTest::meaning))
        .containsAll(expected);
  }

  private static String meaning(Form1Cell cell) {
    return String.join(" ", cell.id(), cell.concept(), dimensions(cell), cell.timing().written());
  }

  private static List<String> row(Form1Cell cell) {
    return List.of(
        cell.id(),
        cell.description(),
        cell.concept(),
        dimensions(cell),
        cell.timing().written(),
        cell.sum().isEmpty() ? "" : Form1Citation.of(cell.sum()).text());
  }

  private static String dimensions(Form1Cell cell) {
    return Stream.concat(
            cell.members().entrySet().stream().map(one -> one.getKey() + "=" + one.getValue()),
            cell.rowAxis().stream())
        .sorted()
        .collect(joining(";"));
  }
}
