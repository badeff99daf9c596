package org.ratebook.source.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Upgrade;
import org.ratebook.source.network.flow.Zones;

/**
 * What filing.yaml says under "network", with each season's case solved.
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

  /** One upgrade's shares by zone, as they were typed. */
  record StatedShares(Map<String, DataTable.Cell> byZone, String reason, Place place) {}
}
