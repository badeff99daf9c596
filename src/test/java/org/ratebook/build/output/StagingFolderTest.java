package org.ratebook.build.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.io.folder.FileMover;
import org.ratebook.problem.Problems;

class StagingFolderTest {
  @TempDir private Path temp;
  private Path folder;

  @BeforeEach
  void buildOnce() {
    folder = temp.resolve("wires");
    try (StagingFolder staging = staged("first")) {
      replaceWith(staging);
    }
  }

  @Test
  void twoBuildsStageAtOnceAndEachReplacesTheFolderInTurn() {
    try (StagingFolder slow = staged("slow");
        StagingFolder quick = staged("quick")) {
      replaceWith(quick);
      assertThat(folder.resolve("letter.pdf")).hasContent("quick");
      replaceWith(slow);
    }
    assertOnlyOutputIs("slow");
  }

  @Test
  void aFileThatCannotBeWrittenReplacesNothing() {
    try (StagingFolder staging = staged("second")) {
      staging.accept("letter.pdf/beneath-a-file", () -> new byte[1]);
      assertThatThrownBy(() -> replaceWith(staging)).hasMessageContaining("nothing was replaced");
    }
    assertOnlyOutputIs("first");
  }

  @Test
  void aStagedFileThatAnotherProgramDeletesReplacesNothing() throws IOException {
    try (StagingFolder staging = staged("second")) {
      Files.delete(staging.path().resolve("letter.pdf"));
      assertThatThrownBy(() -> replaceWith(staging)).hasMessageContaining("moved or deleted");
    }
    assertOnlyOutputIs("first");
  }

  @Test
  void aThreadThatOutlivesItsBuildWritesNothing() {
    StagingFolder staging = staged("second");
    staging.close();
    staging.accept("late.pdf", () -> new byte[1]);
    assertOnlyOutputIs("first");
  }

  @Test
  void aKilledBuildIsClearedAwayEvenIfItHadThisProcessNumber() throws IOException {
    Files.createDirectories(
        temp.resolve(".wires.building-" + ProcessHandle.current().pid() + "/old"));
    try (StagingFolder staging = staged("second")) {
      replaceWith(staging);
    }
    assertOnlyOutputIs("second");
  }

  private StagingFolder staged(String letter) {
    StagingFolder staging = new StagingFolder(folder);
    staging.accept("letter.pdf", () -> letter.getBytes(UTF_8));
    return staging;
  }

  private void replaceWith(StagingFolder staging) {
    Manifest manifest = new Manifest(Optional.empty(), List.of(), new TreeMap<>());
    new OutputFolder(folder, FileMover.ATOMIC).replaceWith(staging, manifest, new Problems());
  }

  private void assertOnlyOutputIs(String letter) {
    assertThat(temp.toFile().list()).containsExactly("wires");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("letter.pdf", "manifest.json");
    assertThat(folder.resolve("letter.pdf")).hasContent(letter);
  }
}
