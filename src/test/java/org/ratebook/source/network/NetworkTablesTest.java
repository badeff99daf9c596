package org.ratebook.source.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.SmallFiling;

/** The "network" of filing.yaml, on the network that {@link Triangle} describes. */
class NetworkTablesTest {
  private static final String YAML = "filing.yaml";

  private SmallFiling filing;

  @BeforeEach
  void describeNetwork(@TempDir Path folder) throws IOException {
    filing =
        Triangle.in(folder)
            .with(
                "data/requests.csv",
                "request,seller,buyer,mw\nR1,North,South,120\nR2,bus 3,bus 1,30\n")
            .edit(
                YAML,
                "worksheets:\n",
                """
                network:
                  cases:
                    summer: summer.m
                  miles: miles.csv
                  upgrades: upgrades.csv
                  requests: requests.csv
                  zones:
                    North: [1]
                    South: [2]
                worksheets:
                """);
  }

  @Test
  void benefitsReachAWorksheetWithTheirSource() throws IOException {
    read("benefits", "upgrade, zone", "mw_miles");
    assertThat(filing.figures()).contains("Direct/North,1050\n", "Direct/South,350\n");
    assertThat(filing.explain("study.mw_miles[Direct/North]"))
        .contains("data/upgrades.csv:2", "DC power flow on summer.m");
  }

  /** The case writes the upgrade from 3 to 1, against its flow. */
  @Test
  void aRequestsFlowIsPositiveAlongTheCasesFlow() throws IOException {
    read("request-flows", "request, upgrade", "mw");
    assertThat(filing.figures()).contains("R1/Direct,50\n", "R2/Direct,-20\n");
  }

  @Test
  void aRequestNamesZonesAndBusesThatExist() throws IOException {
    read("request-flows", "request, upgrade", "mw");
    filing.with(
        "data/requests.csv",
        "request,seller,buyer,mw\nA,Nort,South,1\nB,bus 9,South,1\nC,South,North,1\n");
    assertThat(filing.problems())
        .contains(
            "requests.csv:2:2: there is no zone \"Nort\"",
            "there is no bus 9",
            "zone North cannot buy");
  }

  /** With no load at bus 4 in winter, bus 3 takes the whole sale. */
  @Test
  void eachSeasonHasItsOwnImpacts() throws IOException {
    String summer = Files.readString(filing.folder().resolve(Triangle.CASE));
    filing
        .with("data/winter.m", summer.replace("4 2 30", "4 2 0"))
        .edit(YAML, "summer: summer.m", "summer: summer.m\n    winter: winter.m");
    read("impacts/summer", "path, zone", "mw_miles");
    assertThat(filing.figures()).contains("North to South/South,14.166667\n");
    filing.edit(YAML, "impacts/summer", "impacts/winter");
    assertThat(filing.figures()).contains("North to South/South,12.916667\n");
  }

  @Test
  void aZoneAddsUpItsOwnersMatrices() throws IOException {
    filing
        .with("data/owners.csv", "kind,from,to,owner,share\nbranch,3,4,Co-op,100%\n")
        .edit(YAML, "South: [2]", "South: [2, Co-op]\n  owners: owners.csv");
    read("matrix/summer/South", "seller, buyer", "mw_miles");
    assertThat(filing.figures()).contains("North/South,14.166667\n");
    filing.edit(YAML, "summer/South", "summer/Co-op");
    assertThat(filing.figures()).contains("North/South,1.25\n");
    filing.edit(YAML, "summer/Co-op", "summer");
    assertThat(filing.figures()).contains("North/South,28.75\n");
  }

  @Test
  void anUpgradeThatSplitsTheNetworkNeedsStatedShares() throws IOException {
    filing.edit(Triangle.UPGRADES, "Direct,1,3\n", "Direct,1,3\nTap,3,4\n");
    read("benefits", "upgrade, zone", "mw_miles");
    assertThat(filing.problems())
        .contains("removing upgrade Tap splits the network", "stated_shares");
    filing.edit(
        YAML,
        "  zones:",
        "  stated_shares:\n    Tap: {shares: {South: 90%}, reason: Radial}\n  zones:");
    assertThat(filing.problems()).contains("the shares of upgrade Tap add up to 90%, not 100%");
    filing.edit(YAML, "90%", "100%");
    assertThat(filing.figures()).contains("Direct/South,350\n", "Tap/South,0\n");
    filing
        .edit(YAML, "network/benefits", "network/stated-shares")
        .edit("model/study.yaml", "mw_miles", "stated_share");
    assertThat(filing.figures()).contains("Direct/South,0\n", "Tap/North,0\n", "Tap/South,1\n");
  }

  @Test
  void misspellingsGetHints() throws IOException {
    read("benefit", "upgrade, zone", "mw_miles");
    assertThat(filing.problems())
        .contains("the network gives no table network/benefit", "\"network/benefits\"");
    filing.edit(YAML, "South: [2]", "South: [1, 7]");
    assertThat(filing.problems()).contains("1 is in zone North already", "no owner or area \"7\"");
  }

  private void read(String table, String axes, String input) throws IOException {
    filing
        .with(
            "model/study.yaml",
            "title: Study\nlines:\n  - {id: %s, label: Result, format: number, by: [%s], input: Power flow}\n"
                .formatted(input, axes))
        .edit(
            YAML,
            "worksheets:\n",
            "worksheets:\n  study:\n    model: study\n    data: [network/" + table + "]\n");
  }
}
