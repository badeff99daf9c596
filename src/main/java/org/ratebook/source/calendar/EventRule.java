package org.ratebook.source.calendar;

import org.ratebook.problem.Place;

/**
 * An event as the protocols or the filing define it.
 *
 * @param source its authority; may be empty
 */
public record EventRule(
    String name, String description, String source, Timing timing, Place place) {}
