package org.ratebook.source.network;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.config.NetworkSettings;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.source.network.NetworkStudy.StatedShares;
import org.ratebook.source.network.cases.NetworkReader;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Network;
import org.ratebook.source.network.flow.Ownership;
import org.ratebook.source.network.flow.TransactionEnd.Zone;
import org.ratebook.source.network.flow.Upgrade;
import org.ratebook.source.network.flow.Zones;

/** Reads what filing.yaml says under "network", and the files that it names. */
final class StudyReader {
  /** Attachment S, section 4. */
  private static final String PLANNING_SEASON = "summer";

  private final NetworkSettings settings;
  private final Sources sources;
  private final Problems problems = new Problems();

  private StudyReader(NetworkSettings settings, Sources sources) {
    this.settings = settings;
    this.sources = sources;
  }

  static NetworkStudy read(NetworkSettings settings, Sources sources, Problems found) {
    StudyReader reader = new StudyReader(settings, sources);
    try {
      return reader.study();
    } finally {
      reader.problems.all().forEach(found::add);
      reader.problems.notes().forEach(found::note);
    }
  }

  private NetworkStudy study() {
    Optional<List<CaseTables.Request>> requests = table(settings.requests(), CaseTables::requests);
    Map<String, Network> cases = cases();
    String planning =
        cases.containsKey(PLANNING_SEASON) ? PLANNING_SEASON : cases.keySet().iterator().next();
    CaseTables tables = new CaseTables(cases.values());
    Map<Branch, Double> miles = table(settings.miles(), tables::miles).orElse(Map.of());
    List<Network> planned = List.of(requireNonNull(cases.get(planning)));
    Optional<List<Upgrade>> upgrades =
        table(settings.upgrades(), file -> new CaseTables(planned).upgrades(file));
    Ownership ownership =
        new Ownership(cases.values(), settings.ownership() == NetworkSettings.Owners.AREAS);
    settings
        .owners()
        .ifPresent(name -> problems.run(() -> tables.owners(tableFile(name), ownership)));
    problems.throwIfErrors();
    Zones zones = zones(ownership);
    MwMiles.Settings choices =
        new MwMiles.Settings(
            settings.impacts() == NetworkSettings.Impacts.SIGNED,
            settings.ownMiles() == NetworkSettings.OwnMiles.EXCLUDED,
            sellers(zones));
    Map<String, StatedShares> stated = new HashMap<>();
    List<Upgrade> known = upgrades.orElse(List.of());
    for (Node.Scalar name : settings.statedShares().keySet()) {
      problems.run(() -> stated.put(name.text(), stated(name, known, zones)));
    }
    Map<String, MwMiles> seasons = new LinkedHashMap<>();
    cases.forEach(
        (season, network) ->
            problems.run(
                () -> seasons.put(season, new MwMiles(network, miles, zones, choices, problems))));
    problems.throwIfErrors();
    return new NetworkStudy(
        seasons, requireNonNull(seasons.get(planning)), zones, upgrades, requests, stated);
  }

  private Map<String, Network> cases() {
    Node node = settings.cases();
    if (!(node instanceof Mapping seasons) || seasons.fields().isEmpty()) {
      throw new ProblemException(
          node.place(),
          "each case needs the name of its season",
          "Below \"cases:\", write a line such as \"summer: summer.raw\".");
    }
    Map<String, Network> cases = new LinkedHashMap<>();
    for (Mapping.Field season : seasons.fields()) {
      problems.run(
          () -> cases.put(season.key().text(), NetworkReader.read(file(season.value()), problems)));
    }
    if (cases.size() < seasons.fields().size()) {
      throw ProblemException.alreadyReported();
    }
    return cases;
  }

  private Zones zones(Ownership ownership) {
    List<String> owners = ownership.owners();
    Map<String, String> byOwner = new LinkedHashMap<>();
    for (Map.Entry<Node.Scalar, List<Node.Scalar>> zone : settings.zones().entrySet()) {
      if (zone.getValue().isEmpty()) {
        problems.error(
            zone.getKey().place(),
            "zone " + zone.getKey().text() + " has no owner or area",
            "List them, as in [1, 2].");
      }
      for (Node member : zone.getValue()) {
        String owner = ownership.identify(member.text());
        if (!owners.contains(owner)) {
          problems.error(
              member.place(),
              "no owner or area \"" + member.text() + "\" has any part of the network",
              Spelling.hint(member.text(), owners.stream().map(ownership::nameOf).toList()));
        } else if (byOwner.putIfAbsent(owner, zone.getKey().text()) != null) {
          problems.error(
              member.place(),
              member.text() + " is in zone " + byOwner.get(owner) + " already",
              "List each owner or area once.");
        }
      }
    }
    owners.forEach(owner -> byOwner.putIfAbsent(owner, ownership.nameOf(owner)));
    return new Zones(ownership, byOwner);
  }

  private List<Zone> sellers(Zones zones) {
    Map<String, Zone> sellers = new LinkedHashMap<>();
    for (Node seller : settings.sellers()) {
      Zone zone = new Zone(seller.text(), seller.place());
      problems.run(() -> sellers.put(zones.require(zone.name(), zone.place()), zone));
    }
    return List.copyOf(sellers.values());
  }

  private StatedShares stated(Node.Scalar name, List<Upgrade> upgrades, Zones zones) {
    NetworkSettings.StatedShares statement =
        requireNonNull(settings.statedShares().get(name)).require();
    List<String> names = upgrades.stream().map(Upgrade::name).toList();
    Spelling.require(
        name.text(), names, name.place(), "the table of upgrades has no \"" + name.text() + "\"");
    Map<String, DataTable.Cell> byZone = new HashMap<>();
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<Node.Scalar, Node.Scalar> zone : statement.shares().entrySet()) {
      Node value = zone.getValue();
      BigDecimal share = ValueParser.number(value.text(), value.place());
      if (share.signum() < 0) {
        throw new ProblemException(value.place(), "a share cannot be negative", "Write 0 or more.");
      }
      sum = sum.add(share);
      byZone.put(
          zones.require(zone.getKey().text(), zone.getKey().place()),
          new DataTable.Cell(value.text(), value.place()));
    }
    CaseTables.requireWhole(sum, name.place(), "upgrade " + name.text());
    return new StatedShares(byZone, statement.reason(), name.place());
  }

  private <T> Optional<T> table(Optional<Node.Scalar> named, Function<TableFile, T> reading) {
    return named.flatMap(name -> problems.attempt(() -> reading.apply(tableFile(name))));
  }

  private TableFile tableFile(Node name) {
    return TableFile.named(name.fileIn("data"), name.place(), sources);
  }

  private SourceFile file(Node name) {
    return sources.require(name.fileIn("data"), name.place());
  }
}
