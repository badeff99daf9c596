package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;

class ExampleLeftoversTest {
  @TempDir private Path temp;

  @Test
  void anExampleThatIsNoLongerCalledOneIsFoundOutEverywhere() throws IOException {
    SmallFiling filing =
        SmallFiling.example("annual-update", temp).edit("filing.yaml", "example: true\n", "");

    assertThat(filing.problems())
        .contains(
            "is \"Illustrative\", like",
            "still has the example's figure",
            "\"Example Electric Company\" is made up for an example",
            "text/disclosures.md: warning:",
            "attachments/actuarial-report.pdf: warning: this file is the example's, unchanged")
        .doesNotContain("text/variance.md");
  }

  /** The example's figure is 35,663,435, here as Excel would save it. */
  @Test
  void oneFigureOfAnExampleIsFoundInAnyFileUntilThatFileIsConfirmed() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit(
                "model/wires.yaml",
                "lines:",
                "lines:\n  - {id: transmission_om, label: Expense, format: dollars, input: Ledger}")
            .with(
                "data/cost.csv", "name,value\ncost,35663435\ntransmission_om,\"$35,663,435.00\"\n");
    assertThat(filing.problems())
        .startsWith(
            "data/cost.csv:3:2: warning: wires.transmission_om still has the example's figure\n");

    filing.edit(
        "filing.yaml", "worksheets:", "review: {kept_from_example: data/cost.csv}\nworksheets:");
    assertThat(filing.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Illustrative, true", "TBD, true", "Ledger (placeholder), true", "Ledger, false"})
  void anInputNeedsARealSourceUnlessTheFilingIsAnExample(String source, boolean warned)
      throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp).with("data/cost.csv", "name,value,source\ncost,1200," + source + "\n");
    assertThat(filing.problems().contains("the source of wires.cost is")).isEqualTo(warned);

    assertThat(filing.edit("filing.yaml", "company:", "example: yes\ncompany:").problems())
        .isEmpty();
  }

  @Test
  void aParagraphOfAnExampleIsFoundUnderAnotherFileName() throws IOException {
    String paragraph = "A party that does not raise an issue this year may still raise it later.";
    String whole =
        Files.readAllLines(Path.of("inputs/annual-update/text/disclosures.md")).stream()
            .filter(line -> line.split(" ", -1).length > 25 && !line.matches(".*[$<|].*"))
            .findFirst()
            .orElseThrow();

    assertThat(SmallFiling.in(temp).with("text/notice.md", paragraph + "\n").problems()).isEmpty();
    assertThat(SmallFiling.in(temp).with("text/notice.md", "Ours.\n\n" + whole + "\n").problems())
        .startsWith("text/notice.md: warning: one paragraph here is the example's, word for word");
  }
}
