package org.ratebook.build.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
    new OutputFolder(folder, Map.of(), FileMover.ATOMIC).replaceWith(output("first"), problems);
    Files.writeString(folder.resolve("workpapers.xlsx"), "my notes");
  }

  @Test
  void aWorkbookOpenInExcelStopsTheBuildAndEverythingStaysAsItWas() {
    FileMover refused =
        (from, to) -> {
          throw new AccessDeniedException(from.toString());
        };

    problems.run(
        () -> new OutputFolder(folder, Map.of(), refused).replaceWith(output("second"), problems));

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

    new OutputFolder(folder, Map.of(), everyOtherTime).replaceWith(output("second"), problems);

    assertThat(folder.resolve("workpapers.xlsx")).hasContent("second");
    assertThat(temp.resolve("wires.kept-1/workpapers.xlsx")).hasContent("my notes");
  }

  private static Map<String, byte[]> output(String workbook) {
    String manifest = "{\"generator\": \"Ratebook\", \"outputs\": {}}";
    return Map.of(
        "workpapers.xlsx", workbook.getBytes(UTF_8), Manifest.NAME, manifest.getBytes(UTF_8));
  }
}
