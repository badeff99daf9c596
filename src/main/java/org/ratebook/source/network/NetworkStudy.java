package org.ratebook.source.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Upgrade;
import org.ratebook.source.network.flow.Zones;

/**
 * What filing.yaml says under "network", with each season's case solved. It gives the tables of
 * each upgrade's benefits, stated shares and request flows.
 *
 * @param planning the season in which upgrades are studied
 * @param stated allocations that are given and not worked out, by upgrade
 */
record NetworkStudy(
    Map<String, MwMiles> seasons,
    MwMiles planning,
    Zones zones,
    Optional<List<Upgrade>> upgrades,
    Optional<List<CaseTables.Request>> requests,
    Map<String, StatedShares> stated) {
  private static final String UPGRADE = "upgrade";

  /** One upgrade's shares by zone, as they were typed. */
  record StatedShares(Map<String, DataTable.Cell> byZone, String reason, Place place) {}

  ResultTable benefits(Node name) {
    ResultTable table =
        new ResultTable(name.text(), UPGRADE, ResultTable.ZONE, ResultTable.MW_MILES);
    Problems.checkEach(upgrades(name), upgrade -> addBenefits(upgrade, table));
    return table;
  }

  private void addBenefits(Upgrade upgrade, ResultTable table) {
    Optional<Map<String, Double>> benefits = planning.benefits(upgrade);
    if (benefits.isPresent()) {
      for (Map.Entry<String, Double> zone : benefits.get().entrySet()) {
        String amount = MwMiles.printed(zone.getValue());
        table.add(upgrade.place(), upgrade.name(), zone.getKey(), amount, planningSource());
      }
    } else if (stated.containsKey(upgrade.name())) {
      String why = "Not worked out, since removing " + upgrade.name() + " splits the network";
      for (String zone : zones.names()) {
        table.add(upgrade.place(), upgrade.name(), zone, "0", why);
      }
    } else {
      throw planning.splitBy(
          upgrade,
          "State its allocation in filing.yaml: under \"network\", list it in \"stated_shares\""
              + " with its \"shares\" and \"reason\".");
    }
  }

  ResultTable statedShares(Node name) {
    ResultTable table = new ResultTable(name.text(), UPGRADE, ResultTable.ZONE, "stated_share");
    for (Upgrade upgrade : upgrades(name)) {
      StatedShares none = new StatedShares(Map.of(), "None stated", upgrade.place());
      StatedShares shares = stated.getOrDefault(upgrade.name(), none);
      for (String zone : zones.names()) {
        DataTable.Cell share =
            shares.byZone().getOrDefault(zone, new DataTable.Cell("0", shares.place()));
        table.add(share.place(), upgrade.name(), zone, share.text(), shares.reason());
      }
    }
    return table;
  }

  ResultTable requestFlows(Node name) {
    ResultTable table = new ResultTable(name.text(), "request", UPGRADE, "mw");
    List<Upgrade> studied = upgrades(name);
    Problems.checkEach(
        requests.orElseThrow(() -> needs(name, "requests")),
        request -> {
          List<Double> responses = planning.responses(request.seller(), request.buyer(), studied);
          for (int each = 0; each < responses.size(); each++) {
            String mw = MwMiles.printed(request.mw() * responses.get(each));
            String upgrade = studied.get(each).name();
            table.add(request.place(), request.name(), upgrade, mw, planningSource());
          }
        });
    return table;
  }

  private List<Upgrade> upgrades(Node name) {
    return upgrades.orElseThrow(() -> needs(name, "upgrades"));
  }

  private static ProblemException needs(Node name, String key) {
    return new ProblemException(
        name.place(),
        name.text() + " needs a table of " + key,
        "Under \"network\", add \"" + key + ":\" with the name of its file.");
  }

  private String planningSource() {
    return "DC power flow on " + planning.file().replaceFirst("^data/", "");
  }
}
