package org.ratebook.source.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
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

/**
 * The tables of power flow results that worksheets list under "data", each worked out when it is
 * first asked for.
 */
public final class NetworkTables {

  private static final String PREFIX = NetworkSettings.KEY + "/";
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(?:csv|tsv|txt|xbrl|xml|xls[xm]?(?:#.*)?)");

  private final Optional<Fallible<NetworkSettings>> settings;
  private final Sources sources;
  private final Problems problems;
  private boolean solved;
  private final Map<String, Function<Node, ResultTable>> builders = new LinkedHashMap<>();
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
      settings.flatMap(Fallible::value).ifPresent(network -> problems.run(() -> register(network)));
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
    if (builders.isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    String wanted = name.text();
    Spelling.require(
        wanted, builders.keySet(), name.place(), "the network gives no table " + wanted);
    Function<Node, ResultTable> builder = Objects.requireNonNull(builders.get(wanted));
    return made.computeIfAbsent(wanted, absent -> builder.apply(name).table());
  }

  private void register(NetworkSettings network) {
    NetworkStudy read = StudyReader.read(network, sources, problems);

    builders.put(PREFIX + "benefits", read::benefits);
    builders.put(PREFIX + "stated-shares", read::statedShares);
    builders.put(PREFIX + "request-flows", read::requestFlows);
    read.seasons().forEach((season, solved) -> registerImpacts(season, solved, read.zones()));
  }

  private void registerImpacts(String season, MwMiles solved, Zones zones) {
    ImpactTables impacts = new ImpactTables(solved, zones);
    builders.put(PREFIX + "impacts/" + season, impacts::byZone);
    builders.put(PREFIX + "owner-impacts/" + season, impacts::byOwner);
    String matrix = PREFIX + "matrix/" + season;
    builders.put(matrix, name -> impacts.matrix(name, owner -> true));
    for (String owner : zones.byOwner().keySet()) {
      builders.put(
          matrix + "/" + zones.ownership().nameOf(owner),
          name -> impacts.matrix(name, owner::equals));
    }
    for (String zone : zones.names()) {
      builders.put(
          matrix + "/" + zone,
          name -> impacts.matrix(name, owner -> zone.equals(zones.byOwner().get(owner))));
    }
  }
}
