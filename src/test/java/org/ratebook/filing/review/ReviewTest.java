package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class ReviewTest {
  private static final String MOVES =
      "moves: {over: 10%, at_least: $100, compare: {wires: last year}";

  @TempDir private Path temp;

  private SmallFiling reviewed(String review) throws IOException {
    return SmallFiling.in(temp)
        .edit("filing.yaml", "documents:", "review:\n  " + review + "\ndocuments:");
  }

  private static SmallFiling lastYear(SmallFiling filing, String rows) throws IOException {
    return filing.with("data/last-year.csv", "worksheet,id,key,value\n" + rows + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wires.cost: 1200 |",
        "wires.cost: 1200.4 | data/cost.csv:2:2: warning: wires.cost is $1,200.0, but the tariff"
            + " states $1,200.4",
        "wires.rate: {value: 3.05, within: 0.05} |",
        "wires.rate: {value: 3.06, within: 0.05} | wires.rate is $3.00, but the tariff states"
            + " $3.06",
        "wires.rat: 3 | Did you mean \"rate\"?",
        "wire.rate: 3 | there is no worksheet \"wire\""
      })
  void aFigureIsHeldAgainstTheTariff(String stated, String problem) throws IOException {
    expect(reviewed("tariff_values: {" + stated + "}"), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wires,cost,,1000 | wires.cost is up 20.0% from last year, from $1,000 to $1,200",
        "wires,cost,,0 | wires.cost is up from last year, from $0 to $1,200",
        "wires,cost,,1091 |",
        "wires,demand_kw,North,125 | wires.demand_kw[North] is down 20.0% from last year, from 125"
            + " to 100",
        "wires,rate,,1 |"
      })
  void aLargeMoveOfAnInputWarns(String row, String problem) throws IOException {
    expect(lastYear(reviewed(MOVES + "}"), row), problem);
  }

  @Test
  void fewDollarsAreNoLargeMove() throws IOException {
    expect(lastYear(reviewed(MOVES.replace("$100", "$201") + "}"), "wires,cost,,1000"), null);
  }

  @Test
  void anotherWorksheetCanHoldLastYear() throws IOException {
    SmallFiling filing =
        reviewed("moves: {over: 10%, compare: {wires: old}}")
            .edit(
                "filing.yaml",
                "review:",
                "  old: {model: wires, data: [old.csv, demand.csv]}\nreview:")
            .with("data/old.csv", "name,value\ncost,600\n");

    expect(filing, "wires.cost is up 100.0% from last year");
  }

  @Test
  void aReasonSilencesTheWarningAndIsPrinted() throws IOException {
    SmallFiling filing =
        lastYear(reviewed(MOVES + ", explained: {wires.cost: A storm}}"), "wires,cost,,1000")
            .with(
                "text/notice.md",
                "<#list explained_moves as m>${m.label} ${m.last_year} ${m.this_year}"
                    + " ${m.reason}</#list>\n");

    assertThat(Outputs.textOf(filing.buildCleanly().resolve("notice.pdf")))
        .contains("Cost $1,000 $1,200 A storm");
  }

  private static void expect(SmallFiling filing, String problem) {
    if (problem == null) {
      assertThat(filing.problems()).isEmpty();
    } else {
      assertThat(filing.problems()).contains(problem);
    }
  }
}
