package org.ratebook.source.network.flow;

import org.ratebook.problem.Place;

/** One end of a transaction, and where it was named. */
public sealed interface TransactionEnd {
  Place place();

  /** A zone's free units when it sells, and its load when it buys. */
  record Zone(String name, Place place) implements TransactionEnd {}

  /** One bus. */
  record AtBus(int number, Place place) implements TransactionEnd {}
}
