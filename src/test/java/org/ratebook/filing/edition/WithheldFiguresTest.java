package org.ratebook.filing.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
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
    SmallFiling filing = SmallFiling.example("cost-study", temp);
    Line line = lineOf(filing, "coincident_kw");
    List<String> keys = line.figures().keySet().iterator().next();
    filing.edit(
        "filing.yaml",
        "\ndocuments:",
        "\nconfidential: {privileged: [\"" + line.name().withKeys(keys) + "\"]}\ndocuments:");

    assertThat(withheld(filing).stream().filter(name -> name.contains(".system_kw[")))
        .contains(FigureName.of(line.name().worksheet(), "system_kw", keys.get(0)).toString())
        .hasSizeLessThan(3);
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

  private static Line lineOf(SmallFiling filing, String id) {
    return filing.calculation().worksheets().stream()
        .flatMap(it -> it.line(id).stream())
        .findFirst()
        .orElseThrow();
  }

  private List<String> withheld(String marks) throws IOException {
    return withheld(MixedFiling.in(temp, marks));
  }

  private static List<String> withheld(SmallFiling folder) {
    Filing filing = Filing.load(FilingFolder.at(folder.folder()), List.of(), new Problems());
    return Editions.withheldBy(filing).stream().map(figure -> figure.name().toString()).toList();
  }
}
