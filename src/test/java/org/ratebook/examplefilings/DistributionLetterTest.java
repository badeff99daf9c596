package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.BuiltExamples.built;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** The example's letter and testimony are a company's first draft, so words must follow figures. */
class DistributionLetterTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void startFromTheExample() {
    filing = SmallFiling.example("distribution-rate", temp);
  }

  private String letterAfter(String file, String old, String replacement) throws Exception {
    filing.edit(file, old, replacement).buildCleanly();
    return textOf("transmittal_letter");
  }

  private String textOf(String document) throws IOException {
    return Outputs.textOf(filing.output().resolve(document + ".pdf"));
  }

  @Test
  void aNewCustomerSharesTheCostAndIsListedAndServed() throws Exception {
    filing.edit(
        "data/customer-contacts.csv", "Tri-County", "Newtown,rates@newtown.example\nTri-County");
    // 1,813,421 / (457,410 + 42,590) = 3.627, and 42,590 × 3.627 = 154,474.
    assertThat(letterAfter("data/customers.csv", "Tri-County", "Newtown,1000000,42590\nTri-County"))
        .contains("$3.627", "Newtown $103,494 $154,474 $50,980", "Newtown; Tri-County")
        .doesNotContain("3.965", "457,410");
    assertThat(textOf("policy_testimony")).contains("Newtown").doesNotContain("3.965");
  }

  @Test
  void pickedLinesBringOnlyTheNotesThatTheyCite() throws IOException {
    assertThat(Outputs.textOf(built("distribution-rate/rate_workpapers.pdf")))
        .contains("(Note 2)", "Note 2: The primary")
        .doesNotContain("Note 1");
  }

  @Test
  void aLowerChargeIsDescribedAsADecrease() throws Exception {
    // (4 − 3.965) × 457,410 = 16,009, which is too little to give in millions.
    assertThat(letterAfter("data/rates.csv", "$2.43", "$4.00"))
        .contains("lower revenue by about $16,009", "falls by $0.035", "estimated decrease")
        .doesNotContain("raise", "rises", "estimated increase", "below the cost", "−");
    assertThat(textOf("policy_testimony"))
        .contains("$16,009")
        .doesNotContain("raise revenue", "rises");
  }

  @Test
  void shortNoticeAsksForAWaiverAndChangesThePartYear() throws Exception {
    assertThat(
            letterAfter(
                "filing.yaml",
                "dates:\n  filed: 2018-12-21\n  effective: 2019-03-01",
                "waivers: [notice]\ndates:\n  filed: 2018-12-21\n  effective: 2019-02-01"))
        .contains("February 1, 2019", "period be waived", "91.67% of 2019", "$643,614")
        .doesNotContain("March 1", "within the notice period");
  }

  @Test
  void theTrueUpAddsTheCostShortfallToTheRevenueLostOnDemand() throws Exception {
    // (1,840,000 − 1,813,421) + (457,410 − 450,000) × 3.965 = 26,579 + 29,381.
    letterAfter("data/true-up-illustration.csv", "470,000", "450,000");

    assertThat(textOf("formula_testimony"))
        .contains("$26,579", "$29,381", "$55,960")
        .doesNotContain("be owed $");
  }

  @Test
  void withItsInputsTheWorkpapersPrintTheWholeOfWorksheetT() throws Exception {
    Path inputs = Path.of("inputs/annual-update/data/distribution.csv");
    Files.write(
        filing.folder().resolve("data/distribution.csv"),
        Files.readAllLines(inputs).stream()
            .filter(row -> !row.startsWith("primary_share,"))
            .toList());
    String yaml = Files.readString(filing.folder().resolve("filing.yaml"));

    letterAfter(
        "filing.yaml", yaml.substring(yaml.indexOf("    stated:"), yaml.indexOf("  primary:")), "");

    assertThat(textOf("rate_workpapers"))
        .contains("$63,472,208", "Gross-up factor")
        .doesNotContain("not available");
  }
}
