package org.ratebook.filing.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

class ComparisonTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
  }

  @Test
  void aKeyThatLooksLikeAFormulaStaysTextAndStillCompares() throws IOException {
    filing.edit("data/demand.csv", "North", "=1+1");
    String figures = filing.figures();
    Path saved = Files.writeString(temp.resolve("figures.csv"), figures);

    assertThat(figures).contains("wires,2,demand_kw,'=1+1,100\n");
    assertThat(filing.compare(saved))
        .returns(10, Comparison::figuresCompared)
        .returns(0, Comparison::figuresThatDiffer);
  }

  @Test
  void listsWhatMovedAndWhatOnlyOneFilingHas() throws IOException {
    SmallFiling other =
        SmallFiling.in(temp.resolve("other")).edit("data/demand.csv", "South", "East");

    assertThat(filing.compare(other.folder(), "wires.charge[total]=1000").csv())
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
  void holdsATableToItsTolerancesAndNamesWhatItCannotFind() throws IOException {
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

    Comparison comparison = filing.compare(table);

    assertThat(comparison)
        .returns(5, Comparison::figuresCompared)
        .returns(3, Comparison::figuresThatDiffer);
    assertThat(comparison.csv())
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
  void refusesATableThatItCannotTrust(String table, String expected) throws IOException {
    Path file = Files.writeString(temp.resolve("printed.csv"), table.translateEscapes());

    assertThat(
            Reported.errors(
                problems -> FilingLoader.compare(filing.load(problems), file, problems)))
        .contains(expected);
  }
}
