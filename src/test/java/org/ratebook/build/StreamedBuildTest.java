package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.build.output.StagingFolder;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.publish.output.BuildCache;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.testing.Builds;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** Files leave a build as they are made. */
class StreamedBuildTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void askForCustomersPackages() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:",
                "customers: {title: Summary, worksheets: wires}\ndocuments:")
            .with("text/customer-summary.md", "You pay ${wires.charge}.\n");
  }

  @Test
  void noFileOfACustomersPackageIsStillHeldWhenTheLogIsWritten() {
    Map<String, WeakReference<byte[]>> made = new ConcurrentHashMap<>();
    List<String> held = new ArrayList<>(List.of("the log was never written"));
    try (StagingFolder staging = new StagingFolder(filing.output())) {
      OutputSink watching =
          (name, content) -> {
            byte[] bytes = content.get();
            if (name.equals("customers/prepared.csv")) {
              System.gc();
              held.clear();
              made.keySet().stream()
                  .filter(file -> made.get(file).get() != null)
                  .forEach(held::add);
            } else if (name.startsWith("customers/")) {
              made.put(name, new WeakReference<>(bytes));
            }
            return staging.accept(name, () -> bytes);
          };
      FilingFolder folder = FilingFolder.at(filing.folder());
      new Build(folder, Optional.empty(), List.of())
          .publish(
              OpenedFolder.of(folder),
              Output.to(watching, new CachedRenderer(BuildCache.NONE, true), Progress.SILENT),
              new Problems());
    }

    assertThat(made).hasSize(6);
    assertThat(held).isEmpty();
  }

  @Test
  void anErrorInTheLastPackageLeavesTheOldOutputAndNothingElse() throws Exception {
    Map<String, String> before = Outputs.checksums(filing.buildCleanly());
    failForSouth();

    assertThat(filing.buildErrors("wires.cost=1600")).contains("for \"South\"");
    assertThat(Outputs.checksums(filing.output())).isEqualTo(before);
    assertThat(temp.toFile().list()).containsExactlyInAnyOrder("small", "small-output");
  }

  @Test
  void aFirstBuildThatFailsLeavesNoFolder() throws IOException {
    failForSouth();
    Problems problems = new Problems();

    problems.run(
        () ->
            Builds.build(
                filing.folder(),
                Optional.empty(),
                List.of(),
                temp.resolve("new/output/small"),
                problems));

    assertThat(problems.all()).singleElement().asString().contains("for \"South\"");
    assertThat(temp.toFile().list()).containsExactly("small");
  }

  private void failForSouth() throws IOException {
    filing.with("text/customer-summary.md", "You pay <#if customer == 'South'>${1 / 0}</#if>.\n");
  }
}
