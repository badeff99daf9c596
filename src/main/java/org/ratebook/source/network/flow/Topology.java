package org.ratebook.source.network.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** How a case's buses are joined. Buses and branches go by their positions in its lists. */
final class Topology {
  private final Network network;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final int[] from;
  private final int[] to;
  private final int[] inService;

  /** The buses where power enters or leaves. */
  private final BitSet powered = new BitSet();

  Topology(Network network) {
    this.network = network;
    network.buses().forEach(bus -> positions.put(bus.number(), positions.size()));
    List<Branch> branches = network.branches();
    from = branches.stream().mapToInt(branch -> position(branch.from())).toArray();
    to = branches.stream().mapToInt(branch -> position(branch.to())).toArray();
    inService = IntStream.range(0, from.length).filter(i -> branches.get(i).inService()).toArray();
    forEachInjection((bus, mw) -> powered.set(bus));
    IntStream.range(0, buses())
        .filter(bus -> network.buses().get(bus).kind() == Bus.Kind.SLACK)
        .forEach(powered::set);
  }

  int buses() {
    return positions.size();
  }

  boolean has(int number) {
    return positions.containsKey(number);
  }

  int position(int number) {
    return Objects.requireNonNull(positions.get(number));
  }

  int from(int branch) {
    return from[branch];
  }

  int to(int branch) {
    return to[branch];
  }

  int[] branchesInService() {
    return inService;
  }

  boolean isPowered(int bus) {
    return powered.get(bus);
  }

  /** Gives the bus and MW of all that puts power into the network, or takes it out. */
  void forEachInjection(ObjDoubleConsumer<Integer> action) {
    network.generators().stream()
        .filter(unit -> unit.inService() && unit.mw() != 0)
        .forEach(unit -> action.accept(position(unit.bus()), unit.mw()));
    network.loads().stream()
        .filter(load -> load.inService() && load.mw() != 0)
        .forEach(load -> action.accept(position(load.bus()), -load.mw()));
    network.injections().stream()
        .filter(fixed -> fixed.mw() != 0)
        .forEach(fixed -> action.accept(position(fixed.bus()), fixed.mw()));
  }

  ConnectedComponents without(Collection<Integer> removed) {
    BitSet out = new BitSet();
    removed.forEach(out::set);
    ConnectedComponents components = new ConnectedComponents(buses());
    for (int branch : inService) {
      if (!out.get(branch)) {
        components.join(from[branch], to[branch]);
      }
    }
    return components;
  }

  /**
   * The branches to open so that none of the given ones carries power, or none if their removal
   * splits the network. Where they pass through buses of their own, as a three-winding transformer
   * does, one stays closed to hold those buses, and carries nothing.
   */
  List<Integer> toOpen(List<Integer> removed) {
    ConnectedComponents components = without(removed);
    BitSet live = new BitSet();
    powered.stream().forEach(bus -> live.set(components.of(bus)));
    List<Integer> open = new ArrayList<>();
    for (int branch : removed) {
      int one = components.of(from[branch]);
      int other = components.of(to[branch]);
      if (one == other) {
        open.add(branch);
      } else if (live.get(one) && live.get(other)) {
        return List.of();
      } else {
        components.join(one, other);
        live.set(components.of(one), live.get(one) || live.get(other));
      }
    }
    return open;
  }
}
