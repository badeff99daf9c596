package org.ratebook.publish.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.build.Build;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class WithheldFiguresTest {
  @TempDir Path temp;

  @Test
  void aRateOfOneClassTakesThatClassesSumsAndTheSpread() throws IOException {
    assertThat(withheld("privileged: [\"rates.mills[Mill]\"]"))
        .contains(
            "bills.amount[Mill]", "bills.amount[total]", "listed.amount[2]", "spread.total_change")
        .doesNotContain("bills.amount[Home]", "bills.kwh[Mill]", "old_bills.amount[Mill]");
  }

  @Test
  void aSumOfAColumnTakesWhatOtherWorksheetsMakeOfThatColumn() throws IOException {
    assertThat(withheld("privileged: [\"bills.kwh[Mill]\"]"))
        .contains("old_bills.kwh[Mill]", "old_bills.amount[Mill]", "listed.kwh[2]")
        .doesNotContain("old_bills.kwh[Home]", "bills.rows[Mill]");
  }

  @Test
  void aCellIsWithheldInEveryWorksheetThatReadsIt() throws IOException {
    assertThat(withheld("privileged: [\"wires.kw[Alder]\"], released: [settled.*]"))
        .contains("settled.kw[Alder]")
        .doesNotContain("settled.kw[Birch]", "settled.charge[Alder]");
  }

  @Test
  void aStatedValueGoesWithTheFormulaThatItReplaces() throws IOException {
    assertThat(withheld("ceii: [own.plant]"))
        .contains("own.carrying", "settled.cost", "settled.rate");
    assertThat(withheld("ceii: [own.plant], released: [settled.rate]"))
        .doesNotContain("settled.rate");
  }

  @Test
  void ratesOfInterestRestOnTheDatesThatChooseThem() throws IOException {
    assertThat(withheld("privileged: [refund.held]"))
        .contains("refund.ferc_rate[June 2020]", "refund.owed");
    assertThat(MixedFiling.in(temp, "privileged: [refund.last]").problems())
        .contains("the months of interest, which give away the withheld refund.last");
  }

  @Test
  void releasingAWorksheetFreesNoKeyOfALineThatIsMarkedByName() throws IOException {
    assertThat(withheld("privileged: [wires.cost, wires.charge], released: [wires.*]"))
        .containsExactly(
            "wires.cost", "wires.charge[Alder]", "wires.charge[Birch]", "wires.charge[Cedar]");
  }

  @Test
  void anInputThatIsCarriedFromAWithheldFigureIsWithheld() throws IOException {
    SmallFiling filing =
        MixedFiling.in(temp, "privileged: [refund.owed]")
            .edit(
                "filing.yaml",
                "etariff:",
                "next_year: {carry: {wires.cost: refund.owed}}\netariff:");

    assertThat(withheld(filing)).contains("wires.cost", "wires.rate");
  }

  @Test
  void theSystemsPeakGoesWithAClassesPartOfIt() throws IOException {
    StringBuilder hours = new StringBuilder("hour_beginning,Home,Mill\n");
    LocalDateTime start = LocalDate.of(2021, 1, 1).atStartOfDay();
    for (int hour = 0; hour < 8760; hour++) {
      hours.append(start.plusHours(hour)).append("Z,").append(hour % 97).append(",500\n");
    }
    SmallFiling filing =
        MixedFiling.in(temp, "privileged: [\"peaks.coincident_kw[July/Mill]\"]")
            .with("data/loads.csv", hours.toString())
            .edit(
                "filing.yaml",
                "  refund:",
                """
                  peaks:
                    model: class-peaks
                    class_loads: {hours: loads.csv, time_zone: UTC, peak_months: [July]}
                  refund:\
                """);

    assertThat(withheld(filing))
        .contains("peaks.system_kw[July]")
        .doesNotContain("peaks.system_kw[June]", "peaks.coincident_kw[July/Home]");
  }

  @Test
  void aSubmissionWithholdsWhatItSharesWithAMarkedWorksheetThatItLacks() throws IOException {
    SmallFiling filing =
        MixedFiling.in(temp, "privileged: [rates.discount]")
            .edit(
                "filing.yaml",
                "etariff:",
                """
                submissions:
                  june:
                    title: June
                    dates: {filed: 2026-01-02}
                    worksheets: [old_rates]
                    documents: {rates: {title: Rates, worksheets: [old_rates]}}
                etariff:\
                """);
    Problems problems = new Problems();
    new Build(FilingFolder.at(filing.folder()), Optional.of("june"), List.of())
        .writeTo(temp.resolve("alone"), Progress.SILENT, problems);

    for (Path out : List.of(filing.build(), temp.resolve("alone"))) {
      assertThat(out.resolve("june/public/figures.csv")).content().contains("discount,,withheld");
    }
  }

  @Test
  void thePublicTariffLacksAMarkedFormulaInAnyWorksheetOfItsModel() throws Exception {
    Path out = MixedFiling.in(temp, "privileged: [rates.discount]").build();

    assertThat(Outputs.textOf(out.resolve("marked.pdf"))).contains("37%");
    assertThat(Outputs.textOf(out.resolve("public/marked.pdf")))
        .contains("[withheld]")
        .doesNotContain("37%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<@worksheet name=\"wires\"/>", "<@table lines=\"wires.cost\"/>", "${wires.cost}"})
  void aWorksheetThatOnlyAMarkedPassagePrintsIsPointedOut(String printing) throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .with("text/notice.md", "<@privileged>\n" + printing + "\n</@privileged>\n");
    String warning = "only restricted matter prints wires.cost, but the public workbook would show";

    assertThat(filing.problems()).contains(warning);
    filing.edit("filing.yaml", "documents:", "confidential: {released: [wires.*]}\ndocuments:");
    assertThat(filing.problems()).doesNotContain(warning);
  }

  private List<String> withheld(String marks) throws IOException {
    return withheld(MixedFiling.in(temp, marks));
  }

  private static List<String> withheld(SmallFiling folder) {
    Filing filing = FilingLoader.load(FilingFolder.at(folder.folder()), List.of(), new Problems());
    return WithheldFigures.of(filing, Optional.empty(), new Problems()).all().stream()
        .map(figure -> figure.name().toString())
        .toList();
  }
}
