package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.SmallFiling;

/** Real filings from three vendors' software, against what a separate reader found in them. */
class RealForm1Test {
  private static final List<String> TAX_COLUMNS =
      List.of("262.*.a", "262.*.b", "262.*.c", "262.*.d", "262.*.g", "263.*.l");

  private static Path reference(String name) {
    return Environment.shared("reference/public/form1/" + name);
  }

  private static List<List<String>> rows(SourceFile table) {
    return TableReader.read(table).rows().stream()
        .map(row -> row.stream().map(cell -> Csv.unguarded(cell.text())).toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aep-appalachian-transco-2023",
        "deseret-2021",
        "empire-district-2021",
        "idaho-power-2022",
        "sigeco-original-2021",
        "sigeco-refiled-2021",
        "wolverine-2023"
      })
  void everyCellHasItsExpectedValue(String filing) {
    List<List<String>> expected = new ArrayList<>();
    rows(SourceFile.read(reference(filing + ".expected.csv")))
        .forEach(row -> expected.add(row.subList(0, 3)));
    for (List<String> tax : rows(SourceFile.read(reference(filing + ".expected-taxes.csv")))) {
      for (int i = 0; i < TAX_COLUMNS.size(); i++) {
        if (!tax.get(i + 1).isEmpty()) {
          expected.add(List.of(TAX_COLUMNS.get(i), tax.get(0), tax.get(i + 1)));
        }
      }
    }

    Problems problems = new Problems();
    Form1Listing listing = Form1Listing.of(reference(filing + ".xbrl"), List.of(), problems);

    assertThat(problems.hasErrors()).as("an error among %s", problems.all()).isFalse();
    assertThat(
            rows(SourceFile.of("listing.csv", listing.csv())).stream()
                .filter(row -> !TAX_COLUMNS.contains(row.get(0)) || !row.get(2).isEmpty())
                .map(row -> row.subList(0, 3)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void theAnnualUpdateBuildsStraightFromTheXbrl(@TempDir Path temporary) throws IOException {
    SmallFiling filing = SmallFiling.example("annual-update", temporary);
    String typed = filing.figures();

    Path data = filing.folder().resolve("data");
    Files.copy(reference("idaho-power-2022.xbrl"), data.resolve("idaho.xbrl"));
    for (String table : List.of("2022-actual/form1.csv", "2022-actual/form1-tie-out.csv")) {
      Files.delete(data.resolve(table));
      filing.edit("filing.yaml", table, "idaho.xbrl");
    }
    String peaks = Files.readString(data.resolve("2022-actual/form1-peaks.csv"));
    filing
        .with("data/2022-actual/form1-peaks.csv", peaks.replaceAll(",\\d+,(.*)", ",$1,"))
        .with("data/distribution.csv", uncitedRows(data.resolve("distribution.csv")))
        .edit("filing.yaml", "data: distribution.csv", "data: [distribution.csv, idaho.xbrl]")
        .edit(
            "filing.yaml", "\nworksheets:", "\nform1: {company: C000620, year: 2022}\nworksheets:");

    assertThat(filing.buildCleanly().resolve("figures.csv")).hasContent(typed);
    assertThat(filing.explain("actual.peak_mw[July]")).contains("400.9.b = 5,081");
    assertThat(filing.explain("distribution.account_282")).contains("275.2.k = 245,150,964");
  }

  /** The model cites no cell for amortization, which a footnote divides among kinds of plant. */
  private static String uncitedRows(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .filter(
            row ->
                row.startsWith("intangible_amortization,")
                    || Form1Citation.parse(row.split(",", -1)[2]).isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
