package org.ratebook.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.api.example.WhatIf;

class RateFilingTest {
  @TempDir private Path scratch;
  private Path folder;
  private RateFiling filing;

  @BeforeEach
  void writeAFilingOfThreeDollarsAKilowatt() throws IOException {
    folder = Files.createDirectory(scratch.resolve("small"));
    filing = RateFiling.at(folder);
    write(
        "filing.yaml",
        """
        format: 1
        title: Wires Rate
        company: {name: Example Electric}
        commission: {name: Example Commission}
        service: [{role: Counsel}]
        dates: {filed: 2026-01-01, effective: 2026-04-01}
        worksheets:
          wires: {model: wires, data: [cost.csv, demand.csv]}
        """);
    write(
        "model/wires.yaml",
        """
        title: Wires
        lines:
          - {id: cost, label: Cost, format: dollars, input: Ledger}
          - {id: demand_kw, label: Demand, format: number, by: customer, input: Meters}
          - {id: rate, label: Rate, format: dollars 2, formula: cost / sum(demand_kw)}
        """);
    write("data/cost.csv", "name,value\ncost,1200\n");
    write("data/demand.csv", "customer,demand_kw\nNorth,100\nSouth,300\n");
  }

  @Test
  void figuresAreReadByNameOrAllTogether() {
    Figures figures = filing.figures();

    RateFigure rate = figures.get("wires.rate");
    assertThat(rate.value().orElseThrow()).isEqualByComparingTo("3");
    assertThat(rate.label()).isEqualTo("Rate");
    assertThat(rate.date()).isEmpty();
    assertThat(figures.get("wires.demand_kw[South]").keys()).containsExactly("South");
    assertThat(figures.get("dates.effective").date()).contains(LocalDate.of(2026, 4, 1));
    assertThat(figures.all())
        .map(RateFigure::toString)
        .containsSubsequence(
            "wires.cost = $1,200", "wires.demand_kw[North] = 100", "wires.rate = $3.00");
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(() -> figures.get("wires.rates"))
        .withMessageContaining("Did you mean \"rate\"?");
  }

  @Test
  void theLastSettingOfAFigureHoldsAndLeavesTheOriginalAlone() {
    RateFiling dearer = filing.with("wires.cost", "1").with("wires.cost", "$2,000");

    assertThat(dearer.figures().get("wires.rate").printed()).isEqualTo("$5.00");
    assertThat(filing.figures().get("wires.rate").printed()).isEqualTo("$3.00");
  }

  @Test
  void checkReturnsTheErrorsThatFiguresAndBuildThrow() throws IOException {
    write("data/cost.csv", "name,value\ncost,twelve\n");

    FilingReport report = filing.check();

    FilingProblem problem = report.problems().get(0);
    assertThat(report.hasErrors()).isTrue();
    assertThat(problem.file()).endsWith("small/data/cost.csv");
    assertThat(problem.line()).hasValue(2);
    assertThat(problem.column()).hasValue(2);
    assertThat(problem.cell()).isEmpty();
    assertThat(problem.message()).contains("twelve");
    assertThat(problem.hint()).isNotBlank();
    assertThatExceptionOfType(FilingException.class)
        .isThrownBy(filing::figures)
        .withMessage(report.toString());
    assertThatExceptionOfType(FilingException.class)
        .isThrownBy(() -> filing.build(scratch.resolve("out")))
        .matches(thrown -> thrown.report().hasErrors());
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  @Test
  void aMissingFolderIsAProblemLikeAnyOther() {
    assertThat(RateFiling.at(scratch.resolve("absent")).check().problems())
        .map(FilingProblem::message)
        .containsExactly("there is no such folder");
  }

  @Test
  void aBuildReturnsItsWarningsAndLeavesAFolderOfTheUsersAlone() throws IOException {
    write("data/spare.csv", "name,value\n");

    assertThat(filing.build(scratch.resolve("out")).problems())
        .map(FilingProblem::message)
        .contains("this file is not used");
    assertThat(scratch.resolve("out/figures.csv")).content().contains(",rate,,3");
    assertThatExceptionOfType(FilingException.class)
        .isThrownBy(() -> filing.build(folder))
        .withMessageContaining("left alone");
  }

  @Test
  void theManualShowsTheExampleAndWhatItPrints() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      WhatIf.main(new String[] {scratch.resolve("what-if").toString()});
    } finally {
      System.setOut(console);
    }

    String source = Files.readString(Path.of("src/test/java/org/ratebook/api/example/WhatIf.java"));
    assertThat(Files.readString(Path.of("docs/developer/java-api.md")))
        .contains(source.substring(source.indexOf("import ")) + "```")
        .contains("It prints `" + printed.toString(UTF_8).strip() + "`");
    assertThat(scratch.resolve("what-if/filing.pdf")).isNotEmptyFile();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
