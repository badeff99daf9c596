package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.BuiltExamples.built;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.audit.WorkbookAudit;
import org.ratebook.build.start.Examples;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** The example filings, from their inputs to the printed page. */
class ExamplesTest {
  private static final String GOLDEN_SPREAD =
      "distribution-rate/customers/Golden-Spread-Electric-Cooperative/";
  private static final String ALDER = "annual-update/customers/Alder-Electric-Cooperative/";

  @TempDir private Path temp;

  static List<String> kinds() {
    return Examples.kinds();
  }

  @Test
  void theDistributionFilingPrintsTheFiguresThatWereFiled() throws IOException {
    assertThat(Outputs.textOf(built("distribution-rate/filing.pdf")))
        .contains("$3.965", "$570,738", "$1,242,893", "$702,124", "March 1, 2019");
  }

  @Test
  void itsEtariffPackageIsNotReadyWhichIsAWarningOnceItIsNoExample() throws IOException {
    SmallFiling filing = SmallFiling.example("distribution-rate", temp);
    assertThat(built("distribution-rate/etariff.zip")).isNotEmptyFile();
    assertThat(filing.notes())
        .anySatisfy(
            note ->
                assertThat(note)
                    .startsWith(
                        "etariff.zip is not ready to file: this is an example, and 26 values"));

    assertThat(filing.edit("filing.yaml", "example: true", "").warnings())
        .contains("warning: etariff.zip is not ready to file: 26 values");
  }

  @Test
  void itDiffersFromWhatWasFiledOnlyInTheTwoWrongTotals() {
    Path filed = Environment.shared("reference/distribution-rate/filed.csv");

    Comparison comparison = new SmallFiling(Path.of("inputs/distribution-rate")).compare(filed);

    assertThat(comparison.csv().lines().skip(1))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("current_with_transmission,Tri-County Electric Cooperative,30959"),
            second -> assertThat(second).contains("current_with_transmission,total,9554257"));
  }

  @Test
  void oneChangedInputLeavesNoOldFigureInAnyDocument() throws Exception {
    // A tenth more: 3.96454 × 1.1 = 4.36099.
    Path rebuilt =
        SmallFiling.example("distribution-rate", temp)
            .edit("filing.yaml", "160,278,379", "176,306,217")
            .buildCleanly();

    for (String name : Outputs.checksums(rebuilt).keySet()) {
      if (name.endsWith(".pdf")) {
        String before = Outputs.textOf(built("distribution-rate").resolve(name));
        String after = Outputs.textOf(rebuilt.resolve(name));
        assertThat(after)
            .as(name)
            .doesNotContain("3.965", "570,738", "1,242,893", "702,124", "$0.7 million");
        assertThat(after.contains("$4.361")).as(name).isEqualTo(before.contains("$3.965"));
      }
    }
    assertThat(rebuilt.resolve("figures.csv")).content().contains(",distribution_rate,,4.361\n");
  }

  @Test
  void libreOfficeRecalculatesEachWorkbookToItsSavedValues() throws IOException {
    List<byte[]> workbooks = new ArrayList<>();
    for (String kind : kinds()) {
      workbooks.add(Files.readAllBytes(built(kind).resolve("workpapers.xlsx")));
    }

    for (String customer : List.of(GOLDEN_SPREAD, ALDER)) {
      workbooks.add(Files.readAllBytes(built(customer + "summary.xlsx")));
    }
    LibreOffice.assertRecalculatesAsSaved(workbooks);
  }

  @Test
  void anAuditFindsNothingInAnyWorkbookThatWeWrite() throws Exception {
    // A posting's workbook is often a copy of the filing's, and an audit takes seconds.
    Map<String, String> nameByChecksum = new TreeMap<>();
    for (String kind : kinds()) {
      Outputs.checksums(built(kind))
          .forEach((name, checksum) -> nameByChecksum.put(checksum, kind + "/" + name));
    }

    assertThat(nameByChecksum.values())
        .filteredOn(name -> name.endsWith(".xlsx"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(findingsIn(built(name))).as(name).isEmpty());
  }

  private static List<String> findingsIn(Path workbook) {
    return Reported.cleanly(problems -> WorkbookAudit.findings(workbook, problems));
  }

  @Test
  void aCustomersSummaryIsShortAndHasOnlyItsOwnFiledFigures() throws IOException {
    assertThat(Outputs.pagesOf(built(GOLDEN_SPREAD + "summary.pdf")))
        .singleElement()
        .asString()
        .contains("$3.965", "$570,738", "January 11, 2019")
        .doesNotContain("Lubbock", "$1,242,893", "$702,124");
    assertThat(Outputs.pagesOf(built(ALDER + "summary.pdf"))).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyPageIsMarkedAsAnExample(String kind) throws IOException {
    assertThat(Outputs.pagesOf(built(kind).resolve("filing.pdf")))
        .isNotEmpty()
        .allSatisfy(page -> assertThat(page).contains("Example, not a filed document"));
  }
}
