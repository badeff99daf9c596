package org.ratebook.source.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

class MwMileListingTest {
  private SmallFiling files;
  private Optional<Path> owners = Optional.empty();
  private List<String> sellers = List.of();
  private boolean signed;
  private boolean withoutOwnMiles;

  @BeforeEach
  void writeTriangle(@TempDir Path folder) throws IOException {
    files = Triangle.in(folder);
  }

  @ParameterizedTest
  @CsvSource({"RTS_GMLC.m", "RTS-GMLC.RAW"})
  void matchesTheFlowsOfRts(String name) throws IOException {
    Map<String, Double> expected = values(Files.readString(grid("rts-expected-flows.csv")));
    String flows = MwMileListing.flows(grid(name), new Problems());
    assertThat(flows).startsWith("from,to,circuit,mw\n");
    Map<String, Double> found = values(flows);
    assertThat(found).hasSameSizeAs(expected);
    expected.forEach(
        (branch, mw) -> {
          String reversed = branch.replaceFirst("(\\d+),(\\d+)", "$2,$1");
          assertThat(found.containsKey(branch) ? found.get(branch) : -found.get(reversed))
              .as(branch)
              .isCloseTo(mw, within(0.001));
        });
  }

  @ParameterizedTest
  @CsvSource({"RTS_GMLC.m", "RTS-GMLC.RAW"})
  void matchesTheMwMilesOfRts(String name) throws IOException {
    Map<String, Double> expected = values(Files.readString(grid("rts-expected-mw-miles.csv")));
    String out =
        listing(grid(name), grid("rts-miles.csv"), grid("rts-upgrades.csv")).csv(new Problems());
    assertThat(out).startsWith("kind,subject,zone,mw_miles\n");
    Map<String, Double> found = values(out);
    assertThat(found.keySet()).containsExactlyElementsOf(expected.keySet());
    expected.forEach(
        (key, value) -> assertThat(found.get(key)).as(key).isCloseTo(value, within(0.001)));
  }

  @Test
  void matchesTheFlowsOfTwoThousandBuses() throws IOException {
    List<Double> expected =
        List.copyOf(values(Files.readString(grid("activsg2000-expected-flows.csv"))).values());
    Path network = grid("case_ACTIVSg2000.m");
    List<Double> found =
        List.copyOf(
            values(Reported.cleanly(problems -> MwMileListing.flows(network, problems))).values());
    assertThat(found)
        .hasSize(3206)
        .zipSatisfy(expected, (mw, other) -> assertThat(mw).isCloseTo(other, within(0.001)));
  }

  /** The 1 MW goes in by one winding and out by another. */
  @Test
  void aThreeWindingTransformerIsOneMile() {
    Optional<Path> none = Optional.empty();
    MwMileListing listing =
        new MwMileListing(
            grid("v33_three_winding_test.raw"), none, none, none, List.of(), false, false, false);

    assertThat(values(Reported.cleanly(listing::csv)).values()).containsExactly(0.0, 1.0);
  }

  /** A quarter comes from bus 1: -1/6 MW on 1-2, 5/12 on 1-3, 7/12 on 2-3 and 1/4 on 3-4. */
  @Test
  void weighsFreeUnitsByMvaBase() {
    assertThat(csv()).contains("impact,1>2,1,14.583333\nimpact,1>2,2,14.166667\n");
  }

  @Test
  void signedImpactsCreditACounterflow() {
    signed = true;

    assertThat(csv()).contains("impact,1>2,1,11.250000\nimpact,1>2,2,14.166667\n");
  }

  /** Without 1-3, its 70 MW go by 1-2 and 2-3. */
  @Test
  void aBenefitCountsTheUpgradesOwnMilesUnlessToldNotTo() {
    assertThat(csv()).endsWith("benefit,Direct,1,1050.000000\nbenefit,Direct,2,350.000000\n");
    withoutOwnMiles = true;
    assertThat(csv()).endsWith("benefit,Direct,1,1750.000000\nbenefit,Direct,2,1050.000000\n");
  }

  @Test
  void aSellerWithNoFreeUnitIsAnErrorUntilItIsLeftOut() throws IOException {
    files.edit(Triangle.CASE, "4 0 0 0 0 1 50", "4 50 0 0 0 1 50");
    assertFails("zone 2 cannot sell", "none of its units on line and below its maximum");
    sellers = List.of("1");
    assertThat(csv()).contains("1>2").doesNotContain("2>1");
  }

  @Test
  void anUpgradeThatSplitsTheNetworkIsAnError() throws IOException {
    files.with(Triangle.UPGRADES, "upgrade,from,to\nTap,3,4\nBoth,1,3\nBoth,2,3\n");
    assertFails(
        "upgrades.csv:2:1: removing upgrade Tap splits the network",
        "removing upgrade Both splits",
        "stated_shares");
  }

  @Test
  void anUpgradeThatBenefitsNoZoneIsPointedOut() throws IOException {
    files.with(Triangle.UPGRADES, "upgrade,from,to\nTie,1,2\n");

    assertThat(csv()).endsWith("benefit,Tie,1,-300.000000\nbenefit,Tie,2,-100.000000\n");
    assertThat(warnings()).contains("warning: upgrade Tie benefits no zone");
  }

  @Test
  void aLineWithNoMileageIsLeftOutWithAWarning() throws IOException {
    files.edit(Triangle.MILES, "3,4,5\n", "");

    assertThat(csv()).contains("impact,1>2,2,12.916667\n");
    assertThat(warnings())
        .contains("1 line has no mileage and is left out of the MW-miles: 3 to 4 circuit 1");
  }

  /** The two circuits share the 1/4 MW, so 1.25 MW-miles become (5 + 13) / 8. */
  @Test
  void rowsWithNoCircuitTakeParallelLinesInOrder() throws IOException {
    files.edit(Triangle.CASE, "3 4 0 0.1", "4 3 0 0.1 0 0 0 0 0 0 1 -360 360;\n3 4 0 0.1");
    files.edit(Triangle.MILES, "3,4,5\n", "3,4,5\n3,4,13\n");
    assertThat(csv()).contains("impact,1>2,2,15.166667\n");
    files.with(Triangle.UPGRADES, "upgrade,from,to\nSecond,3,4\n");
    assertFails("more than one branch joins buses 3 and 4", "1 or 2");
  }

  /** The cooperative's load is at bus 4 alone, so all of its 1 MW crosses the 5 miles of 3-4. */
  @Test
  void ownersShareBranchesAndLoads() throws IOException {
    files.with(
        "owners.csv",
        "kind,from,to,owner,share\nbranch,4,3,Co-op,60%\nbranch,3,4,2,0.4\nload,4,,Co-op,100%\n");
    owners = Optional.of(file("owners.csv"));

    assertThat(csv()).contains("impact,1>Co-op,2,14.916667\nimpact,1>Co-op,Co-op,3.000000\n");
  }

  @Test
  void reportsTheMistakesInEveryTable() throws IOException {
    files
        .with(
            "owners.csv",
            "kind,from,to,owner,share\nbranch,1,2,A,60%\nbranch,2,1,B,30%\ngenerator,2,,A,100\n")
        .with(
            Triangle.MILES,
            "from,to,circuit,miles\n1,9,,1\n1,4,,1\n1,2,2,1\n1,3,,-1\n2,3,,1\n3,2,,1\n3,4,,\n")
        .with(Triangle.UPGRADES, "project,from,to\nA,1,3\n");
    owners = Optional.of(file("owners.csv"));

    assertFails(
        "owners.csv:2:5: the shares of the branch from 1 to 2 add up to 90%, not 100%",
        "the shares of the generator at bus 2 add up to 10000%",
        "miles.csv:2:2: there is no bus 9",
        "no branch joins buses 1 and 4",
        "no circuit 2 joins buses 1 and 2",
        "\"miles\" cannot be negative",
        "this branch has a row already",
        "this row has no \"miles\"",
        "this table has no column \"upgrade\"");
  }

  @Test
  void anIslandBalancesItselfAndTakesNoPartInTransactions() throws IOException {
    files.edit(Triangle.CASE, "3 4 0 0.1 0 0 0 0 0 0 1", "3 4 0 0.1 0 0 0 0 0 0 0");
    assertThat(flows(new Problems()))
        .endsWith("1,2,1,10.000000\n3,1,1,-50.000000\n2,3,1,40.000000\n3,4,1,0.000000\n");

    assertThat(warnings()).contains("bus 4 is in an island", "the largest generator, at bus 4");
    assertThat(csv()).contains("impact,1>2,2,12.916667\n").doesNotContain("2>1");
  }

  @Test
  void reactancesThatCancelAreAnError() throws IOException {
    files.edit(Triangle.CASE, "3 4 0 0.1", "3 4 0 -0.1 0 0 0 0 0 0 1 -360 360;\n3 4 0 0.1");
    assertThatThrownBy(() -> flows(new Problems()))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("the power flow has no solution");
  }

  private void assertFails(String... messages) {
    assertThatThrownBy(this::csv).isInstanceOf(ProblemException.class);
    assertThat(Reported.errors(triangle()::csv)).contains(messages);
  }

  private String csv() {
    return triangle().csv(new Problems());
  }

  private String warnings() {
    return Reported.warnings(triangle()::csv);
  }

  private String flows(Problems problems) {
    return MwMileListing.flows(file(Triangle.CASE), problems);
  }

  private MwMileListing triangle() {
    return listing(file(Triangle.CASE), file(Triangle.MILES), file(Triangle.UPGRADES));
  }

  private MwMileListing listing(Path network, Path miles, Path upgrades) {
    return new MwMileListing(
        network,
        Optional.of(miles),
        owners,
        Optional.of(upgrades),
        sellers,
        signed,
        withoutOwnMiles,
        false);
  }

  private Path file(String name) {
    return files.folder().resolve(name);
  }

  private static Path grid(String name) {
    return Environment.shared("reference/public/grid/" + name);
  }

  /** Each row's last cell, under the cells before it. */
  private static Map<String, Double> values(String csv) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String row : csv.lines().skip(1).toList()) {
      int last = row.lastIndexOf(',');
      values.put(row.substring(0, last), Double.valueOf(row.substring(last + 1)));
    }
    return values;
  }
}
