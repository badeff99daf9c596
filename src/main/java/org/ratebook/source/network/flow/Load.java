package org.ratebook.source.network.flow;

import java.util.List;
import org.ratebook.problem.Place;

/**
 * Customers' demand at a bus, at nominal voltage. It may be negative.
 *
 * @param id tells apart the loads at one bus
 * @param area the load's own, which may differ from its bus's
 * @param owners empty where the case has no owners; otherwise the fractions sum to 1
 */
public record Load(
    int bus,
    String id,
    double mw,
    int area,
    boolean inService,
    List<OwnerShare> owners,
    Place place) {}
