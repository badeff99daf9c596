package org.ratebook.source.network.flow;

import java.util.List;
import org.ratebook.problem.Place;

/**
 * A generating unit as the case dispatches it.
 *
 * @param id tells apart the units at one bus
 * @param owners empty where the case has no owners; otherwise the fractions sum to 1
 */
public record Generator(
    int bus,
    String id,
    double mw,
    double maxMw,
    double mvaBase,
    boolean inService,
    List<OwnerShare> owners,
    Place place) {}
