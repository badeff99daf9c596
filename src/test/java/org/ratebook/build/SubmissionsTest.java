package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class SubmissionsTest {
  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void aFilingThatAlsoPostsItsActualCostsInJune() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:\n",
                """
                  actual:
                    model: wires
                    data: [actual.csv, demand.csv]
                submissions:
                  june:
                    title: Actual Costs
                    kind: informational
                    dates: {filed: 2025-06-16}
                    worksheets: [actual]
                    documents:
                      announcement: {title: Announcement}
                documents:
                """)
            .with("data/actual.csv", "name,value\ncost,1000\n")
            .with("text/announcement.md", "On ${dates.filed} the rate was ${actual.rate}.\n");
  }

  @Test
  void aSubmissionHasItsOwnDateDocumentsAndWorksheets() throws IOException {
    Path out = filing.buildCleanly();
    assertThat(Outputs.textOf(out.resolve("june/filing.pdf")))
        .contains("June 16, 2025 the rate was $2.50");
    assertThat(Files.readString(out.resolve("june/figures.csv")))
        .contains("actual,")
        .doesNotContain("wires,");
    assertThat(out.resolve("june/notice.pdf")).doesNotExist();
    assertThat(out.resolve("notice.pdf")).exists();
  }

  @Test
  void itCanBeBuiltBeforeTheRestOfTheInputsExistAndIsTheSame() throws IOException {
    byte[] withTheRest = Files.readAllBytes(filing.buildCleanly().resolve("june/filing.pdf"));
    Files.delete(filing.folder().resolve("data/cost.csv"));
    assertThat(filing.only("june").buildCleanly().resolve("june/filing.pdf"))
        .hasBinaryContent(withTheRest);
    assertThat(filing.only("june").problems()).isEmpty();
  }

  @Test
  void aSettingReachesTheSubmissionOnlyIfItHasThatWorksheet() throws IOException {
    Path out = filing.buildCleanly("actual.cost=800", "wires.cost=1");
    assertThat(Outputs.textOf(out.resolve("june/filing.pdf"))).contains("$2.00");
  }

  @Test
  void aWorksheetThatIsNeededMustBeListed() throws IOException {
    filing.edit(
        "filing.yaml", "[actual.csv, demand.csv]", "demand.csv\n    feeds: {cost: wires.cost}");
    assertThat(filing.problems())
        .containsOnlyOnce("hint:")
        .contains("actual takes figures from wires, which this submission leaves out");
  }

  @Test
  void aWrongNameIsAnsweredWithTheNearest() {
    assertThat(filing.only("jume").problems()).contains("Did you mean \"june\"?");
  }

  @Test
  void aSubmissionDoesNotBorrowTheFilingsDay() throws IOException {
    filing.edit("filing.yaml", "    dates: {filed: 2025-06-16}\n", "");
    assertThat(filing.problems()).contains("this submission has no day of filing of its own");
  }
}
