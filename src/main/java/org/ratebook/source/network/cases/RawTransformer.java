package org.ratebook.source.network.cases;

import static java.util.stream.Collectors.joining;
import static org.ratebook.source.network.cases.NetworkBuilder.LEAST_REACTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.OwnerShare;

/**
 * A RAW transformer: a heading, its impedances, and a line for each of two or three windings.
 *
 * <p>PSS/E puts the impedance between ideal transformers, one for each winding. A winding's nominal
 * voltage therefore enters its ratio, and never the impedance.
 */
final class RawTransformer {
  private static final List<String> PAIRS = List.of("1-2", "2-3", "3-1");

  /** The status that takes only that winding out of service. */
  private static final List<Integer> STATUS_WITHOUT_WINDING = List.of(4, 2, 3);

  private final CaseRecord heading;
  private final CaseRecord impedances;
  private final List<Winding> windings = new ArrayList<>();
  private final NetworkBuilder network;

  private record Winding(int number, RawBus at, CaseRecord fields) {}

  RawTransformer(List<CaseRecord> lines, RawEquipment equipment, NetworkBuilder network) {
    this.heading = lines.get(0);
    this.impedances = lines.get(1);
    this.network = network;
    for (int index = 0; index < lines.size() - 2; index++) {
      RawBus at = equipment.at(heading, index, "IJK".substring(index, index + 1));
      windings.add(new Winding(index + 1, at, lines.get(index + 2)));
    }
  }

  /** How many lines follow a transformer's first. */
  static int linesAfter(CaseRecord heading) {
    return heading.whole(2, "K", 0) == 0 ? 3 : 4;
  }

  void addToNetwork(int version, Problems problems) {
    List<Branch> branches = windings.size() == 2 ? List.of(twoWindings()) : threeWindings();
    int table = version == 35 ? 23 : version == 34 ? 22 : 13;
    for (int index = 0; index < branches.size(); index++) {
      network.add(branches.get(index));
      Winding winding = windings.get(index);
      int number = winding.fields().whole(table, "TAB" + winding.number(), 0);
      if (number != 0 && branches.get(index).inService()) {
        problems.warning(
            winding.fields().place(),
            "impedance correction table " + number + " is not applied to this transformer",
            "Enter the reactance as corrected for its ratio or angle, and set TAB%s to 0."
                .formatted(winding.number()));
      }
    }
    if (branches.get(0).inService()) {
      network.shunt(windings.get(0).at().bus(), noLoadLossMw(), heading.place());
    }
  }

  /** Moving the second ratio across to the first multiplies the impedance by its square. */
  private Branch twoWindings() {
    Winding first = windings.get(0);
    Winding second = windings.get(1);
    boolean live =
        network.live(
            heading.inService(11, "STAT"), heading.place(), first.at().bus(), second.at().bus());
    double ratio = ratio(second);
    double reactance =
        network.usableReactance(reactance(0) * ratio * ratio, live, impedances.place());
    return branch(
        first, second.at().bus(), Branch.Kind.TRANSFORMER, reactance, ratio(first) / ratio, live);
  }

  /** Each pair's reactance is the sum of its two legs of the star. A leg may be zero or less. */
  private List<Branch> threeWindings() {
    int status = heading.code(11, "STAT", 0, 4, 1);
    IntStream buses = windings.stream().mapToInt(winding -> winding.at().number()).sorted();
    String name = buses.mapToObj(String::valueOf).collect(joining("-")) + " circuit " + circuit();
    network.define("transformer " + name, heading.place());
    Bus star =
        network.addStarPoint(
            "star point of " + name, windings.get(0).at().bus().area(), heading.place());
    List<Branch> legs = new ArrayList<>();
    for (int index = 0; index < 3; index++) {
      Winding winding = windings.get(index);
      boolean on = status != 0 && status != STATUS_WITHOUT_WINDING.get(index);
      double leg = (reactance(index) + reactance((index + 2) % 3) - reactance((index + 1) % 3)) / 2;
      double reactance = Math.abs(leg) < LEAST_REACTANCE ? LEAST_REACTANCE : leg;
      boolean live = network.live(on, heading.place(), winding.at().bus());
      legs.add(branch(winding, star, Branch.Kind.WINDING, reactance, ratio(winding), live));
    }
    return legs;
  }

  private Branch branch(
      Winding from, Bus to, Branch.Kind kind, double reactance, double tap, boolean live) {
    List<OwnerShare> owners = windings.get(0).at().owners(heading, 12);
    return new Branch(
        from.at().number(),
        to.number(),
        circuit(),
        kind,
        reactance,
        tap,
        from.fields().number(2, "ANG" + from.number(), 0),
        live,
        OptionalDouble.empty(),
        owners,
        heading.place());
  }

  private String circuit() {
    return heading.text(3, "1");
  }

  /** Per unit of the bus's voltage. CW 2 is in kV, and CW 3 per unit of the winding's voltage. */
  private double ratio(Winding winding) {
    CaseRecord fields = winding.fields();
    String name = "WINDV" + winding.number();
    String nominal = "NOMV" + winding.number();
    int code = heading.code(4, "CW", 1, 3, 1);
    if (code == 2 && !fields.omits(0)) {
      return fields.positive(0, name, 0) / baseKv(winding);
    }
    if (code == 3 && fields.number(1, nominal, 0) != 0) {
      return fields.positive(0, name, 1) * fields.positive(1, nominal, 0) / baseKv(winding);
    }
    return fields.positive(0, name, 1);
  }

  private static double baseKv(Winding winding) {
    if (winding.at().baseKv() < 0.001) {
      throw new ProblemException(
          winding.fields().place(),
          "this winding's voltage is in kV, but bus %s has no base voltage"
              .formatted(winding.at().number()),
          "Enter BASKV for the bus, on line " + winding.at().bus().place().line() + ".");
    }
    return winding.at().baseKv();
  }

  /**
   * A pair of windings' reactance on the system base. CZ 2 is on the pair's own MVA base; so is CZ
   * 3, which gives the load loss in watts and the magnitude of the impedance.
   */
  private double reactance(int pair) {
    String name = PAIRS.get(pair);
    int code = heading.code(5, "CZ", 1, 3, 1);
    double reactance = impedances.number(3 * pair + 1, "X" + name);
    if (code == 1) {
      return reactance;
    }
    double ownMva = impedances.positive(3 * pair + 2, "SBASE" + name, network.baseMva());
    if (code == 3) {
      double resistance = impedances.number(3 * pair, "R" + name, 0) / 1e6 / ownMva;
      if (reactance < Math.abs(resistance)) {
        throw new ProblemException(
            impedances.place(),
            "the impedance X" + name + " is less than the resistance that the load loss implies",
            "With CZ 3, R%s is in watts and X%s per unit on the winding's MVA base."
                .formatted(name, name));
      }
      reactance = Math.sqrt(reactance * reactance - resistance * resistance);
    }
    return reactance * network.baseMva() / ownMva;
  }

  /** CM 1 is a conductance on the system base, and CM 2 watts at the first winding's voltage. */
  private double noLoadLossMw() {
    double loss = heading.number(7, "MAG1", 0);
    if (loss == 0 || heading.code(6, "CM", 1, 2, 1) == 1) {
      return loss * network.baseMva();
    }
    Winding first = windings.get(0);
    boolean hasNominal = first.fields().number(1, "NOMV1", 0) != 0;
    double voltage = hasNominal ? baseKv(first) / first.fields().positive(1, "NOMV1", 0) : 1;
    return loss / 1e6 * voltage * voltage;
  }
}
