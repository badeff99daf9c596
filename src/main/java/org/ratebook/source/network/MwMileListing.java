package org.ratebook.source.network;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.cases.NetworkReader;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.DcFlow;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Network;
import org.ratebook.source.network.flow.Ownership;
import org.ratebook.source.network.flow.TransactionEnd.Zone;
import org.ratebook.source.network.flow.Upgrade;
import org.ratebook.source.network.flow.Zones;

/**
 * The MW-miles of one network case, outside any filing. Zones go by their numbers.
 *
 * @param sellers the zones that sell, or none for all that own a generator
 * @param byArea whether to disregard the owners in the case
 */
public record MwMileListing(
    Path network,
    Optional<Path> miles,
    Optional<Path> owners,
    Optional<Path> upgrades,
    List<String> sellers,
    boolean signed,
    boolean withoutOwnMiles,
    boolean byArea) {

  /** Each branch's flow as CSV, in the order of the case. */
  public static String flows(Path file, Problems problems) {
    Network network = NetworkReader.read(SourceFile.read(file), problems);
    problems.throwIfErrors();
    double[] mw = new DcFlow(network, problems).flows();
    List<List<String>> rows = new ArrayList<>();
    for (Branch branch : network.branches()) {
      String from = Integer.toString(branch.from());
      String to = Integer.toString(branch.to());
      rows.add(List.of(from, to, branch.circuit(), MwMiles.printed(mw[rows.size()])));
    }
    return Csv.write(List.of("from", "to", "circuit", "mw"), rows.stream());
  }

  /** Each sale's impact on each zone, and then each upgrade's benefit to it, as CSV. */
  public String csv(Problems problems) {
    Network grid = NetworkReader.read(SourceFile.read(network), problems);
    CaseTables tables = new CaseTables(List.of(grid));
    Ownership ownership = new Ownership(List.of(grid), byArea);
    owners.ifPresent(file -> problems.run(() -> tables.owners(TableFile.at(file), ownership)));
    Map<Branch, Double> lengths = read(miles, tables::miles, problems).orElse(Map.of());
    List<Upgrade> projects = read(upgrades, tables::upgrades, problems).orElse(List.of());
    problems.throwIfErrors();
    Zones zones = Zones.numbered(ownership);
    List<Zone> selling =
        sellers.stream()
            .map(ownership::identify)
            .distinct()
            .map(zone -> new Zone(zone, Place.of("--seller")))
            .toList();
    MwMiles.Settings choices = new MwMiles.Settings(signed, withoutOwnMiles, selling);
    MwMiles solved = new MwMiles(grid, lengths, zones, choices, problems);
    List<List<String>> rows = new ArrayList<>();
    for (MwMiles.Impact impact : problems.attempt(solved::impacts).orElse(List.of())) {
      rows.addAll(rows("impact", impact.seller() + ">" + impact.buyer(), impact.byOwner()));
    }
    for (Upgrade upgrade : projects.stream().sorted(Comparator.comparing(Upgrade::name)).toList()) {
      problems.run(
          () -> rows.addAll(rows("benefit", upgrade.name(), benefits(solved, upgrade, problems))));
    }
    problems.throwIfErrors();
    return Csv.write(List.of("kind", "subject", "zone", "mw_miles"), rows.stream());
  }

  private static Map<String, Double> benefits(MwMiles solved, Upgrade upgrade, Problems problems) {
    String hint =
        "Its cost needs a stated allocation, which a filing gives under \"stated_shares\".";
    String rest = " To list the rest, take it out of this table.";
    Map<String, Double> benefits =
        solved.benefits(upgrade).orElseThrow(() -> solved.splitBy(upgrade, hint + rest));
    if (benefits.values().stream()
        .allMatch(amount -> new BigDecimal(MwMiles.printed(amount)).signum() <= 0)) {
      problems.warning(upgrade.place(), "upgrade " + upgrade.name() + " benefits no zone", hint);
    }
    return benefits;
  }

  private static List<List<String>> rows(String kind, String subject, Map<String, Double> byZone) {
    return byZone.entrySet().stream()
        .map(zone -> List.of(kind, subject, zone.getKey(), MwMiles.printed(zone.getValue())))
        .toList();
  }

  private static <T> Optional<T> read(
      Optional<Path> file, Function<TableFile, T> reading, Problems problems) {
    return file.flatMap(path -> problems.attempt(() -> reading.apply(TableFile.at(path))));
  }
}
