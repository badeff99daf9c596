package org.ratebook.examplefilings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.build.start.Examples;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** The example filings, from the command line to the printed page. */
class ExamplesTest {
  private static final String GOLDEN_SPREAD =
      "distribution-rate/customers/Golden-Spread-Electric-Cooperative/";
  private static final String ALDER = "annual-update/customers/Alder-Electric-Cooperative/";

  @TempDir private static Path temp;

  @BeforeAll
  static void buildEveryExample() {
    for (String kind : kinds()) {
      Run.cleanly("build", Path.of("inputs", kind), "--out", temp.resolve("built"));
    }
  }

  static List<String> kinds() {
    return Examples.kinds();
  }

  private static Path built(String name) {
    return temp.resolve("built").resolve(name);
  }

  @Test
  void theDistributionFilingPrintsTheFiguresThatWereFiled() throws IOException {
    assertThat(Outputs.textOf(built("distribution-rate/filing.pdf")))
        .contains("$3.965", "$570,738", "$1,242,893", "$702,124", "March 1, 2019");
  }

  @Test
  void itsEtariffPackageIsNotReadyAndFailsAStrictCheckOnceItIsNoExample() throws IOException {
    Path filing = temp.resolve("real");
    Run.cleanly("init", "distribution-rate", filing);
    assertThat(built("distribution-rate/etariff.zip")).isNotEmptyFile();
    assertThat(Run.cleanly("check", "--strict", filing))
        .contains("note: etariff.zip is not ready to file: this is an example, and 26 values");

    Run real =
        Run.of(
            "check", "--strict", new SmallFiling(filing).edit("filing.yaml", "example: true", ""));

    assertThat(real.err()).contains("warning: etariff.zip is not ready to file: 26 values");
    assertThat(real.status()).isEqualTo(1);
  }

  @Test
  void itDiffersFromWhatWasFiledOnlyInTheTwoWrongTotals() {
    Path filed = Environment.shared("reference/distribution-rate/filed.csv");

    Run run = Run.of("compare", "inputs/distribution-rate", filed);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().skip(1))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("current_with_transmission,Tri-County Electric Cooperative,30959"),
            second -> assertThat(second).contains("current_with_transmission,total,9554257"));
  }

  @Test
  void oneChangedInputLeavesNoOldFigureInAnyDocument() throws Exception {
    Path filing = temp.resolve("changed");
    Run.cleanly("init", "distribution-rate", filing);
    // A tenth more: 3.96454 × 1.1 = 4.36099.
    new SmallFiling(filing).edit("filing.yaml", "160,278,379", "176,306,217");

    Run.cleanly("build", filing, "--out", temp.resolve("rebuilt"));

    Path rebuilt = temp.resolve("rebuilt/changed");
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

  @ParameterizedTest
  @MethodSource("kinds")
  void aNewFilingBuildsTheSameBytesInAnotherLocaleAndTimeZone(String kind) throws Exception {
    Path filing = temp.resolve("new filings").resolve(kind);
    Run.cleanly("init", kind, filing);
    List<String> elsewhere =
        List.of(
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Duser.timezone=Pacific/Kiritimati",
            "-Dfile.encoding=ISO-8859-1",
            "-Dline.separator=\r\n");

    Process process = Run.process(elsewhere, "build", filing, "--out", temp.resolve("far")).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(Outputs.checksums(temp.resolve("far").resolve(kind)))
        .isEqualTo(Outputs.checksums(built(kind)));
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
    Outputs.checksums(built("")).forEach((name, checksum) -> nameByChecksum.put(checksum, name));

    assertThat(nameByChecksum.values())
        .filteredOn(name -> name.endsWith(".xlsx"))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(Run.of("audit", built(name)))
                    .as(name)
                    .extracting(Run::status, Run::out)
                    .containsExactly(0, ""));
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
