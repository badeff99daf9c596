package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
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

  /** As the printed form states them, and so independent of the taxonomy's own sums. */
  private static final String SUMS =
      """
      110.6.c = 110.4-5.c
      111.67.c = 110.34.c through 111.66.c
      111.84.c = 111.69-83.c
      112.16.c = 112.2-15.c
      112.24.c = 112.18-23.c
      113.54.c = 112.37.c through 113.53.c
      113.65.c = 113.56-64.c
      113.66.c = 111.85.c
      114.25.c = 114.4-24.c
      115.25.g = 115.4-24.g
      117.70.c = 117.62-69.c
      117.71.c = Form 1 117.27.c + 117.60.c - 117.70.c
      200.8.c = 200.3-7.c
      200.13.b = 200.8-12.b
      200.14.b = 110.5.c
      200.22.c = 200.18.c & 21.c
      205.5.g = 205.2-4.g
      205.45.g = 205.37-44.1.g
      207.58.g = 207.48-57.g
      207.58.c = 207.48-57.c
      207.58.d = 207.48-57.d
      207.58.g = Form 1 206.58.b + 206.58.c - 207.58.d + 207.58.e + 207.58.f
      207.75.g = 207.60-74.g
      207.96.g = 207.86-95.g
      219.15.c = Form 1 219.12.c + 219.13.c - 219.14.c
      219.29.c = 219.20-28.c
      227.12.c = 227.5.c + 227.7-11.c
      263.40.j = 112.42.c
      232.44.f = 111.72.c
      269.47.f = 113.59.c
      278.41.f = 113.60.c
      275.5.k = 275.2-4.k
      300.10.b = 300.2.b + 300.4-9.b
      300.27.b = Form 1 300.14.b + 300.26.b
      320.13.b = 320.4-12.b
      321.99.b = 321.83-98.b
      321.111.b = 321.101-110.b
      322.144.b = 322.134-143.b
      323.194.b = 323.181-193.b
      330.35.n = 330.35.k & l & m
      336.12.f = 336.1-11.f
      336.7.f = 336.7.b & c & d & e
      354.11.b = 354.3-10.b
      354.28.b = 354.20-27.b
      398.8.g = 398.1-7.g
      401a.14.b = 401a.12.b less 401a.13.b
      """;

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
    Form1Listing listing =
        Form1Listing.of(reference(filing + ".xbrl"), Optional.empty(), List.of(), problems);

    assertThat(problems.all()).isEmpty();
    Set<String> ids = expected.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    List<List<String>> listed = rows(SourceFile.of("listing.csv", listing.csv()));
    assertThat(
            listed.stream()
                .filter(
                    row ->
                        TAX_COLUMNS.contains(row.get(0))
                            ? !row.get(2).isEmpty()
                            : ids.contains(row.get(0)))
                .map(row -> row.subList(0, 3)))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(listed)
        .filteredOn(row -> !ids.contains(row.get(0)) && !TAX_COLUMNS.contains(row.get(0)))
        .hasSizeGreaterThan(300)
        .noneMatch(row -> row.get(2).isEmpty());
    assertThatTotalsEqualTheirLines(
        Form1.read(SourceFile.read(reference(filing + ".xbrl")), ConceptMap.standard()));
  }

  /** Filers round each line to the dollar. */
  private static void assertThatTotalsEqualTheirLines(Form1 report) {
    SoftAssertions.assertSoftly(
        softly -> {
          for (String sum : SUMS.lines().toList()) {
            String[] sides = sum.split(" = ", 2);
            Form1Citation total = cited(sides[0]);
            Form1Citation lines = cited(sides[1]);
            softly
                .assertThat(value(report, lines))
                .as(sum)
                .isCloseTo(value(report, total), within(BigDecimal.valueOf(3)));
            Optional<Form1Citation> earlierTotal = report.map().yearEarlier(total);
            Optional<Form1Citation> earlierLines = report.map().yearEarlier(lines);
            if (earlierTotal.isPresent() && earlierLines.isPresent()) {
              softly
                  .assertThat(value(report, earlierLines.get()))
                  .as("%s, a year earlier", sum)
                  .isCloseTo(value(report, earlierTotal.get()), within(BigDecimal.valueOf(3)));
            }
          }
        });
  }

  private static Form1Citation cited(String printed) {
    return Form1Citation.parse(printed)
        .or(
            () ->
                PrintedCitation.find(printed, ConceptMap.standard())
                    .flatMap(PrintedCitation::cells))
        .orElseThrow(() -> new AssertionError("cannot read " + printed));
  }

  private static BigDecimal value(Form1 report, Form1Citation citation) {
    return report.answer(citation, report.place()).value();
  }

  @Test
  void theCitationsOfATemplateGiveItsInputs() {
    Form1 report =
        Form1.read(SourceFile.read(reference("idaho-power-2022.xbrl")), ConceptMap.standard());
    List<List<String>> terms =
        rows(SourceFile.read(Environment.shared("reference/own-template/form1-terms.csv")));
    List<List<String>> inputs =
        rows(SourceFile.read(Environment.shared("reference/own-template/inputs.csv"))).stream()
            .filter(input -> input.get(3).equals("form1"))
            .toList();

    assertThat(inputs).hasSizeGreaterThan(60);
    for (List<String> input : inputs) {
      Form1Citation cells = cited(input.get(2));
      if (input.get(1).contains("prior December")) {
        cells = report.map().yearEarlier(cells).orElseThrow();
      }
      if (input.get(1).contains("(enter negative)")) {
        cells = cells.negated();
      }
      assertThat(value(report, cells)).as("%s", input).isEqualByComparingTo(input.get(5));
      assertThat(
              cells.parts().stream()
                  .map(
                      part ->
                          (part.subtracted() ? "-" : "+")
                              + report.map().require(part.cell(), report.place()).concept()))
          .as("%s", input)
          .containsExactlyElementsOf(
              terms.stream()
                  .filter(term -> term.get(0).equals(input.get(0)))
                  .map(term -> term.get(1) + term.get(4))
                  .toList());
    }
    assertThat(report.answer(cited("234.7.b"), report.place()).footnotes())
        .singleElement()
        .asString()
        .contains("\nPension-FAS 158 | 83,910,187 | 21,441,502\n");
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
