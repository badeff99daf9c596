package org.ratebook.build.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.build.Build;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.testing.SmallFiling;

/** One output folder that several builds write. */
class SharedOutputTest {
  @TempDir private Path temp;

  @Test
  void aSubmissionByItselfLeavesTheRestOfAnEarlierOutput() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:",
                "submissions:\n"
                    + "  june: {title: June, dates: {filed: 2026-01-02}, worksheets: [wires]}\n"
                    + "documents:");
    Path out = filing.build();
    byte[] notice = Files.readAllBytes(out.resolve("notice.pdf"));
    Files.writeString(out.resolve("figures.csv"), "my edit");
    filing.edit("data/cost.csv", "1200", "1777");

    Problems problems = new Problems();
    new Build(FilingFolder.at(filing.folder()), Optional.of("june"), List.of())
        .writeTo(out, Progress.SILENT, problems);

    assertThat(out.resolve("june/figures.csv")).content().contains("1777");
    assertThat(out.resolve("notice.pdf")).hasBinaryContent(notice);
    assertThat(out.resolve("figures.csv")).hasContent("my edit");
    assertThat(problems.notes()).anyMatch(note -> note.contains("only june was built"));

    filing.build();
    assertThat(temp.resolve("small-output.kept-1").toFile().list()).containsExactly("figures.csv");
  }

  @Test
  void aBuildThatCannotHaveItsTurnIsToldWhy() throws IOException {
    Path out = temp.resolve("wires");
    OutputLock first = OutputLock.on(out, Duration.ZERO);
    try (first) {
      assertThatThrownBy(() -> OutputLock.on(out, Duration.ZERO))
          .hasMessageContaining("another build is writing this folder");
    }
    OutputLock.on(out, Duration.ZERO).close();
    assertThat(temp).isEmptyDirectory();
  }
}
