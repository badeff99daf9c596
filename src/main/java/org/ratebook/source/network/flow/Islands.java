package org.ratebook.source.network.flow;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratebook.problem.Problems;

/** A case's islands, and the bus in each that takes its imbalance. */
final class Islands {
  private final Network network;
  private final Topology topology;
  private final ConnectedComponents components;
  private final int main;
  private final BitSet references = new BitSet();

  /** The islands with nothing to supply them. */
  private final BitSet dead = new BitSet();

  Islands(Network network, Topology topology, Problems problems) {
    this.network = network;
    this.topology = topology;
    this.components = topology.without(List.of());
    Map<Integer, List<Integer>> islands =
        IntStream.range(0, topology.buses())
            .boxed()
            .collect(Collectors.groupingBy(components::of, TreeMap::new, Collectors.toList()));
    this.main =
        islands.values().stream()
            .max(Comparator.comparingInt(List::size))
            .map(buses -> buses.get(0))
            .orElse(0);
    islands.values().forEach(buses -> references.set(reference(buses, problems)));
  }

  boolean isReference(int bus) {
    return references.get(bus);
  }

  boolean isDead(int bus) {
    return dead.get(components.of(bus));
  }

  /** Whether a bus is in the largest island, where all transactions take place. */
  boolean isInMain(int bus) {
    return components.of(bus) == main;
  }

  private int reference(List<Integer> buses, Problems problems) {
    int first = buses.get(0);
    if (buses.stream().noneMatch(topology::isPowered)) {
      return first;
    }
    if (first != main) {
      problems.warning(
          bus(first).place(),
          "bus " + bus(first).number() + " is in an island, cut off from the main network",
          "The island's generators and loads take no part in any transaction. If they should, put a"
              + " branch to it in service.");
    }
    List<Integer> slacks = buses.stream().filter(bus -> bus(bus).kind() == Bus.Kind.SLACK).toList();
    if (slacks.size() > 1) {
      Bus second = bus(slacks.get(1));
      problems.warning(
          second.place(),
          "bus %s is a second slack bus, and bus %s takes all the imbalance"
              .formatted(second.number(), bus(slacks.get(0)).number()),
          "Give each island one slack bus.");
    }
    return slacks.isEmpty() ? withoutSlack(first, problems) : slacks.get(0);
  }

  private int withoutSlack(int island, Problems problems) {
    Optional<Generator> largest =
        network.generators().stream()
            .filter(
                unit -> unit.inService() && components.of(topology.position(unit.bus())) == island)
            .max(Comparator.comparingDouble(Generator::maxMw));
    String outcome =
        largest.isEmpty()
            ? "nor any generator, so nothing flows there"
            : "so the largest generator, at bus " + largest.get().bus() + ", takes the imbalance";
    problems.warning(
        bus(island).place(),
        "no slack bus is connected to bus " + bus(island).number() + ", " + outcome,
        "Give each island one slack bus, or mark its buses as isolated.");
    dead.set(island, largest.isEmpty());
    return largest.map(unit -> topology.position(unit.bus())).orElse(island);
  }

  private Bus bus(int position) {
    return network.buses().get(position);
  }
}
