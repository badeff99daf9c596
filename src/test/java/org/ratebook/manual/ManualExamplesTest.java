package org.ratebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;

/** Puts the manual's fragments into whole filings. Its longer examples have tests of their own. */
class ManualExamplesTest {
  private static final YAMLMapper YAML = new YAMLMapper();

  @TempDir private Path temp;

  @ParameterizedTest
  @CsvSource({
    "customers, distribution-rate, 0",
    "customers, regional-allocation, 1",
    "etariff, imbalance-compliance, 0",
    "imbalance, imbalance-compliance, 0 1",
    "own-workbook, own-workbook, 0"
  })
  void settingsFitAnExample(String page, String kind, String blocks) throws IOException {
    SmallFiling filing = example(kind);
    for (String block : blocks.split(" ")) {
      add(ManualPage.named("guide/" + page).yaml(Integer.parseInt(block)), filing);
    }

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void theAnnualUpdateTakesASummaryANoticeAndAReview() throws IOException {
    ManualPage notices = ManualPage.named("guide/notices");
    ManualPage nextYear = ManualPage.named("guide/next-year");
    SmallFiling filing =
        example("annual-update")
            .with(
                "text/customer-summary.md",
                ManualPage.named("guide/customers").blocks("markdown").get(0))
            .with("data/service-list.csv", notices.blocks("csv").get(0));
    add(notices.yaml(0), filing);
    add(nextYear.yaml(0), filing);
    ManualPage readiness = ManualPage.named("guide/readiness");
    add(readiness.yaml(0), filing);
    add(readiness.yaml(1), filing);

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void aPostingGainsItsDocketAndSaysWhatItSupersedes() throws IOException {
    ManualPage page = ManualPage.named("guide/posting");
    SmallFiling filing =
        SmallFiling.in(temp).with("text/posting.md", page.blocks("markdown").get(0));
    for (String block : page.blocks("yaml")) {
      add(block, filing);
    }

    assertThat(build(filing).resolve("posting/index.html"))
        .content()
        .contains("$3.00", "ER27-123-000", "supersedes the annual update");
  }

  @Test
  void aRecordQuotesTheRateAndAnotherPrintsItsFormula() throws IOException {
    ManualPage page = ManualPage.named("guide/tariff");
    SmallFiling filing =
        SmallFiling.in(temp)
            .with("tariff/proposed/schedule-4.md", page.blocks("markdown").get(0))
            .with("tariff/proposed/table-1.md", page.blocks("markdown").get(1));
    add(page.yaml(0) + "etariff: no\n", filing);

    assertThat(Outputs.textOf(build(filing).resolve("clean_tariff.pdf")))
        .contains("shall pay $3.00 per kW-month", "Attachment O, Table 1", "Line 1 ÷");
  }

  @Test
  void namedCellsAreFilledAndRead() throws IOException {
    SmallFiling filing =
        example("own-workbook")
            .with("model/delivery.yaml", ManualPage.named("guide/own-workbook").yaml(1));
    Files.writeString(filing.folder().resolve("data/costs.csv"), "name,value\ngross_plant,1\n");
    filing.edit("filing.yaml", "[costs.csv, customers.csv]", "costs.csv");

    assertThat(filing.explain("delivery.rate")).contains("data/costs.csv");
  }

  @Test
  void trueUpsAndCorrectionsTakeAnAddedInterestRate() throws IOException {
    ManualPage page = ManualPage.named("methods/interest");
    SmallFiling filing =
        SmallFiling.in(temp)
            .with("data/interest-rates.csv", page.blocks("csv").get(0))
            .with(
                "data/true-up.csv",
                """
                name,value
                year,2022
                projected_requirement,1000
                actual_requirement,1100
                projected_credit,0
                actual_credit,0
                projected_load,10
                actual_load,10
                billed_rate,100
                """)
            .with(
                "data/upgrade-true-up.csv",
                "project,projected_requirement,actual_requirement\nTap,10,11\n")
            .with("data/corrections.csv", "correction,amount,began\nMeter,100,2007-12-01\n");
    add(page.yaml(0), filing);

    assertThat(filing.figure("true_up.adjustment")).isEqualByComparingTo("100");
  }

  @Test
  void classPeaksComeFromTheLoads() throws IOException {
    ManualPage page = ManualPage.named("guide/class-peaks");
    StringBuilder loads = new StringBuilder(page.blocks("csv").get(0));
    LocalDate first = LocalDate.of(2019, 5, 1);
    for (int hour = 2; hour < 366 * 24; hour++) {
      loads.append(first.plusDays(hour / 24) + "," + (hour % 24 + 1) + ",1,1,1\n");
    }
    SmallFiling filing = SmallFiling.in(temp).with("data/loads.csv", loads.toString());
    add(page.yaml(0), filing);

    assertThat(filing.figure("peaks.ncp_kw[E-23]")).isEqualByComparingTo("560900");
  }

  @Test
  void aNetworkGivesAWorksheetItsBenefits() throws IOException {
    SmallFiling filing = example("regional-allocation");
    add(ManualPage.named("methods/mw-miles").yaml(0), filing);

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void aReleasedRateIsPublicAndItsCostIsNot() throws IOException {
    SmallFiling filing = SmallFiling.in(temp);
    Path attachments = Files.createDirectory(filing.folder().resolve("attachments"));
    Files.copy(
        Path.of("inputs/annual-update/attachments/actuarial-report.pdf"),
        attachments.resolve("one-line.pdf"));
    add("review: {kept_from_example: attachments/one-line.pdf}", filing);
    add("worksheets: {flows: {model: wires, data: [cost.csv, demand.csv]}}", filing);
    for (String block : ManualPage.named("guide/privileged").blocks("yaml")) {
      add(block, filing);
    }

    assertThat(build(filing).resolve("public/figures.csv"))
        .content()
        .contains("rate,,3")
        .doesNotContain("1200");
  }

  @Test
  void form1FillsATableThatCitesIt() throws IOException {
    ManualPage page = ManualPage.named("guide/form1");
    SmallFiling filing =
        SmallFiling.in(temp)
            .with(
                "model/transmission.yaml",
                """
                title: Plant
                format: dollars
                lines: [{id: transmission_plant, label: Plant, by: point, input: Books}]
                """)
            .with("data/assumptions.csv", page.blocks("csv").get(0))
            .with("data/more-cells.csv", page.blocks("csv").get(1))
            .with(
                "data/form1-2022.xbrl",
                SmallForm1.with(
                        SmallForm1.fact("TransmissionPlant", "begin", "700"),
                        SmallForm1.fact("TransmissionPlant", "end", "900"))
                    .replace("Example Light &amp; Power, Inc.", "Idaho Power Company"));
    add(page.yaml(0), filing);
    add("form1: {concepts: more-cells.csv}", filing);

    assertThat(filing.figure("actual.transmission_plant[begin]")).isEqualByComparingTo("700");
    assertThat(filing.figure("actual.transmission_plant[end]")).isEqualByComparingTo("900");
  }

  private SmallFiling example(String kind) {
    return SmallFiling.example(kind, temp);
  }

  private static Path build(SmallFiling filing) {
    assertThat(filing.problems()).isEmpty();
    return filing.build();
  }

  private static void add(String fragment, SmallFiling filing) throws IOException {
    JsonNode settings = YAML.readTree(filing.folder().resolve("filing.yaml").toFile());
    filing.with("filing.yaml", YAML.writeValueAsString(merged(settings, YAML.readTree(fragment))));
  }

  private static JsonNode merged(JsonNode old, JsonNode added) {
    if (!(old instanceof ObjectNode group) || !added.isObject()) {
      return added;
    }
    added.forEachEntry((key, value) -> group.set(key, merged(group.path(key), value)));
    return group;
  }
}
