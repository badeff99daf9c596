package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.render.xlsx.WorkbookWriter;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.MemorySources;

/** Attachments J, K, L and Z on the example's data, with MW-miles from plain tables. */
class RegionalModelsTest {
  private static final Place HERE = Place.of("test");
  private static final Path DATA = Path.of("inputs/regional-allocation/data");
  private static final String WORKSHEETS =
      """
      regional: {model: regional-terms}
      upgrades: {model: regional-upgrades, data: upgrades.csv}
      resources: {model: regional-resources, data: resources.csv}
      avoided: {model: regional-avoided, data: [deferrals.csv, avoided-requirements.csv]}
      study: {model: regional-study, data: [open-season.csv, requests.csv, flows.csv]}
      uncompleted: {model: regional-uncompleted, data: [uncompleted.csv, uncompleted-shares.csv]}
      allocation: {model: regional-allocation, data: benefits.csv}
      redispatch: {model: regional-redispatch, data: [redispatch.csv, redispatch-costs.csv]}
      credits: {model: regional-credits, data: [credits.csv, response-factors.csv]}
      revenue:
        model: regional-revenue
        data: [revenue.csv, owners.csv, zone-revenue.csv, reservations.csv]
      zone_impact: {model: regional-zone-impact}
      impact: {model: regional-customer-impact, data: customers.csv}
      summer_impacts: {model: regional-path-impacts, data: summer.csv}
      winter_impacts: {model: regional-path-impacts, data: winter.csv}
      """;

  private static MemorySources sources() throws IOException {
    MemorySources sources = new MemorySources();
    copy(Path.of("templates/model"), "regional-*.yaml", "model/", sources);
    copy(DATA, "*.csv", "data/", sources);
    copy(Path.of("src/test/resources/regional"), "*.csv", "data/", sources);
    return sources;
  }

  private static void copy(Path from, String glob, String to, MemorySources sources)
      throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(from, glob)) {
      files.forEach(file -> sources.with(to + file.getFileName(), SourceFile.read(file).text()));
    }
  }

  /** Reads "name=value; name=value". */
  private static Map<FigureName, String> figures(String listed) {
    Map<FigureName, String> figures = new LinkedHashMap<>();
    for (String each : listed.split(";", -1)) {
      if (!each.isBlank()) {
        String[] sides = each.strip().split("=", 2);
        figures.put(FigureName.parse(sides[0], HERE), sides[1]);
      }
    }
    return figures;
  }

  private static Calculation calculate(String changes, Problems problems) throws IOException {
    return sources()
        .calculate(
            WORKSHEETS,
            problems,
            figures(changes).entrySet().stream()
                .map(
                    change ->
                        new InputOverride.Replacement(change.getKey(), change.getValue(), HERE))
                .toArray(InputOverride.Replacement[]::new));
  }

  private static Calculation calculate(String changes) throws IOException {
    Problems problems = new Problems();
    Calculation calculation = calculate(changes, problems);
    assertThat(problems.all()).isEmpty();
    return calculation;
  }

  private static BigDecimal value(Calculation calculation, String name) {
    return calculation.require(FigureName.parse(name, HERE), HERE).value().orElseThrow();
  }

  private static void assertGives(String changes, String expected) throws IOException {
    Calculation calculation = calculate(changes);
    assertThat(figures(expected))
        .isNotEmpty()
        .allSatisfy(
            (name, value) ->
                assertThat(value(calculation, name.toString())).isEqualByComparingTo(value));
  }

  @Test
  void eachKindOfUpgradeHasItsReasonAndItsPayer() throws IOException {
    assertGives(
        "",
        """
        upgrades.treatment[Birchwood Terminal]=1; allocation.to_zone[Birchwood Terminal/North]=13600;
        upgrades.treatment[Ashford-Elkton Line]=2; allocation.region_wide[Ashford-Elkton Line]=5068800;
        allocation.to_zone[Ashford-Elkton Line/North]=0; allocation.to_zone[Mill Creek Tap/Central]=718910;
        upgrades.treatment[Harlan-Ironwood Line]=3; upgrades.treatment[Ashford-Dalton Line]=4;
        upgrades.treatment[Ashford-Fairview Line]=5; upgrades.base_plan_cost[Ashford-Fairview Line]=18000000;
        upgrades.assigned_cost[Ashford-Fairview Line]=7000000;
        upgrades.treatment[Fairview-Glenn Line]=6; allocation.customer_cost[Cedar Members]=6200000;
        upgrades.treatment[Ironwood-Juniper Line]=7; allocation.customer_cost[City of Kestrel]=13200000;
        upgrades.treatment[Elkton-Ironwood Line]=8; upgrades.treatment[Coldwater-Fairview Line]=9;
        upgrades.treatment[Dalton Wind Tie]=10; upgrades.treatment[Kestrel Mill Feed]=11;
        upgrades.treatment[Birchwood-Fairview Line]=12; upgrades.treatment[Birchwood-Glenn Line]=13;
        avoided.avoided[Glenn displacement]=18000000; upgrades.assigned_cost[Elkton-Ironwood Line]=46000000;
        uncompleted.zone_recovery[Juniper Substation/South]=250000
        """);
  }

  @Test
  void thresholdsIncludeTheirEdges() throws IOException {
    assertGives(
        """
        upgrades.cost[Fairview-Glenn Line]=100000; upgrades.cost[Harlan-Ironwood Line]=100000.01;
        resources.commitment_years[Juniper Solar]=5; resources.existing_mw[Juniper Solar]=165;
        allocation.mw_miles[Ashford-Elkton Line/North]=9.999;
        allocation.mw_miles[Ashford-Elkton Line/Central]=10;
        allocation.mw_miles[Ashford-Elkton Line/South]=30
        """,
        """
        upgrades.treatment[Fairview-Glenn Line]=1; allocation.to_zone[Fairview-Glenn Line/Central]=899000;
        upgrades.treatment[Harlan-Ironwood Line]=3; upgrades.treatment[Ironwood-Juniper Line]=3;
        allocation.to_zone[Ashford-Elkton Line/North]=0;
        allocation.to_zone[Ashford-Elkton Line/Central]=2572800
        """);
  }

  @Test
  void waiversMayBeForPartOfTheCost() throws IOException {
    assertGives(
        "resources.limit_waiver[Prairie Wind]=2000000; resources.capacity_waiver[Juniper"
            + " Solar]=50%",
        """
        resources.assigned_cost[Prairie Wind]=5000000; resources.treatment[Prairie Wind]=4;
        resources.base_plan_cost[Juniper Solar]=4450000
        """);
  }

  @Test
  void aMillionAYearForTwoYearsAtTenPercent() throws IOException {
    assertGives(
        """
        avoided.starts[Fairview deferral]=2027-01-01; avoided.valued_on[Fairview deferral]=2027-01-01;
        avoided.months[Fairview deferral]=24; avoided.discount_rate[Fairview deferral]=10%;
        avoided.requirement[2027/Fairview deferral]=1000000;
        avoided.requirement[2028/Fairview deferral]=1000000; avoided.resource_mw[Glenn displacement]=50
        """,
        "avoided.avoided[Fairview deferral]=1822314.05; avoided.avoided[Glenn"
            + " displacement]=9000000");
  }

  @Test
  void onlyEligibleRequestsThatLoadAnUpgradeAfterItIsRequiredShareIt() throws IOException {
    assertGives(
        """
        avoided.months[Fairview deferral]=0; study.mw[Coldwater-Fairview Line/Request 1]=30;
        study.mw[Coldwater-Fairview Line/Request 2]=10
        """,
        """
        study.earliest_start=46052; study.eligible[total]=4; study.eligible[Request 5]=0;
        study.eligible[Request 6]=0; study.request_cost[Request 1]=28500000;
        study.request_cost[Request 2]=9500000; study.amortization_months[Coldwater-Fairview Line]=108
        """);
  }

  @Test
  void redispatchIsChargedUpToTheCap() throws IOException {
    assertGives(
        "",
        """
        redispatch.total_charge[R-104]=752550.40; redispatch.total_charge[R-107]=805000;
        redispatch.above_cap[R-107]=37700; redispatch.payment[total/R-107]=73600
        """);
  }

  /** $2,610,000 × 18,000,000 ÷ 23,114,109; the sponsor bears the rest of $10,560,000. */
  @Test
  void aDisplacedLineCostsNoMoreThanItsHighestYearInProportionToTheCap() throws IOException {
    Calculation calculation = calculate("");
    BigDecimal charge = value(calculation, "allocation.requirement[Birchwood-Glenn Line]");

    assertThat(Decimals.round(charge, 0)).isEqualByComparingTo("2032525");
    assertThat(
            value(calculation, "upgrades.assigned_requirement[Elkton-Ironwood Line]").add(charge))
        .isEqualByComparingTo("10560000");
  }

  @Test
  void aCheaperReplacementIsChargedAtItsOwnRate() throws IOException {
    assertGives(
        "upgrades.annual_requirement[Elkton-Ironwood Line]=6400000",
        "allocation.requirement[Birchwood-Glenn Line]=1800000");
  }

  @Test
  void serviceChargesAboveTheCapAreNotDistributed() throws IOException {
    assertGives(
        "redispatch.owners_charge[R-107]=700000",
        "revenue.received[R-107]=700000; revenue.distributed=166326043.23");
    assertGives(
        "redispatch.owners_charge[R-107]=700000; revenue.amount[R-107]=700000",
        "revenue.distributed=166326043.23");
  }

  @Test
  void aCappedServiceThatNoReservationNamesGetsAWarning() throws IOException {
    Problems problems = new Problems();
    calculate(
        "redispatch.owners_charge[R-107]=700000; revenue.redispatched_as[R-107/R-107]=0", problems);

    assertThat(problems.hasErrors()).isFalse();
    assertThat(problems.all()).map(Problem::message).singleElement().asString().contains("R-107");
  }

  /** Seven months, a year and eleven months, discounted separately at 8%. */
  @Test
  void aPartYearCountsByMonths() throws IOException {
    assertGives("", "avoided.present_value[Fairview deferral]=9918273.70");
  }

  @Test
  void revenueStaysInItsZoneOrIsPooledByHalves() throws IOException {
    assertGives(
        """
        summer_impacts.mw_miles[Central to South/Dune Power]=1000;
        winter_impacts.mw_miles[Central to South/Aspen Power]=0;
        winter_impacts.mw_miles[Central to South/Bluff Power]=30;
        winter_impacts.mw_miles[Central to South/Cedar Co-op]=0;
        winter_impacts.mw_miles[Central to South/Dune Power]=10; revenue.amount[R-103]=8000;
        credits.response_factor[R-103/Glenn-Ironwood Rebuild]=50%
        """,
        """
        revenue.from_network[Aspen Power]=39650000; revenue.from_inside[Aspen Power]=96800;
        revenue.by_requirement[R-103]=4000; revenue.impact_part[R-103/Bluff Power]=3000;
        revenue.from_upgrades[Bluff Power]=60000; revenue.distributable[R-104]=628000
        """);
  }

  /** The expected figures are from a ledger kept separately in exact fractions. */
  @Test
  void fundersAreCreditedWithInterestUntilRepaid() throws IOException {
    Calculation calculation = calculate("");
    Offset<BigDecimal> monthlyRounding = Offset.offset(new BigDecimal("0.06"));
    assertThat(value(calculation, "credits.closing[Summit Energy]"))
        .isCloseTo(new BigDecimal("2315398.89"), monthlyRounding);
    assertThat(value(calculation, "credits.credited[City of Kestrel]"))
        .isCloseTo(new BigDecimal("183268.10"), monthlyRounding);
    assertThat(value(calculation, "credits.closing[City of Kestrel]")).isZero();
  }

  @Test
  void creditsNeverExceedTheRevenueLeftAfterNewUpgrades() throws IOException {
    assertGives(
        "credits.response_factor[R-104/Birchwood-Elkton Rebuild]=100%",
        "credits.deducted[R-104]=628000; revenue.net[R-104]=0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allocation.stated_share[Ashford-Dalton Line/North]=0|State one, with its reason",
        "allocation.stated_share[Ashford-Elkton Line/North]=100%|allocates this upgrade by its"
            + " benefits",
        "study.withdrawn[Request 1]=1; study.renewal[Request 2]=1|No request in the study loads",
        "avoided.months[Glenn displacement]=480|Add a row for each year",
        "redispatch.agreed[R-104]=0|is denied"
      })
  void whatTheTariffDoesNotDecideStopsTheBuild(String changes, String hint) throws IOException {
    Problems problems = new Problems();
    calculate(changes, problems);
    assertThat(problems.all()).map(Problem::hint).anyMatch(text -> text.contains(hint));
  }

  @Test
  void aRegionWithNoResourcesUncompletedUpgradesRedispatchOrFundersListsNone() throws IOException {
    MemorySources sources = sources();
    for (String name :
        List.of(
            "resources",
            "uncompleted",
            "uncompleted-shares",
            "redispatch",
            "redispatch-costs",
            "credits",
            "response-factors")) {
      String text = SourceFile.read(DATA.resolve(name + ".csv")).text();
      sources.with("data/" + name + ".csv", text.lines().findFirst().orElseThrow());
    }
    String upgrades = SourceFile.read(DATA.resolve("upgrades.csv")).text();
    sources.with(
        "data/upgrades.csv",
        upgrades.replaceAll(",Resource,(.*),[^,]+,none", ",Reliability,$1,none,none"));

    Calculation calculation = sources.calculate(WORKSHEETS);

    assertThat(value(calculation, "revenue.to_funders")).isZero();
    assertThat(value(calculation, "impact.change[total]")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void whateverTheAmountsEveryCentIsAccountedFor(int seed) throws IOException {
    Random random = new Random(seed);
    Calculation example = calculate("");
    StringBuilder changes = new StringBuilder();
    for (String line :
        List.of(
            "upgrades.annual_requirement",
            "revenue.amount",
            "revenue.network_revenue",
            "revenue.existing_requirement",
            "credits.opening",
            "uncompleted.study_cost",
            "impact.load_mw")) {
      FigureName name = FigureName.parse(line, HERE);
      for (String key : example.requireLine(name, HERE).axes().get(0).keys()) {
        BigDecimal amount = BigDecimal.valueOf(random.nextInt(7_000_000, 99_000_000), 2);
        changes.append(line + "[" + key + "]=" + amount + ";");
        if (line.equals("revenue.amount") && List.of("R-104", "R-107").contains(key)) {
          changes.append("redispatch.service_charge[" + key + "]=" + amount + ";");
        }
      }
    }
    Calculation calculation =
        calculate(changes + "regional.regional_share=" + random.nextInt(100) + "%");

    assertThat(value(calculation, "revenue.distributed"))
        .isEqualByComparingTo(value(calculation, "revenue.collected"));
    assertThat(value(calculation, "impact.proposed[total]"))
        .isEqualByComparingTo(
            Stream.of(
                    "revenue.existing_requirement[total]",
                    "upgrades.base_plan_requirement[total]",
                    "upgrades.assigned_requirement[total]",
                    "uncompleted.annual_recovery[total]")
                .map(name -> value(calculation, name))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @Test
  void libreOfficeRecalculatesEveryFigure() throws IOException {
    LibreOffice.assertRecalculatesAsSaved(
        List.of(
            WorkbookWriter.write(
                calculate(""),
                new WorkbookCover("Shares", "Example Pool", "", LocalDate.of(2026, 2, 27), ""))));
  }
}
