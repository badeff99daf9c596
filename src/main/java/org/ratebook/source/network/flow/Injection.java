package org.ratebook.source.network.flow;

import org.ratebook.problem.Place;

/**
 * Fixed power that is in service and takes no part in any transaction.
 *
 * @param mw into the network, so negative for a shunt's conductance and a DC line's sending end
 */
public record Injection(int bus, Kind kind, double mw, Place place) {
  /** Where the power comes from or goes. */
  public enum Kind {
    SHUNT,
    DC_LINE,
    DISTRIBUTED_GENERATION
  }
}
