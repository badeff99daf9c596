package org.ratebook.io.yaml;

import org.ratebook.problem.Place;

/** A setting with its place, for one that is checked against something else after it is read. */
public record Located<T>(T value, Place place) {}
