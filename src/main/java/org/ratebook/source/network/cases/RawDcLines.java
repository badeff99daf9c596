package org.ratebook.source.network.cases;

import java.util.List;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Bus;

/** Reads a RAW file's two-ended DC lines, of three lines each, as lossless fixed injections. */
final class RawDcLines {
  private static final int CONTROLS_POWER = 2;

  private final NetworkBuilder network;
  private final Problems problems;

  RawDcLines(NetworkBuilder network, Problems problems) {
    this.network = network;
    this.problems = problems;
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
    if (!network.live(
        heading.inService(1, "MDC") && firstType != 0 && secondType != 0,
        heading.place(),
        from,
        to)) {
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
