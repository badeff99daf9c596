package org.ratebook.source.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ratebook.calc.model.DataTable;
import org.ratebook.config.NetworkSettings;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.source.network.flow.MwMiles;
import org.ratebook.source.network.flow.Zones;

/** The results that worksheets list under "data", each worked out when it is first asked for. */
public final class NetworkTables {

  private static final String PREFIX = NetworkSettings.KEY + "/";
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(?:csv|tsv|txt|xbrl|xml|xls[xm]?(?:#.*)?)");

  private final Optional<Fallible<NetworkSettings>> settings;
  private final Sources sources;
  private final Problems problems;
  private boolean solved;
  private final Map<String, Function<Node, ResultTable>> makers = new LinkedHashMap<>();
  private final Map<String, DataTable> made = new HashMap<>();

  public NetworkTables(
      Optional<Fallible<NetworkSettings>> settings, Sources sources, Problems problems) {
    this.settings = settings;
    this.sources = sources;
    this.problems = problems;
  }

  /** Reads and solves the cases, once, and reports whatever is wrong with them. */
  public void solve() {
    if (!solved) {
      solved = true;
      settings
          .flatMap(Fallible::value)
          .ifPresent(
              network -> problems.run(() -> offer(StudyReader.read(network, sources, problems))));
    }
  }

  /** Whether an item of a worksheet's "data" names one of these rather than a file. */
  public static boolean isNamedBy(Node item) {
    return item.text().startsWith(PREFIX) && !FILE.matcher(item.text()).matches();
  }

  public DataTable table(Node name) {
    if (settings.isEmpty()) {
      throw new ProblemException(
          name.place(),
          name.text() + " comes from a network, but filing.yaml does not describe one",
          "Add \"network:\" with its \"cases\".");
    }
    solve();
    if (makers.isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    Function<Node, ResultTable> maker = makers.get(name.text());
    if (maker == null) {
      throw new ProblemException(
          name.place(),
          "the network gives no table " + name.text(),
          Spelling.hint(name.text(), makers.keySet()));
    }
    return made.computeIfAbsent(name.text(), absent -> maker.apply(name).table());
  }

  private void offer(NetworkStudy read) {
    UpgradeTables upgrades = new UpgradeTables(read);
    makers.put(PREFIX + "benefits", upgrades::benefits);
    makers.put(PREFIX + "stated-shares", upgrades::statedShares);
    makers.put(PREFIX + "request-flows", upgrades::requestFlows);
    read.seasons().forEach((season, solved) -> offerImpacts(season, solved, read.zones()));
  }

  private void offerImpacts(String season, MwMiles solved, Zones zones) {
    ImpactTables impacts = new ImpactTables(solved, zones);
    makers.put(PREFIX + "impacts/" + season, impacts::byZone);
    makers.put(PREFIX + "owner-impacts/" + season, impacts::byOwner);
    String matrix = PREFIX + "matrix/" + season;
    makers.put(matrix, name -> impacts.matrix(name, owner -> true));
    for (String owner : zones.byOwner().keySet()) {
      makers.put(
          matrix + "/" + zones.ownership().nameOf(owner),
          name -> impacts.matrix(name, owner::equals));
    }
    for (String zone : zones.names()) {
      makers.put(
          matrix + "/" + zone,
          name -> impacts.matrix(name, owner -> zone.equals(zones.byOwner().get(owner))));
    }
  }
}
