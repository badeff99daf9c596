package org.ratebook.source.network.flow;

import org.ratebook.problem.Place;

/** A node of the network. Its name is empty where the case gives none. */
public record Bus(int number, String name, Kind kind, int area, Place place) {
  /** The part that a bus plays in a power flow. */
  public enum Kind {
    ORDINARY,
    /** Takes the imbalance of its island. */
    SLACK,
    /** Out of service, with all that touches it. */
    ISOLATED,
    /** The middle of a three-winding transformer, numbered by the reader and not by the case. */
    STAR_POINT
  }
}
