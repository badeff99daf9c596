package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** What watching notices and what it builds, a step at a time. */
class WatchedFilingTest {
  @TempDir private Path scratch;
  private SmallFiling filing;
  private WatchedFiling watched;

  @BeforeEach
  void watchAFilingWhoseOutputIsInsideIt() throws IOException {
    filing = SmallFiling.in(scratch);
    watched = watch(filing.folder(), filing.folder().resolve("output/small"));
    build();
  }

  @Test
  void itsOwnOutputAndWhatItKeepsCallForNoBuild() throws IOException {
    filing.with("output/small/mine.txt", "Mine").with("output/small/figures.csv", "Edited");
    assertThat(saved()).isEmpty();

    build();

    assertThat(filing.folder().resolve("output/small.kept-1/mine.txt")).exists();
    assertThat(filing.folder().resolve("output/small.kept-1/figures.csv")).hasContent("Edited");
    assertThat(saved()).isEmpty();
  }

  @Test
  void lockFilesDraftsAndAGrowingLogCallForNoBuild() throws IOException {
    filing.with("log.txt", "");
    build();

    for (String name :
        "data/~$cost.xlsx data/3FA91C00 text/~WRD0001.tmp .git/index log.txt".split(" ", -1)) {
      filing.with(name, "Something");
    }

    assertThat(saved()).isEmpty();
  }

  @Test
  void severalSavesAreSeenTogetherOnceTheyStop() throws IOException {
    filing.edit("data/cost.csv", "1200", "12000");
    assertThat(watched.saved()).isEmpty();
    filing.with("text/new/deeper/part.md", "New");
    Files.delete(filing.folder().resolve("text/notice.md"));
    assertThat(watched.saved()).isEmpty();

    assertThat(watched.saved())
        .containsExactly("data/cost.csv", "text/new/deeper/part.md", "text/notice.md");
  }

  @Test
  void aFolderThatGoesAndComesBackIsBuiltAgain() throws IOException {
    Path away = Files.move(filing.folder(), scratch.resolve("away"));
    assertThat(saved()).contains("filing.yaml");
    Problems problems = new Problems();
    problems.run(() -> watched.build(Progress.SILENT, problems));
    assertThat(problems.hasErrors()).isTrue();
    assertThat(saved()).isEmpty();

    Files.move(away, filing.folder(), StandardCopyOption.ATOMIC_MOVE);

    assertThat(saved()).contains("filing.yaml");
    assertThat(build()).isEmpty();
  }

  @Test
  void newRemovedAndUnprintedMovesAreAllAccountedFor() throws IOException {
    filing.edit("data/demand.csv", "South", "West").edit("data/cost.csv", "1200", "1200.01");

    assertThat(build())
        .map(line -> line.replaceAll(" +", " "))
        .containsExactly(
            "wires.demand_kw[West] new -> 300",
            "wires.charge[West] new -> $900",
            "wires.demand_kw[South] 300 -> removed",
            "wires.charge[South] $900 -> removed",
            "4 moved by too little to show in print");
  }

  @Test
  void totalsAreListedBeforeTheFiguresOfManyCustomers() throws IOException {
    StringBuilder demand = new StringBuilder("customer,demand_kw\n");
    IntStream.range(0, 40).forEach(number -> demand.append("C" + number + ",10\n"));
    filing.with("data/demand.csv", demand.toString());
    build();
    filing.edit("data/cost.csv", "1200", "2400");

    assertThat(build())
        .hasSize(31)
        .endsWith("wires.charge[total]  $1,200 -> $2,400", "and 13 more");
  }

  @Test
  void aRebuildGivesTheBytesAndWarningsOfAFreshBuild() throws Exception {
    SmallFiling example = SmallFiling.example("distribution-rate", scratch);
    watched = watch(example.folder(), scratch.resolve("watched"));
    build();

    example.edit("text/policy-testimony.md", "\nQ", "\nWe say more.\n\nQ");
    example.edit("text/customer-summary.md", "\n\n", "\n\nPlease read this.\n\n");
    example.edit("tariff/proposed/4-protocols.md", " shall ", " must ");
    assertSameAsFresh(example);
    example.edit("data/rates.csv", "name,", "\nname,").edit("filing.yaml", "ER19-", "ER20-");
    example.edit("filing.yaml", "$160,278,379", "$170,278,379");
    assertSameAsFresh(example);
  }

  @Test
  void aFootnoteCitedTwiceIsNotTakenForTwoThatSayTheSame() throws Exception {
    filing.with("text/notice.md", "One.[^a] Two.[^a]\n\n[^a]: Id.\n\n[^b]: Id.\n");
    build();

    filing.edit("text/notice.md", "Two.[^a]", "Two.[^b]");

    assertSameAsFresh(filing);
  }

  private void assertSameAsFresh(SmallFiling example) throws Exception {
    Problems rebuilt = new Problems();
    watched.build(Progress.SILENT, rebuilt);
    Problems fresh = example.tryBuild();

    assertThat(Outputs.checksums(watched.target())).isEqualTo(Outputs.checksums(example.output()));
    assertThat(Reported.printed(rebuilt)).isEqualTo(Reported.printed(fresh));
  }

  private static WatchedFiling watch(Path folder, Path target) {
    return new WatchedFiling(
        new Build(FilingFolder.at(folder), Optional.empty(), List.of()), target);
  }

  private List<String> build() {
    return watched.build(Progress.SILENT, new Problems()).movedFigures();
  }

  private List<String> saved() {
    watched.saved();
    return watched.saved();
  }
}
