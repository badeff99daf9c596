package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** The commands that read a filing: their arguments, exit status and streams. */
class CommandsTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
  }

  @Test
  void setReplacesInputsAndComputedFigures() {
    assertThat(
            Run.cleanly(
                "figures", filing, "--set", "wires.demand_kw[North]=200", "--set=wires.rate=$2.50"))
        .contains("wires,4,charge,North,500\n", "wires,4,charge,total,1250\n");
  }

  @Test
  void settingAnUnknownFigureIsAProblemAndAMissingValueIsWrongUsage() {
    Run unknown = Run.of("figures", filing, "--set", "wires.rtae=1");
    assertThat(unknown.status()).isEqualTo(1);
    assertThat(unknown.out()).isEmpty();
    assertThat(unknown.err()).startsWith("--set wires.rtae=1: ").contains("Did you mean \"rate\"?");

    Run incomplete = Run.of("figures", filing, "--set", "wires.rate");
    assertThat(incomplete.status()).isEqualTo(2);
    assertThat(incomplete.err()).contains("is not a name and a value");
  }

  @Test
  void explainPrintsTheExplanation() {
    assertThat(Run.cleanly("explain", filing, "wires.charge[South]"))
        .startsWith("wires.charge[South] = $900");
  }

  @Test
  void aFailedCheckCanStillBeTraced() throws IOException {
    SmallFiling failing =
        filing.edit(
            "model/wires.yaml", "lines:", "checks:\n  - {label: Cheap, check: rate < 1}\nlines:");
    Run run = Run.of("explain", failing, "wires.rate");
    assertThat(run.out()).contains("$3.00", "cost.csv");
    assertThat(run.err()).contains("check \"Cheap\" of wires failed");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aProblemGivesTheWayToItsFile() throws IOException {
    filing.edit("data/cost.csv", "1200", "twelve");

    assertThat(Run.of("figures", filing).err())
        .startsWith(SourceFile.nameOf(filing.folder()) + "/data/cost.csv:2:2: ");
  }

  @Test
  void compareListsDifferencesAndCountsThemOnStandardError() throws IOException {
    Path table =
        Files.writeString(temp.resolve("printed.csv"), "worksheet,id,value\nwires,rate,3\n");

    assertThat(Run.of("compare", filing, table))
        .isEqualTo(new Run(0, "", "1 figure compared, 0 differences\n"));
    assertThat(Run.of("compare", filing, table, "--set", "wires.cost=1600"))
        .isEqualTo(
            new Run(
                1,
                "worksheet,line,id,key,value,other,difference,note\nwires,3,rate,,4,3,1,\n",
                "1 figure compared, 1 difference\n"));
    assertThat(Run.of("compare", filing, Files.writeString(table, "worksheet,id,value\n")).status())
        .isOne();
  }

  @Test
  void checkFailsOnAnErrorAndOnAWarningOnlyIfItIsStrict() throws IOException {
    filing.with("data/old.csv", "name,value\n");
    Run warned = Run.of("check", filing);

    assertThat(warned.status()).isZero();
    assertThat(warned.out()).isEqualTo(filing + ": 1 warning\n");
    assertThat(warned.err()).contains("old.csv: warning: ");
    assertThat(Run.of("check", "--strict", filing).status()).isOne();
    assertThat(Run.of("check", filing.edit("data/cost.csv", "1200", "twelve")).status()).isOne();
  }

  @Test
  void buildAndCheckTakeOneSubmissionAndASetting() throws IOException {
    filing.edit(
        "filing.yaml",
        "documents:",
        "submissions:\n"
            + "  june: {title: June, dates: {filed: 2026-01-02}, worksheets: [wires]}\n"
            + "documents:");
    Files.delete(filing.folder().resolve("text/notice.md"));
    Path out = temp.resolve("out");

    Run.cleanly("build", filing, "--out", out, "--only", "june", "--set", "wires.cost=800");

    assertThat(out.resolve("small/june/figures.csv")).content().contains("rate,,2\n");
    assertThat(Run.cleanly("check", filing, "--only", "june")).endsWith("no problems\n");
    assertThat(Run.of("check", filing, "--only", "june", "--set", "wires.cots=1").status()).isOne();
  }

  @Test
  void aNoteGoesToStandardOutput() {
    assertThat(Run.cleanly("check", "inputs/distribution-rate"))
        .contains("note: etariff.zip is not ready to file: this is an example");
  }

  @Test
  void someoneInsideTheFilingIsToldToGoUp() throws IOException {
    Process run =
        Run.process(List.of(), "build", "small").directory(filing.folder().toFile()).start();

    assertThat(run.getInputStream()).asString(UTF_8).contains("\"cd ..\"");
  }

  @Test
  void initSuggestsACommandThatWorksForANameWithSpaces() {
    Path folder = temp.resolve("my filing");
    assertThat(Run.cleanly("init", "annual-update", folder))
        .contains("ratebook build \"" + folder + "\"\n");
  }

  @Test
  void initFromLastYearListsWhatIsLeftToDo() {
    assertThat(Run.cleanly("init", "--from", filing, temp.resolve("next")))
        .containsSubsequence(
            "Inputs now needed", "  data/cost.csv:2: Cost\n", "to be read again", "text/notice.md");
    assertThat(Run.of("init", "--from", filing, filing).status()).isOne();
  }

  @Test
  void aFilingCanBeNamedByItsYamlFile() {
    assertThat(Run.cleanly("check", filing.folder().resolve("filing.yaml")))
        .endsWith("no problems\n");
  }

  @Test
  void initNeverWritesOverAnything() throws Exception {
    Map<String, String> before = Outputs.checksums(filing.folder());

    Run run = Run.of("init", "annual-update", filing);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("is not an empty folder");
    assertThat(Outputs.checksums(filing.folder())).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "biuld, Did you mean: ratebook build",
    "check, Missing required parameter: 'FILING'",
    "calendar, Give a YEAR",
    "calendar 2026 -o deadlines.txt, must end in .ics",
    "redline a.md b.md -o marked.rtf, 'must end in .pdf, .docx or .html'",
    "build --output x, Possible solutions: --out",
    "init anual-update x, Did you mean \"annual-update\"?"
  })
  void wrongUsageExitsWithTwo(String command, String expected) {
    Run run = Run.of((Object[]) command.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(expected).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "check", "figures", "explain", "compare", "init"})
  void eachCommandsHelpEndsWithExamples(String command) {
    assertThat(Run.cleanly(command, "--help")).contains("Examples:\n  ratebook " + command);
  }

  @Test
  void theVersionIsTheProjects() throws IOException {
    String version = Run.cleanly("--version").strip().replace("ratebook ", "");

    assertThat(Files.readString(Path.of("pom.xml"))).contains("\n  <version>" + version + "<");
  }
}
