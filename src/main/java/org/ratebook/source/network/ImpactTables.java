package org.ratebook.source.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Zones;

/** The MW-mile impacts of one season's paths, which are worked out once for all its tables. */
final class ImpactTables {
  private static final String SOURCE = "DC power flow";

  private final MwMiles solved;
  private final Zones zones;
  private @Nullable List<MwMiles.Impact> impacts;

  ImpactTables(MwMiles solved, Zones zones) {
    this.solved = solved;
    this.zones = zones;
  }

  ResultTable byZone(Node name) {
    return byPath(name, ResultTable.ZONE, impact -> zones.total(impact.byOwner()));
  }

  ResultTable byOwner(Node name) {
    return byPath(name, "owner", this::byOwnersName);
  }

  private Map<String, Double> byOwnersName(MwMiles.Impact impact) {
    Map<String, Double> named = new LinkedHashMap<>();
    impact.byOwner().forEach((owner, amount) -> named.put(zones.ownership().nameOf(owner), amount));
    return named;
  }

  private ResultTable byPath(
      Node name, String axis, Function<MwMiles.Impact, Map<String, Double>> amounts) {
    ResultTable table = new ResultTable(name.text(), "path", axis, ResultTable.MW_MILES);
    Place file = Place.of(solved.file());
    for (MwMiles.Impact impact : impacts()) {
      String path = impact.seller() + " to " + impact.buyer();
      amounts
          .apply(impact)
          .forEach((key, amount) -> table.add(file, path, key, MwMiles.printed(amount), SOURCE));
    }
    return table;
  }

  ResultTable matrix(Node name, Predicate<String> owners) {
    ResultTable table = new ResultTable(name.text(), "seller", "buyer", ResultTable.MW_MILES);
    Place file = Place.of(solved.file());
    for (MwMiles.Impact impact : impacts()) {
      double amount =
          impact.byOwner().entrySet().stream()
              .filter(each -> owners.test(each.getKey()))
              .mapToDouble(Map.Entry::getValue)
              .sum();
      table.add(file, impact.seller(), impact.buyer(), MwMiles.printed(amount), SOURCE);
    }
    return table;
  }

  private List<MwMiles.Impact> impacts() {
    if (impacts == null) {
      impacts = solved.impacts();
    }
    return impacts;
  }
}
