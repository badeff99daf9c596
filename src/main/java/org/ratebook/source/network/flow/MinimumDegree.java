package org.ratebook.source.network.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Orders buses so that factoring their matrix adds few entries: always the bus with the fewest
 * neighbors next (Tinney's second scheme). EJML has no such ordering of its own.
 */
final class MinimumDegree {
  private final List<Set<Integer>> neighbors = new ArrayList<>();

  MinimumDegree(Topology topology) {
    IntStream.range(0, topology.buses()).forEach(bus -> neighbors.add(new HashSet<>()));
    for (int branch : topology.branchesInService()) {
      int from = topology.from(branch);
      int to = topology.to(branch);
      if (from != to) {
        neighbors.get(from).add(to);
        neighbors.get(to).add(from);
      }
    }
  }

  /** Every bus, in the order of elimination. This uses up the graph. */
  int[] order() {
    int count = neighbors.size();
    int[] order = new int[count];
    boolean[] placed = new boolean[count];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, count).forEach(bus -> queue.add(rank(bus)));
    for (int next = 0; next < count; ) {
      long rank = queue.remove();
      int bus = (int) rank;
      // A bus is queued again whenever its degree changes, so earlier entries may be stale.
      if (!placed[bus] && rank == rank(bus)) {
        placed[bus] = true;
        order[next++] = bus;
        for (int neighbor : neighbors.get(bus)) {
          Set<Integer> its = neighbors.get(neighbor);
          its.addAll(neighbors.get(bus));
          its.remove(neighbor);
          its.remove(bus);
          queue.add(rank(neighbor));
        }
      }
    }
    return order;
  }

  private long rank(int bus) {
    return ((long) neighbors.get(bus).size() << Integer.SIZE) | bus;
  }
}
