package org.ratebook.source.network.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.cases.MatlabScanner.Statement;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;

/** Reads a MATPOWER case. Columns are those of the MATPOWER User's Manual, Appendix B. */
final class MatpowerReader {
  /** Version 1 of the format has the same names without "mpc.". */
  private static final Pattern DATA =
      Pattern.compile("(?:\\w+\\.)?(baseMVA|bus|gen|branch|dcline|bus_name)\\b(.*)");

  private static final Pattern CODE = Pattern.compile("mpc|(?:if|for|while|switch)\\b.*");

  private final Map<String, Statement> data;
  private final Problems problems;
  private final NetworkBuilder network;
  private final Map<String, Integer> circuits = new HashMap<>();
  private final Map<Integer, Integer> units = new HashMap<>();

  private MatpowerReader(String file, Map<String, Statement> data, Problems problems) {
    this.data = data;
    this.network =
        new NetworkBuilder(file, baseMva(Objects.requireNonNull(data.get("baseMVA"))), problems);
    this.problems = problems;
  }

  static Network read(SourceFile file, Problems problems) {
    Map<String, Statement> data = dataIn(file, problems);
    List<String> missing =
        Stream.of("baseMVA", "bus", "gen", "branch")
            .filter(name -> !data.containsKey(name))
            .map(name -> "mpc." + name)
            .toList();
    if (!missing.isEmpty()) {
      throw new ProblemException(
          Place.of(file.name(), (int) file.text().lines().count(), 0),
          "the case ends without " + String.join(", ", missing),
          "Get a complete copy of the file, as MATPOWER's savecase writes it.");
    }
    return new MatpowerReader(file.name(), data, problems).network();
  }

  private static Map<String, Statement> dataIn(SourceFile file, Problems problems) {
    Map<String, Statement> data = new HashMap<>();
    for (Statement statement : new MatlabScanner(file).statements()) {
      Matcher name = DATA.matcher(statement.target());
      boolean isData = name.matches();
      if (isData && name.group(2).isEmpty() && statement.literal()) {
        data.put(name.group(1), statement);
      } else if (isData || CODE.matcher(statement.target()).matches()) {
        problems.error(
            statement.place(),
            "this is MATLAB code that may change the case, and code is not run",
            "Load the case in MATPOWER and write it out with savecase, which leaves only numbers.");
      }
    }
    return data;
  }

  private static double baseMva(Statement base) {
    if (base.rows().isEmpty()) {
      throw new ProblemException(base.place(), "baseMVA has no value", "Enter it; 100 is usual.");
    }
    return base.rows().get(0).positive(0, "baseMVA", 0);
  }

  private Network network() {
    List<CaseRecord> buses = matrix("bus");
    List<CaseRecord> names = busNames(buses.size());
    for (int index = 0; index < buses.size(); index++) {
      CaseRecord row = buses.get(index);
      String name = names.isEmpty() ? "" : names.get(index).text(0);
      problems.run(() -> bus(row, name));
    }
    network.closeBuses();
    matrix("gen").forEach(row -> problems.run(() -> generator(row)));
    matrix("branch").forEach(row -> problems.run(() -> branch(row)));
    matrix("dcline").forEach(row -> problems.run(() -> dcLine(row)));
    return network.build();
  }

  private List<CaseRecord> busNames(int buses) {
    Statement names = data.get("bus_name");
    if (names == null) {
      return List.of();
    }
    if (names.rows().size() != buses) {
      problems.warning(
          names.place(),
          "there are " + names.rows().size() + " names for " + buses + " buses, so none is used",
          "Give each bus one name, on a row of its own.");
      return List.of();
    }
    return names.rows();
  }

  /** A row of another width has lost or gained a value, and the rest would be misread. */
  private List<CaseRecord> matrix(String name) {
    Statement matrix = data.get(name);
    List<CaseRecord> rows = matrix == null ? List.of() : matrix.rows();
    for (CaseRecord row : rows) {
      if (row.size() != rows.get(0).size()) {
        throw new ProblemException(
            row.place(),
            "this row of mpc.%s has %s values, but the first has %s"
                .formatted(name, row.size(), rows.get(0).size()),
            "Give every row the same columns.");
      }
    }
    return rows;
  }

  private void bus(CaseRecord row, String name) {
    Bus.Kind kind = NetworkBuilder.busKind(row.code(1, "BUS_TYPE", 1, 4, 0));
    Bus bus = new Bus(row.whole(0, "BUS_I"), name, kind, row.whole(6, "BUS_AREA"), row.place());
    network.add(bus);
    double mw = row.number(2, "PD");
    if (mw != 0) {
      boolean live = network.live(true, row.place(), bus);
      network.add(new Load(bus.number(), "1", mw, bus.area(), live, List.of(), row.place()));
    }
    network.shunt(bus, row.number(4, "GS"), row.place());
  }

  private void generator(CaseRecord row) {
    Bus bus = network.bus(row, 0, "GEN_BUS");
    network.add(
        new Generator(
            bus.number(),
            units.merge(bus.number(), 1, Integer::sum).toString(),
            row.number(1, "PG"),
            row.text(8).equalsIgnoreCase("Inf") ? Double.POSITIVE_INFINITY : row.number(8, "PMAX"),
            row.number(6, "MBASE") == 0 ? network.baseMva() : row.positive(6, "MBASE", 0),
            network.live(row.number(7, "GEN_STATUS") > 0, row.place(), bus),
            List.of(),
            row.place()));
  }

  private void branch(CaseRecord row) {
    Bus from = network.bus(row, 0, "F_BUS");
    Bus to = network.bus(row, 1, "T_BUS");
    boolean hasTap = row.number(8, "TAP") != 0;
    double shift = row.number(9, "SHIFT");
    boolean live = network.live(row.code(10, "BR_STATUS", 0, 1, -1) == 1, row.place(), from, to);
    String ends = NetworkBuilder.ends(from.number(), to.number());
    network.add(
        new Branch(
            from.number(),
            to.number(),
            circuits.merge(ends, 1, Integer::sum).toString(),
            hasTap || shift != 0 ? Branch.Kind.TRANSFORMER : Branch.Kind.LINE,
            network.usableReactance(row.number(3, "BR_X"), live, row.place()),
            hasTap ? row.positive(8, "TAP", 1) : 1,
            shift,
            live,
            OptionalDouble.empty(),
            List.of(),
            row.place()));
  }

  /** MATPOWER works out what arrives from the loss terms, whatever the PT column holds. */
  private void dcLine(CaseRecord row) {
    Bus from = network.bus(row, 0, "F_BUS");
    Bus to = network.bus(row, 1, "T_BUS");
    double sent = row.number(3, "PF");
    double lost = row.number(15, "LOSS0", 0) + row.number(16, "LOSS1", 0) * sent;
    if (row.number(2, "BR_STATUS") > 0) {
      network.dcLine(from, to, sent, sent - lost, row.place());
    }
  }
}
