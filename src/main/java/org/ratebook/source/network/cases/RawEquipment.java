package org.ratebook.source.network.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.OwnerShare;

/**
 * Reads a RAW file's buses, loads, shunts, generators, lines and switches. A two-ended DC line, of
 * three lines, is read as a lossless fixed injection.
 */
final class RawEquipment {
  private static final int CONTROLS_POWER = 2;

  private final int version;
  private final NetworkBuilder network;
  private final Problems problems;
  private final Map<Integer, RawBus> buses = new HashMap<>();

  RawEquipment(int version, NetworkBuilder network, Problems problems) {
    this.version = version;
    this.network = network;
    this.problems = problems;
  }

  /** The bus that a field names. A minus sign only marks the metered end of a branch. */
  RawBus at(CaseRecord fields, int index, String name) {
    Bus bus = network.bus(Math.abs(fields.whole(index, name)), fields.place());
    return Objects.requireNonNull(buses.get(bus.number()));
  }

  /** Version 30 holds a bus's shunt in the same record. */
  void bus(CaseRecord fields) {
    boolean old = version == 30;
    int type = fields.code(3, "IDE", 1, 4, 1);
    int number = fields.whole(0, "I");
    int area = fields.whole(old ? 6 : 4, "AREA", 1);
    Bus bus = new Bus(number, fields.text(1), NetworkBuilder.busKind(type), area, fields.place());
    network.add(bus);
    double baseKv = fields.number(2, "BASKV", 0);
    buses.put(number, new RawBus(bus, baseKv, fields.whole(old ? 10 : 6, "OWNER", 1), type != 1));
    if (old) {
      network.shunt(bus, fields.number(4, "GL", 0), fields.place());
    }
  }

  /** The constant power, current and admittance parts are each in MW at nominal voltage. */
  void load(CaseRecord fields) {
    RawBus at = at(fields, 0, "I");
    boolean live = network.live(fields.inService(2, "STATUS"), fields.place(), at.bus());
    int area = fields.whole(3, "AREA", 0) == 0 ? at.bus().area() : fields.whole(3, "AREA");
    double mw = fields.number(5, "PL", 0) + fields.number(7, "IP", 0) + fields.number(9, "YP", 0);
    List<OwnerShare> owners = at.soleOwner(fields.whole(11, "OWNER", 0));
    network.add(new Load(at.number(), fields.text(1, "1"), mw, area, live, owners, fields.place()));
    if (live && version >= 34 && fields.code(16, "DGENF", 0, 1, 0) == 1) {
      network.inject(at.bus(), fields.number(14, "DGENP", 0), fields.place());
    }
  }

  void fixedShunt(CaseRecord fields) {
    RawBus at = at(fields, 0, "I");
    if (fields.inService(2, "STATUS")) {
      network.shunt(at.bus(), fields.number(3, "GL", 0), fields.place());
    }
  }

  /** Version 35 puts NREG before MBASE, and BASLOD before the owners. */
  void generator(CaseRecord fields) {
    int added = version == 35 ? 1 : 0;
    RawBus at = at(fields, 0, "I");
    boolean live = network.live(fields.inService(14 + added, "STAT"), fields.place(), at.bus());
    boolean hasBase = fields.number(8 + added, "MBASE", 0) != 0;
    network.add(
        new Generator(
            at.number(),
            fields.text(1, "1"),
            fields.number(2, "PG", 0),
            fields.number(16 + added, "PT", 9999),
            hasBase ? fields.positive(8 + added, "MBASE", 0) : network.baseMva(),
            live,
            at.owners(fields, 18 + 2 * added),
            fields.place()));
    if (live && !at.takesGenerators()) {
      problems.warning(
          fields.place(),
          "this generator is counted as on line, although bus %s is a load bus (type 1)"
              .formatted(at.number()),
          "Make the bus type 2, or set the generator's status to 0.");
    }
  }

  /** Version 31 adds MET before the length, and 34 a name and nine ratings before GI. */
  void line(CaseRecord fields) {
    int shunts = version >= 34 ? 19 : 9;
    int length = shunts + (version == 30 ? 5 : 6);
    RawBus from = at(fields, 0, "I");
    RawBus to = at(fields, 1, "J");
    String circuit = fields.text(2, "1");
    boolean live =
        network.live(fields.inService(shunts + 4, "ST"), fields.place(), from.bus(), to.bus());
    double miles = fields.number(length, "LEN", 0);
    if (miles < 0) {
      throw fields.wrong(length, "LEN", "zero or more");
    }
    boolean breakerOrSwitch = circuit.startsWith("@") || circuit.startsWith("*");
    network.add(
        new Branch(
            from.number(),
            to.number(),
            circuit,
            breakerOrSwitch ? Branch.Kind.SWITCH : Branch.Kind.LINE,
            network.usableReactance(fields.number(4, "X"), live, fields.place()),
            1,
            0,
            live,
            miles == 0 ? OptionalDouble.empty() : OptionalDouble.of(miles),
            from.owners(fields, length + 1),
            fields.place()));
    if (live) {
      network.shunt(from.bus(), fields.number(shunts, "GI", 0) * network.baseMva(), fields.place());
      network.shunt(
          to.bus(), fields.number(shunts + 2, "GJ", 0) * network.baseMva(), fields.place());
    }
  }

  /** Status 2 is stuck closed. */
  void switchingDevice(CaseRecord fields) {
    RawBus from = at(fields, 0, "I");
    RawBus to = at(fields, 1, "J");
    boolean live =
        network.live(fields.code(16, "STAT", 0, 2, 1) != 0, fields.place(), from.bus(), to.bus());
    network.add(
        new Branch(
            from.number(),
            to.number(),
            fields.text(2, "1"),
            Branch.Kind.SWITCH,
            network.usableReactance(fields.number(3, "X", 0.0001), live, fields.place()),
            1,
            0,
            live,
            OptionalDouble.empty(),
            from.soleOwner(0),
            fields.place()));
  }

  /**
   * MDC 1 schedules MW, and MDC 2 amperes at VSCHD kV. A minus sign means that the power is
   * measured at the inverter, not that it flows backwards.
   */
  void twoTerminal(List<CaseRecord> lines) {
    CaseRecord heading = lines.get(0);
    Bus rectifier = network.bus(lines.get(1), 0, "IPR");
    Bus inverter = network.bus(lines.get(2), 0, "IPI");
    int mode = heading.code(1, "MDC", 0, 2, 0);
    if (mode != 0) {
      double demand = Math.abs(heading.number(3, "SETVL"));
      double mw = mode == 1 ? demand : demand * heading.number(4, "VSCHD") / 1000;
      network.dcLine(rectifier, inverter, mw, mw, heading.place());
    }
  }

  /** One converter holds the voltage. The other's DCSET is the MW that it feeds to its bus. */
  void voltageSource(List<CaseRecord> lines) {
    CaseRecord heading = lines.get(0);
    CaseRecord first = lines.get(1);
    CaseRecord second = lines.get(2);
    Bus from = network.bus(first, 0, "IBUS");
    Bus to = network.bus(second, 0, "IBUS");
    int firstType = first.code(1, "TYPE", 0, 2, -1);
    int secondType = second.code(1, "TYPE", 0, 2, -1);
    boolean on = heading.inService(1, "MDC") && firstType != 0 && secondType != 0;
    if (!network.live(on, heading.place(), from, to)) {
      return;
    }
    if (firstType == secondType) {
      problems.warning(
          heading.place(),
          "this DC line is left out, since both its converters are of type " + firstType,
          "Make one hold the voltage (type 1) and the other the power (type 2).");
      return;
    }
    double mw = firstType == CONTROLS_POWER ? -first.number(3, "DCSET") : second.number(3, "DCSET");
    network.dcLine(from, to, mw, mw, heading.place());
  }
}
