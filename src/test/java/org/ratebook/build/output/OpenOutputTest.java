package org.ratebook.build.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.io.folder.FileMover;
import org.ratebook.problem.Problems;

/** Renames fail here as they do on Windows while a file in the folder is open. */
class OpenOutputTest {
  @TempDir private Path temp;
  private Path folder;
  private final Problems problems = new Problems();

  @BeforeEach
  void buildOnceAndEditTheWorkbook() throws IOException {
    folder = temp.resolve("wires");
    build("first", FileMover.ATOMIC);
    Files.writeString(folder.resolve("workpapers.xlsx"), "my notes");
  }

  @Test
  void aWorkbookOpenInExcelStopsTheBuildAndEverythingStaysAsItWas() {
    FileMover refused =
        (from, to) -> {
          throw new AccessDeniedException(from.toString());
        };

    problems.run(() -> build("second", refused));

    assertThat(problems.all())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.message()).contains("in use", "nothing was replaced");
              assertThat(problem.hint()).contains("open in Excel");
            });
    assertThat(folder.resolve("workpapers.xlsx")).hasContent("my notes");
    assertThat(temp.toFile().list()).containsExactly("wires");
  }

  @Test
  void aVirusScannerThatSoonLetsGoStopsNothing() {
    AtomicInteger tries = new AtomicInteger();
    FileMover everyOtherTime =
        (from, to) -> {
          if (tries.incrementAndGet() % 2 == 1) {
            throw new AccessDeniedException(from.toString());
          }
          FileMover.ATOMIC.once(from, to);
        };

    build("second", everyOtherTime);

    assertThat(folder.resolve("workpapers.xlsx")).hasContent("second");
    assertThat(temp.resolve("wires.kept-1/workpapers.xlsx")).hasContent("my notes");
  }

  private void build(String workbook, FileMover mover) {
    try (StagingFolder staging = new StagingFolder(folder)) {
      staging.accept("workpapers.xlsx", () -> workbook.getBytes(UTF_8));
      new OutputFolder(folder, mover)
          .replaceWith(
              staging, new Manifest(Optional.empty(), List.of(), new TreeMap<>()), problems);
    }
  }
}
