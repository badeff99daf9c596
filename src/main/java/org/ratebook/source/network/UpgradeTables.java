package org.ratebook.source.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.NetworkStudy.StatedShares;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Upgrade;

/** Builds the tables of each upgrade's benefits and request flows, in the planning season. */
record UpgradeTables(NetworkStudy study) {
  private static final String UPGRADE = "upgrade";

  ResultTable benefits(Node name) {
    ResultTable table =
        new ResultTable(name.text(), UPGRADE, ResultTable.ZONE, ResultTable.MW_MILES);
    Problems.checkEach(upgrades(name), upgrade -> addBenefits(upgrade, table));
    return table;
  }

  private void addBenefits(Upgrade upgrade, ResultTable table) {
    MwMiles planning = study.planning();
    Optional<Map<String, Double>> benefits = planning.benefits(upgrade);
    if (benefits.isPresent()) {
      for (Map.Entry<String, Double> zone : benefits.get().entrySet()) {
        String amount = MwMiles.printed(zone.getValue());
        table.add(upgrade.place(), upgrade.name(), zone.getKey(), amount, planningSource());
      }
    } else if (study.stated().containsKey(upgrade.name())) {
      String why = "Not worked out, since removing " + upgrade.name() + " splits the network";
      for (String zone : study.zones().names()) {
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
      StatedShares stated = study.stated().getOrDefault(upgrade.name(), none);
      for (String zone : study.zones().names()) {
        DataTable.Cell share =
            stated.byZone().getOrDefault(zone, new DataTable.Cell("0", stated.place()));
        table.add(share.place(), upgrade.name(), zone, share.text(), stated.reason());
      }
    }
    return table;
  }

  ResultTable requestFlows(Node name) {
    ResultTable table = new ResultTable(name.text(), "request", UPGRADE, "mw");
    List<Upgrade> upgrades = upgrades(name);
    Problems.checkEach(
        study.requests().orElseThrow(() -> needs(name, "requests")),
        request -> {
          List<Double> responses =
              study.planning().responses(request.seller(), request.buyer(), upgrades);
          for (int each = 0; each < responses.size(); each++) {
            String mw = MwMiles.printed(request.mw() * responses.get(each));
            String upgrade = upgrades.get(each).name();
            table.add(request.place(), request.name(), upgrade, mw, planningSource());
          }
        });
    return table;
  }

  private List<Upgrade> upgrades(Node name) {
    return study.upgrades().orElseThrow(() -> needs(name, "upgrades"));
  }

  private static ProblemException needs(Node name, String key) {
    return new ProblemException(
        name.place(),
        name.text() + " needs a table of " + key,
        "Under \"network\", add \"" + key + ":\" with the name of its file.");
  }

  private String planningSource() {
    return "DC power flow on " + study.planning().file().replaceFirst("^data/", "");
  }
}
