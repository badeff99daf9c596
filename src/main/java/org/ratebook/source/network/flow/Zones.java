package org.ratebook.source.network.flow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.problem.Place;
import org.ratebook.problem.Spelling;

/**
 * The zone of each owner.
 *
 * @param byOwner in the order in which results are listed
 */
public record Zones(Ownership ownership, Map<String, String> byOwner) {

  /** Every owner or area as a zone by itself, under its number. */
  public static Zones numbered(Ownership ownership) {
    Map<String, String> byOwner = new LinkedHashMap<>();
    ownership.owners().forEach(owner -> byOwner.put(owner, owner));
    return new Zones(ownership, byOwner);
  }

  public List<String> names() {
    return byOwner.values().stream().distinct().toList();
  }

  /** The name of a zone, which must be one. */
  public String require(String zone, Place place) {
    if (!byOwner.containsValue(zone)) {
      throw Spelling.unknown("zone", zone, names(), place);
    }
    return zone;
  }

  /** Adds up the amounts of each zone's owners. */
  public Map<String, Double> total(Map<String, Double> ofOwners) {
    Map<String, Double> totals = new LinkedHashMap<>();
    ofOwners.forEach((owner, amount) -> totals.merge(zoneOf(owner), amount, Double::sum));
    return totals;
  }

  String zoneOf(String owner) {
    return Objects.requireNonNull(byOwner.get(owner));
  }
}
