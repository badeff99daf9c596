package org.ratebook.filing.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;

/** What someone who is used to Excel types, and what comes of it. */
class AnalystMistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'North,100;South,300;Total Retail,400', 4",
    "'West,5000;North,100;South,300;Retail total,401', 5",
    "'System Total,400;North,100;South,300', 2"
  })
  void aTotalRowUnderAnotherNameIsNotCountedTwice(String rows, int line) throws IOException {
    assertThat(withDemand(rows).problems())
        .startsWith("data/demand.csv:" + line + ":1: a total row would be counted");
  }

  @Test
  void aMonthIsTheModelsMonthHoweverItIsShortened() throws IOException {
    SmallFiling filing =
        SmallFiling.in(folder)
            .with(
                "model/peaks.yaml",
                "title: Peaks\n"
                    + "axes:\n"
                    + "  month: [January, September]\n"
                    + "lines:\n"
                    + "  - {id: peak, label: Peak, input: Records, format: number, by: month}\n")
            .with("data/peaks.csv", "Month,Peak\nJAN,5\nSept.,7\n")
            .edit("filing.yaml", "  wires:", "  peaks: {model: peaks, data: peaks.csv}\n  wires:");

    assertThat(filing.figures()).contains("peak,January,5", "peak,September,7");
  }

  @ParameterizedTest
  @CsvSource({"model/wires.yaml", "text/notice.md", "tariff/current/schedule.md"})
  void theEndingThatNotepadAddsIsNamed(String name) throws IOException {
    SmallFiling filing = SmallFiling.in(folder).with(name + ".txt", "Words");
    Files.deleteIfExists(filing.folder().resolve(name));

    assertThat(filing.problems()).contains(name + ".txt: Notepad has added .txt");
  }

  @Test
  void aTableSavedBesideTheDataFolderIsPointedOut() throws IOException {
    assertThat(SmallFiling.in(folder).with("cost.csv", "name,value\ncost,1600\n").problems())
        .startsWith("cost.csv: warning: this file is not used, but data/cost.csv is");
  }

  @Test
  void linesPastedOntoTheLastOneAreToldInPlainWords() throws IOException {
    SmallFiling filing =
        SmallFiling.in(folder).edit("filing.yaml", "demand.csv]", "demand.csv]  next:");

    assertThat(filing.problems()).contains("Give each key a line of its own").doesNotContain("<");
  }

  @Test
  void aLineAddedToTheSettingsLeavesTheWorkbookAsItWas() throws IOException {
    SmallFiling filing = SmallFiling.in(folder);
    Path before = filing.buildCleanlyInto(folder.resolve("before"));
    filing.edit("filing.yaml", "dates:", "\ndates:");

    assertThat(filing.buildCleanly().resolve("workpapers.xlsx"))
        .hasSameBinaryContentAs(before.resolve("workpapers.xlsx"));
  }

  @Test
  void aCustomerMayBeCalledTotal() throws IOException {
    assertThat(withDemand("North,100;South,300;Total Refining,200").figures())
        .contains("demand_kw,total,600");
  }

  @Test
  void keysThatExcelWouldTakeForOneAreAWarning() throws IOException {
    assertThat(withDemand("North Co,100;NORTH  CO,300").problems())
        .startsWith(
            "data/demand.csv:3:1: warning: \"NORTH  CO\" and \"North Co\" are counted as two");
  }

  @Test
  void aNameIsMatchedAsAHeadingIs() throws IOException {
    SmallFiling filing =
        SmallFiling.in(folder)
            .edit("model/wires.yaml", "cost", "net_cost")
            .with("data/cost.csv", "Name,Value\nNet Cost ($),1200\n");
    assertThat(filing.figures()).contains("wires,3,rate,,3\n");
  }

  @ParameterizedTest
  @CsvSource({
    "wires!cost, Name a line of another worksheet with a period",
    "cost – 1, Type the minus sign again",
    "cost%, Only a number takes %"
  })
  void aHabitFromExcelOrWordGetsItsOwnHint(String formula, String hint) throws IOException {
    assertThat(SmallFiling.in(folder).edit("model/wires.yaml", "cost /", formula + " /").problems())
        .contains("hint: " + hint);
  }

  private SmallFiling withDemand(String rows) throws IOException {
    return SmallFiling.in(folder)
        .with("data/demand.csv", "customer,demand_kw\n" + rows.replace(';', '\n'));
  }
}
