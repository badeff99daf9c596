package org.ratebook.source.network.flow;

import java.util.List;
import java.util.OptionalDouble;
import org.ratebook.problem.Place;

/**
 * A path between two buses, which carries (angle difference − shift) ÷ (reactance × tap).
 *
 * @param circuit tells parallel branches apart, whichever way round they are written
 * @param reactance per unit on the network's base; may be negative, but is never zero in service
 * @param tap the off-nominal turns ratio, 1 for a line
 * @param miles the length, where the case gives one in miles
 * @param owners empty where the case has no owners; otherwise the fractions sum to 1
 */
public record Branch(
    int from,
    int to,
    String circuit,
    Kind kind,
    double reactance,
    double tap,
    double shiftDegrees,
    boolean inService,
    OptionalDouble miles,
    List<OwnerShare> owners,
    Place place) {
  /** What a branch is, which decides its length where none is given. */
  public enum Kind {
    LINE,
    TRANSFORMER,
    /** One of a three-winding transformer's three, from its own bus to the star point. */
    WINDING,
    /** A breaker, switch or jumper, which has no length. */
    SWITCH
  }
}
