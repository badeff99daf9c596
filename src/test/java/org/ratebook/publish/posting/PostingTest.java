package org.ratebook.publish.posting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** What a posting holds, and how it follows edits to filing.yaml. */
class PostingTest {
  @TempDir private Path temp;

  private SmallFiling filing(String posting) throws IOException {
    return SmallFiling.in(temp)
        .edit("filing.yaml", "documents:", "posting:\n" + posting.indent(2) + "documents:");
  }

  private static String page(Path built) throws IOException {
    return Files.readString(built.resolve("posting/index.html")).replace('\u00a0', ' ');
  }

  @Test
  void aFilingThatAsksForNoPostingHasNone() throws Exception {
    assertThat(Outputs.checksums(SmallFiling.in(temp).buildCleanly()).keySet())
        .isNotEmpty()
        .noneMatch(name -> name.startsWith("posting"));
  }

  @Test
  void theFolderAndTheZipHoldThePageAndTheFilesAsFiled() throws Exception {
    Path built = filing("").buildCleanly();

    Map<String, String> posted = Outputs.checksums(built.resolve("posting"));
    assertThat(posted)
        .containsOnlyKeys("index.html", "filing.pdf", "notice.pdf", "workpapers.xlsx");
    try (FileSystem zip = FileSystems.newFileSystem(built.resolve("posting.zip"))) {
      assertThat(Outputs.checksums(zip.getPath("/"))).isEqualTo(posted);
    }
    posted.remove("index.html");
    assertThat(Outputs.checksums(built)).containsAllEntriesOf(posted);
    long kilobytes = (long) Math.ceil(Files.size(built.resolve("notice.pdf")) / 1024.0);
    assertThat(page(built)).contains("Notice</a> (PDF, " + kilobytes + " KB)");
  }

  @Test
  void addingTheDocketChangesOnlyThePage() throws Exception {
    Path built = filing("").buildCleanly();
    Map<String, String> before = Outputs.checksums(built.resolve("posting"));
    assertThat(page(built)).contains("docket number not yet assigned");

    filing("docket: ER26-123-000").buildCleanly();

    assertThat(page(built)).contains("Docket No. ER26-123-000").doesNotContain("not yet assigned");
    before.remove("index.html");
    assertThat(Outputs.checksums(built.resolve("posting"))).containsAllEntriesOf(before);
  }

  @Test
  void aRevisedPostingSaysWhatItSupersedesAndShowsTheNewRate() throws IOException {
    SmallFiling filing =
        filing(
                """
                text: text/notice.md
                posted: 2026-02-02
                supersedes: {title: notice, posted: dates.filed, changes: The cost is corrected.}
                """)
            .edit("data/cost.csv", "1200", "1600");

    assertThat(page(filing.buildCleanly()))
        .contains(
            "Posted February 2, 2026",
            "supersedes the notice posted on January 1, 2026.</b> The cost is corrected.",
            "The rate is $4.00");
  }

  @Test
  void theMeetingAndTheDeadlinesAreInThePostedCalendar() throws IOException {
    Path built =
        filing(
                """
                meeting: {title: Open House, date: 2026-01-20}
                deadlines: [{description: Rates change, date: dates.effective}]
                """)
            .buildCleanly();

    assertThat(built.resolve("posting/calendar.ics"))
        .content()
        .containsSubsequence("20260120", "Open House", "20260401", "Rates change");
    assertThat(page(built))
        .containsSubsequence("Deadlines</h2>", "January 20, 2026", "April 1, 2026");
  }

  @Test
  void thePageLeavesOutMarkedMatterAndSaysSo() throws Exception {
    SmallFiling filing =
        filing("text: text/page.md")
            .edit(
                "filing.yaml", "documents:", "confidential: {privileged: [wires.cost]}\ndocuments:")
            .with(
                "text/page.md",
                "It costs ${wires.cost} at <@privileged>Black Butte</@privileged>.");

    Path built = filing.buildCleanly();

    assertThat(page(built))
        .contains("This is the public version", "It costs [withheld]")
        .doesNotContain("1,200", "Black Butte");
    assertThat(built.resolve("posting/workpapers.xlsx"))
        .hasSameBinaryContentAs(built.resolve("public/workpapers.xlsx"));
  }

  @Test
  void aMarkedPassageIsLeftOutEvenIfNothingElseIsMarked() throws IOException {
    SmallFiling filing =
        filing("text: text/page.md").with("text/page.md", "At <@ceii>Black Butte</@ceii>.");

    assertThat(page(filing.buildCleanly()))
        .contains("[CEII withheld]")
        .doesNotContain("Black Butte");
  }

  @Test
  void aSubmissionDoesNotInheritThePosting() throws Exception {
    SmallFiling filing =
        filing("")
            .edit(
                "filing.yaml",
                "documents:",
                """
                submissions:
                  june: {title: June, dates: {filed: 2026-01-02}, worksheets: [wires]}
                documents:\
                """);

    assertThat(Outputs.checksums(filing.buildCleanly().resolve("june")))
        .containsOnlyKeys("figures.csv", "workpapers.xlsx");
  }

  @Test
  void wrongDatesAndLinksAreReportedTogetherAtTheirPlaces() throws IOException {
    SmallFiling filing =
        filing(
                """
                text: text/page.md
                supersedes: {title: notice, posted: 2026-03-01, changes: None.}
                meeting: {title: Meeting, date: wires.rate}
                deadlines: [{description: Soon, date: dates.efective}]
                """)
            .with(
                "text/page.md",
                """
                ${link("notise.pdf")}
                ${link("javascript:alert(1)")}
                ${pages("notice", "rate")}
                """);

    assertThat(filing.problems())
        .containsPattern("filing.yaml:18:\\d+: a posting of January.1, 2026 cannot supersede")
        .containsPattern("filing.yaml:19:\\d+: wires.rate does not hold a date")
        .containsPattern("filing.yaml:20:\\d+: .*efective")
        .containsPattern("text/page.md:1:\\d+: the posting has no file \"notise.pdf\"")
        .contains("Did you mean \"notice.pdf\"?")
        .containsPattern("text/page.md:2:\\d+: the posting has no file \"javascript:")
        .containsPattern("text/page.md:3:\\d+: the posting cannot cite pages");
  }

  @Test
  void wrongKeysAreReportedTogether() throws IOException {
    SmallFiling filing =
        filing(
            """
            dockett: ER26-1
            supersedes: {title: notice, posted: 2025-03-01}
            meeting: {title: Meeting, date: 2026-02-01, website: ask us}
            """);

    assertThat(filing.problems())
        .contains("Did you mean \"docket\"?", "\"changes\" is missing", "not a web address");
  }
}
