package org.ratebook.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Builds;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** What a build writes, and what it leaves alone. */
class BuildTest {
  @TempDir private Path temp;
  private SmallFiling filing;
  private Path built;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
    built = filing.output();
  }

  @Test
  void theManifestHoldsTheChecksumOfEveryInputAndOutput() throws Exception {
    filing.buildCleanly();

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
  void aDocumentThatIsNoLongerWantedIsGone() throws IOException {
    filing.buildCleanly();
    filing.edit("filing.yaml", "  notice:\n", "  letter:\n    text: text/notice.md\n");

    filing.buildCleanly();

    assertThat(built.resolve("letter.pdf")).exists();
    assertThat(built.resolve("notice.pdf")).doesNotExist();
  }

  @Test
  void someoneElsesFolderIsLeftAlone() throws Exception {
    Files.createDirectories(built);
    Files.writeString(built.resolve("manifest.json"), "{\"name\": \"another program's\"}");
    Map<String, String> before = Outputs.checksums(temp);

    assertThat(filing.buildErrors()).contains("this is not a folder that Ratebook wrote");
    assertThat(Outputs.checksums(temp)).isEqualTo(before);
  }

  @Test
  void filesAddedOrEditedSinceTheLastBuildAreKeptBesideIt() throws Exception {
    filing.buildCleanly();
    Map<String, String> asBuilt = Outputs.checksums(built);
    Files.writeString(built.resolve("signed.pdf"), "signed");
    Files.writeString(built.resolve("figures.csv"), "edited");

    Problems problems = filing.tryBuild();

    assertThat(problems.hasErrors()).isFalse();
    assertThat(Reported.printed(problems))
        .contains("signed.pdf: warning: this file was added or edited");
    assertThat(Outputs.checksums(built)).isEqualTo(asBuilt);
    assertThat(temp.resolve("small-output.kept-1/signed.pdf")).hasContent("signed");
    assertThat(temp.resolve("small-output.kept-1/figures.csv")).hasContent("edited");
  }

  @Test
  void anOutputThatCannotBeWrittenSaysWhy() throws IOException {
    Path out = Files.writeString(temp.resolve("out"), "a file where a folder is wanted");

    assertThat(
            Reported.errors(
                problems ->
                    Builds.build(
                        filing.folder(),
                        Optional.empty(),
                        List.of(),
                        out.resolve("small"),
                        problems)))
        .contains("could not be written", "is in the way", "nothing was replaced");
  }
}
