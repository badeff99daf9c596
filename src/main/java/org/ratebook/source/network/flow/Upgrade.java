package org.ratebook.source.network.flow;

import java.util.List;
import org.ratebook.problem.Place;

/** One project: the branches that it adds, of which the first is where its flow is measured. */
public record Upgrade(String name, List<Branch> branches, Place place) {}
