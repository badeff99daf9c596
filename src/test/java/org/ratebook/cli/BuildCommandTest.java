package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** What the build and check commands leave on disk when they fail, are killed or only check. */
class BuildCommandTest {
  @TempDir private Path temp;
  private SmallFiling filing;
  private Path out;
  private Path built;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
    out = temp.resolve("out");
    built = out.resolve("small");
  }

  private Run build() {
    return Run.of("build", filing, "--out", out);
  }

  @Test
  void aFailedBuildLeavesTheLastOutputWhole() throws Exception {
    build();
    Map<String, String> before = Outputs.checksums(out);
    filing.edit("data/cost.csv", "1200", "1600").edit("text/notice.md", "wires.rate", "wires.rat");

    Run run = build();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).endsWith("not built: 1 error\n");
    assertThat(Outputs.checksums(out)).isEqualTo(before);
  }

  @Test
  void aBuildKilledAsItWritesLeavesAWholeOutput() throws Exception {
    build();
    Map<String, String> before = Outputs.checksums(built);
    filing.edit("data/cost.csv", "1200", "1600");

    Process process = Run.process(List.of(), "build", filing, "--out", out).start();
    Path staging = out.resolve(".small.building-" + process.pid());
    while (process.isAlive() && !Files.exists(staging)) {
      Thread.onSpinWait();
    }
    process.destroyForcibly().waitFor();
    Map<String, String> afterKill =
        Outputs.checksums(Files.exists(built) ? built : out.resolve(".small.previous"));

    assertThat(build().err()).isEmpty();
    assertThat(afterKill).isIn(before, Outputs.checksums(built));
    assertThat(out.toFile().list()).containsExactly("small");
  }

  @Test
  void aFilingCannotBeBuiltOverItself() {
    assertThat(Run.of("build", filing, "--out", temp).err()).contains("it is left alone");
    assertThat(filing.folder().resolve("filing.yaml")).exists();
  }

  @Test
  void oneBrokenFilingDoesNotStopAnotherAndTwoCannotShareAnOutput() throws IOException {
    SmallFiling namesake = SmallFiling.in(temp.resolve("other"));

    Run run = Run.of("build", temp.resolve("missing"), filing, namesake, "--out", out);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("there is no such folder", "would replace that of");
    assertThat(Outputs.textOf(built.resolve("notice.pdf")))
        .contains("The rate is $3.00 from April 1, 2026.");
  }

  @Test
  void checkWritesNothing() throws Exception {
    Map<String, String> before = Outputs.checksums(temp);

    Run.cleanly("check", "--strict", filing);

    assertThat(Outputs.checksums(temp)).isEqualTo(before);
  }
}
