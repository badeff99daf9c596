package org.ratebook.source.imbalance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected charge is worked by hand from Schedules 4 and 9. */
class ImbalanceRulesTest {
  private static final String NOON = "2017-01-10 12:00,";

  @TempDir Path temp;
  private ImbalanceFiling filing;

  @BeforeEach
  void costThirtyAndTwenty() throws IOException {
    filing = new ImbalanceFiling(temp).costs(List.of(NOON + "30,20"));
  }

  private void atNoon(String... rows) throws IOException {
    filing.hours(Stream.of(rows).map(row -> NOON + "Alder," + row).toList());
  }

  private void assertCharges(String current, String proposed, String... settings) {
    Map<String, BigDecimal> figures = filing.figures(settings);
    assertThat(figures.get("impact.current[Alder]")).isEqualByComparingTo(current);
    assertThat(figures.get("impact.proposed[Alder]")).isEqualByComparingTo(proposed);
  }

  @ParameterizedTest
  @CsvSource({
    "load,100,115,no,562.50,511.50",
    "load,100,100,no,0,0",
    // The edges of 2 and 10 MW.
    "load,100,102,no,60,60",
    "load,100,103,no,99,93",
    "load,100,110,no,330,324",
    "load,100,111,no,412.50,361.50",
    "load,100,98,no,-40,-40",
    "load,100,97,no,-54,-58",
    "load,100,90,no,-180,-184",
    "load,100,89,no,-165,-199",
    "load,0,11,no,412.50,361.50",
    // The edges of 1.5% and 7.5%, and limits that are not whole.
    "load,1000,1015,no,450,450",
    "load,1000,1016,no,528,483",
    "load,1000,1075,no,2475,2430",
    "load,1000,1076,no,2850,2467.50",
    "load,300,305,no,165,151.50",
    // Each side is rounded first, halves up.
    "load,100.4,102.5,no,99,93",
    "load,100.5,103.49,no,60,60",
    "generator,100,85,no,562.50,511.50",
    "generator,100,115,no,-225,-259",
    "intermittent,100,85,no,495,489",
    "intermittent,100,98,no,60,60",
    "generator,100,85,yes,450,450",
    "intermittent,100,115,yes,-300,-300",
    "load,100,115,yes,562.50,511.50"
  })
  void settlesOneHour(
      String kind,
      String scheduled,
      String actual,
      String directed,
      String current,
      String proposed)
      throws IOException {
    atNoon(String.join(",", "R", kind, scheduled, actual, directed));
    assertCharges(current, proposed);
  }

  @Test
  void aNegativePriceTurnsTheEnergyChargeButNotThePenalty() throws IOException {
    filing.costs(List.of(NOON + "30,-20"));
    atNoon("City,load,1000,900,no");
    assertCharges("2500", "2245");
  }

  @Test
  void grossesUpLoadAloneAndSumsLoadsBeforeRounding() throws IOException {
    filing.data("customers", "customer,loss_factor\nAlder,2.5%\n");
    // Together 102.5 MWh with losses, which rounds to 103; apart, 51 each.
    atNoon("East,load,50,50,no", "West,load,50,50,no", "Unit,generator,200,200,no");
    assertCharges("99", "93");
  }

  @ParameterizedTest
  @CsvSource({"1,-237.50,-288.50", "2,-150,-184", "3,-150,-184"})
  void keepsOnePenaltyWhenImbalancesOffset(int keeps, String current, String proposed)
      throws IOException {
    // Energy is 450 - 800. The load's penalties are 112.50 and 61.50; the unit's, 200 and 166.
    atNoon("City,load,100,115,no", "Unit,generator,100,140,no");
    assertCharges(current, proposed, "bands.offset_keeps=" + keeps);
  }

  @Test
  void theLargerPenaltyMayBeTheLoads() throws IOException {
    atNoon("City,load,100,115,no", "Unit,generator,100,105,no");
    assertCharges("462.50", "411.50", "bands.offset_keeps=3");
  }

  @Test
  void chargesBothWhenTheUndirectedGeneratorsAggravate() throws IOException {
    // Of 15, -5 and a directed -40, the sum that counts is 10. Energy is 450 + 450 - 100 - 800.
    atNoon(
        "City,load,100,115,no",
        "One,generator,100,85,no",
        "Two,generator,100,105,no",
        "Three,generator,100,140,yes");
    assertCharges("235", "129");
  }

  @Test
  void generatorsThatCancelDoNotOffsetTheLoad() throws IOException {
    atNoon("City,load,100,115,no", "One,generator,100,95,no", "Two,generator,100,105,no");
    assertCharges("637.50", "576.50");
  }

  @Test
  void theBandsAreParameters() throws IOException {
    atNoon("City,load,100,115,no");
    assertCharges("675", "540", "bands.third_penalty=50%", "bands.first_mwh=5");
  }

  @Test
  void netsEachLocalMonthBeforeRounding() throws IOException {
    // Two hours of January in Denver, and two of February, all on February 1 in UTC.
    List<String> hours = Stream.of(5, 6, 7, 8).map(h -> "2017-02-01T0" + h + ":00Z,").toList();
    filing.costs(hours.stream().map(hour -> hour + "10.003,0").toList());
    filing.hours(hours.stream().map(hour -> hour + "Alder,City,load,5,6,no").toList());
    assertThat(filing.figures().get("monthly.proposed[Alder/2017-01]"))
        .isEqualByComparingTo("20.01");
    assertCharges("40.02", "40.02");
  }

  @Test
  void takesAMissingCostFromTheTopOfTheStack() throws IOException {
    atNoon("City,load,100,101,no");
    filing.data(
        "stack",
        "hour_beginning,resource,mw,cost\n%1$sCoal,900,15\n%1$sPurchase,4,60\n%1$sGas,50,35\n"
            .formatted(NOON));
    assertCharges("30", "30");
    filing.costs(List.of(NOON + ",20"));
    assertCharges("45", "45");
    filing.costs(List.of());
    assertCharges("40", "40", "bands.stack_mw=20");
    filing.data("stack", "hour_beginning,resource,mw,cost\n" + NOON + "Purchase,4,60\n");
    assertThat(filing.errors()).contains("stack.csv:2:1: this hour's stack has 4 MW");
  }

  @Test
  void figuresDoNotDependOnTheOrderOfRows() throws IOException {
    Path example = Path.of("inputs/imbalance-compliance/data");
    for (String table : List.of("customers", "hourly", "costs", "stack")) {
      filing.data(table, Files.readString(example.resolve(table + ".csv")));
    }
    String inOrder = filing.files().figures();
    for (String table : List.of("hourly", "costs", "stack")) {
      List<String> rows = new ArrayList<>(Files.readAllLines(example.resolve(table + ".csv")));
      Collections.shuffle(rows.subList(1, rows.size()), new Random(9));
      filing.data(table, String.join("\n", rows));
    }
    assertThat(filing.files().figures()).isEqualTo(inOrder);
  }
}
