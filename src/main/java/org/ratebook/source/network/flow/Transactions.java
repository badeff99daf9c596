package org.ratebook.source.network.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.network.flow.TransactionEnd.Zone;

/**
 * The flows of a 1 MW transaction (Attachment S, 3.4). Flows add, so each party's are solved once,
 * as a sale to the slack bus, and a transaction's are the seller's less the buyer's.
 */
final class Transactions {
  private final Network network;
  private final DcFlow flow;
  private final Zones zones;

  /** For each zone that owns a generator, the MVA base of its free units at each bus. */
  private final Map<String, double[]> supplies = new HashMap<>();

  private final Map<String, double[]> demands = new HashMap<>();
  private final IdentityHashMap<double[], double[]> solved = new IdentityHashMap<>();

  Transactions(Network network, DcFlow flow, Zones zones) {
    this.network = network;
    this.flow = flow;
    this.zones = zones;
    for (Generator unit : network.generators()) {
      boolean free = unit.inService() && unit.mw() < unit.maxMw();
      add(supplies, unit, unit.bus(), free ? unit.mvaBase() : 0);
    }
    for (Load load : network.loads()) {
      add(demands, load, load.bus(), load.inService() ? load.mw() : 0);
    }
    demands.values().removeIf(weights -> total(weights) <= 0);
  }

  private void add(Map<String, double[]> weights, Record item, int bus, double weight) {
    if (flow.reaches(bus)) {
      for (OwnerShare share : zones.ownership().of(item)) {
        double[] ofZone = weights.computeIfAbsent(zones.zoneOf(share.owner()), zone -> atNoBus());
        ofZone[flow.topology().position(bus)] += weight * share.fraction();
      }
    }
  }

  List<String> sellers() {
    return zones.names().stream().filter(supplies::containsKey).toList();
  }

  List<String> buyers() {
    return zones.names().stream().filter(demands::containsKey).toList();
  }

  double[] flows(TransactionEnd seller, TransactionEnd buyer) {
    double[] out = flowsOf(seller, this::supply);
    double[] back = flowsOf(buyer, this::demand);
    double[] flows = new double[out.length];
    Arrays.setAll(flows, branch -> out[branch] - back[branch]);
    return flows;
  }

  private double[] flowsOf(TransactionEnd end, Function<Zone, double[]> weigh) {
    if (end instanceof Zone zone) {
      return solved.computeIfAbsent(weigh.apply(zone), this::oneMw);
    }
    int bus = ((TransactionEnd.AtBus) end).number();
    if (!flow.reaches(bus)) {
      throw new ProblemException(
          end.place(),
          flow.topology().has(bus)
              ? "bus " + bus + " is cut off from the main network of " + network.file()
              : "there is no bus " + bus + " in " + network.file(),
          "Name a bus that is in service, or a zone.");
    }
    double[] weights = atNoBus();
    weights[flow.topology().position(bus)] = 1;
    return oneMw(weights);
  }

  private double[] supply(Zone seller) {
    double[] weights = supplies.get(zones.require(seller.name(), seller.place()));
    if (weights == null || total(weights) <= 0) {
      throw new ProblemException(
          seller.place(),
          "zone %s cannot sell, because %s shows none of its units on line and below its maximum"
              .formatted(seller.name(), network.file()),
          "Correct a unit's status, output or MVA base in the case. Or name only the zones that"
              + " sell, with \"sellers\" in filing.yaml or with --seller.");
    }
    return weights;
  }

  private double[] demand(Zone buyer) {
    double[] weights = demands.get(zones.require(buyer.name(), buyer.place()));
    if (weights == null) {
      throw new ProblemException(
          buyer.place(),
          "zone " + buyer.name() + " cannot buy, because it has no load in " + network.file(),
          "Name the bus of delivery instead, as in \"bus 101\".");
    }
    return weights;
  }

  private double[] oneMw(double[] weights) {
    double total = total(weights);
    return flow.flowsOf(Arrays.stream(weights).map(weight -> weight / total).toArray());
  }

  private double[] atNoBus() {
    return new double[network.buses().size()];
  }

  private static double total(double[] weights) {
    return Arrays.stream(weights).sum();
  }
}
