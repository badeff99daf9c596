package org.ratebook.source.network.flow;

import java.util.stream.IntStream;

/** The connected pieces of a network, as its branches are added one by one. */
final class ConnectedComponents {
  private final int[] parents;

  ConnectedComponents(int buses) {
    parents = IntStream.range(0, buses).toArray();
  }

  /** The first bus of the piece that holds a bus, which stands for the piece. */
  int of(int bus) {
    int at = bus;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  void join(int one, int other) {
    int first = Math.min(of(one), of(other));
    int second = Math.max(of(one), of(other));
    parents[second] = first;
  }
}
