package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class BuildTest {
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
  void theManifestHoldsTheChecksumOfEveryInputAndOutput() throws Exception {
    build();

    JsonNode manifest = new ObjectMapper().readTree(built.resolve("manifest.json").toFile());
    Map<String, String> outputs = Outputs.checksums(built);
    outputs.remove("manifest.json");
    assertThat(outputs)
        .containsOnlyKeys(
            "filing.pdf", "notice.pdf", "notice.docx", "workpapers.xlsx", "figures.csv")
        .isEqualTo(texts(manifest.get("outputs")));
    assertThat(texts(manifest.get("inputs")))
        .containsAllEntriesOf(Outputs.checksums(filing.folder()))
        .containsKey("templates/layout/report.md");
  }

  private static Map<String, String> texts(JsonNode object) {
    return object.properties().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, field -> field.getValue().asText()));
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
  void aDocumentThatIsNoLongerWantedIsGone() throws IOException {
    build();
    filing.edit("filing.yaml", "  notice:\n", "  letter:\n    text: text/notice.md\n");

    assertThat(build().err()).isEmpty();
    assertThat(built.resolve("letter.pdf")).exists();
    assertThat(built.resolve("notice.pdf")).doesNotExist();
  }

  @Test
  void someoneElsesFolderIsLeftAlone() throws Exception {
    Files.createDirectories(built);
    Files.writeString(built.resolve("manifest.json"), "{\"name\": \"another program's\"}");
    Map<String, String> before = Outputs.checksums(out);

    Run run = build();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("this is not a folder that Ratebook wrote");
    assertThat(Outputs.checksums(out)).isEqualTo(before);
  }

  @Test
  void aFilingCannotBeBuiltOverItself() {
    assertThat(Run.of("build", filing, "--out", temp).err()).contains("it is left alone");
    assertThat(filing.folder().resolve("filing.yaml")).exists();
  }

  @Test
  void filesAddedOrEditedSinceTheLastBuildAreKeptBesideIt() throws Exception {
    build();
    Map<String, String> asBuilt = Outputs.checksums(built);
    Files.writeString(built.resolve("signed.pdf"), "signed");
    Files.writeString(built.resolve("figures.csv"), "edited");

    Run run = build();

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("signed.pdf: warning: this file was added or edited");
    assertThat(Outputs.checksums(built)).isEqualTo(asBuilt);
    assertThat(out.resolve("small.kept-1/signed.pdf")).hasContent("signed");
    assertThat(out.resolve("small.kept-1/figures.csv")).hasContent("edited");
  }

  @Test
  void anOutputThatCannotBeWrittenSaysWhy() throws IOException {
    Files.writeString(out, "a file where a folder is wanted");

    assertThat(build().err())
        .contains("could not be written", "is in the way", "nothing was replaced");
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
