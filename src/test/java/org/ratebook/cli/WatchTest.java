package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** The command as it runs, in a thread of its own. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class WatchTest {
  @TempDir private Path scratch;
  private final StringWriter printed = new StringWriter();
  private int alreadyRead;

  @Test
  void itShowsWhatMovedAndOutlastsAnErrorWithTheLastGoodOutput() throws Exception {
    SmallFiling filing = SmallFiling.in(scratch);
    Path out = scratch.resolve("out");
    PrintWriter writer = new PrintWriter(printed);
    String[] args = {"build", "--watch", filing.toString(), "--out", out.toString()};
    Thread watching = new Thread(() -> Main.run(writer, writer, args));
    watching.start();
    try {
      assertThat(until("Ctrl+C")).contains(" files in ");
      Map<String, String> good = Outputs.checksums(out);

      save(filing, "name,value\ncost,twelve\n");
      assertThat(until("next save"))
          .contains("Changed: data/cost.csv", "data/cost.csv:2:2: ", "not built: 1 error");
      assertThat(Outputs.checksums(out)).isEqualTo(good);

      save(filing, "name,value\ncost,1600\n");
      assertThat(until(" files in ").lines())
          .containsSequence(
              "  wires.cost           $1,200 -> $1,600",
              "  wires.rate            $3.00 -> $4.00",
              "  wires.charge[North]    $300 -> $400",
              "  wires.charge[South]    $900 -> $1,200",
              "  wires.charge[total]  $1,200 -> $1,600");
      assertThat(Outputs.textOf(out.resolve("small/notice.pdf"))).contains("The rate is $4.00");
    } finally {
      watching.interrupt();
      watching.join();
    }
  }

  @Test
  void aFolderThatIsNoFilingIsNotWatched() {
    Run run = Run.of("build", "--watch", scratch.resolve("absent"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("there is no such folder");
  }

  private void save(SmallFiling filing, String costs) throws IOException {
    Path draft = Files.writeString(scratch.resolve("draft"), costs);
    Files.move(draft, filing.folder().resolve("data/cost.csv"), StandardCopyOption.ATOMIC_MOVE);
  }

  private String until(String words) throws InterruptedException {
    while (!printed.toString().substring(alreadyRead).contains(words)) {
      Thread.sleep(10);
    }
    String news = printed.toString().substring(alreadyRead);
    alreadyRead += news.length();
    return news;
  }
}
