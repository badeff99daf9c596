package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class CommandsTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
  }

  @Test
  void figuresListsEveryFigureInPrintingOrder() {
    // Excel's serial numbers for January 1 and April 1, 2026 are 46023 and 46113.
    assertThat(Run.cleanly("figures", filing))
        .isEqualTo(
            """
            worksheet,line,id,key,value
            wires,1,cost,,1200
            wires,2,demand_kw,North,100
            wires,2,demand_kw,South,300
            wires,2,demand_kw,total,400
            wires,3,rate,,3
            wires,4,charge,North,300
            wires,4,charge,South,900
            wires,4,charge,total,1200
            dates,1,filed,,46023
            dates,2,effective,,46113
            """);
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
  void explainGoesDownToTheFileAndRow() {
    assertThat(Run.cleanly("explain", filing, "wires.charge[South]"))
        .startsWith("wires.charge[South] = $900")
        .contains("cost / sum(demand_kw)", "data/cost.csv:2", "data/demand.csv:3");
  }

  @Test
  void aKeyThatLooksLikeAFormulaStaysTextAndStillCompares() throws IOException {
    filing.edit("data/demand.csv", "North", "=1+1");
    String figures = Run.cleanly("figures", filing);
    Path saved = Files.writeString(temp.resolve("figures.csv"), figures);

    assertThat(figures).contains("wires,2,demand_kw,'=1+1,100\n");
    assertThat(Run.of("compare", filing, saved))
        .isEqualTo(new Run(0, "", "10 figures compared, 0 differences\n"));
  }

  @Test
  void compareListsWhatMovedAndWhatOnlyOneFilingHas() throws IOException {
    SmallFiling other =
        SmallFiling.in(temp.resolve("other")).edit("data/demand.csv", "South", "East");

    Run run = Run.of("compare", filing, other, "--set", "wires.charge[total]=1000");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            """
            worksheet,line,id,key,value,other,difference,note
            wires,2,demand_kw,South,300,,,not in the other filing
            wires,4,charge,South,900,,,not in the other filing
            wires,4,charge,total,1000,1200,-200,
            wires,2,demand_kw,East,,300,,only in the other filing
            wires,4,charge,East,,900,,only in the other filing
            """);
  }

  @Test
  void compareHoldsATableToItsTolerancesAndNamesWhatItCannotFind() throws IOException {
    Path table =
        Files.writeString(
            temp.resolve("printed.csv"),
            """
            worksheet,line,key,value,tolerance
            wires,3,,$3.01,0.01
            wires,3,,3.011,0.01
            wires,4,total,1200.001,
            wires,4,Nroth,300,
            dates,2,,"April 1, 2026",
            """);

    Run run = Run.of("compare", filing, table);

    assertThat(run.err()).isEqualTo("5 figures compared, 3 differences\n");
    assertThat(run.out())
        .contains("wires,3,rate,,3,3.011,-0.011,\n", "wires,4,charge,total,1200,1200.001,-0.001,\n")
        .containsPattern("printed.csv:5:1: .*Did you mean \"+North");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "worksheet,id,value | this table has no figures to compare",
        "worksheet,value\\nwires,3 | does not have the columns that name a figure",
        "worksheet,id,value,tolerence\\nwires,rate,3,1 | Did you mean \"tolerance\"?",
        "worksheet,id,value\\nwires,rate,three | 2:3: \"three\" is not a number",
        "worksheet,id,value\\nwires,,3 | 2:1: this row names no figure"
      })
  void compareRefusesATableThatItCannotTrust(String table, String expected) throws IOException {
    Path file = Files.writeString(temp.resolve("printed.csv"), table.translateEscapes());

    Run run = Run.of("compare", filing, file);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(expected);
  }

  @Test
  void aMistypedFolderSuggestsItsNeighbour() {
    Run run = Run.of("check", temp.resolve("smal"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("there is no such folder")
        .containsPattern("Did you mean .*small");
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
