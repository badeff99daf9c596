package org.ratebook.source.network.flow;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a planner's case says that bears on DC power flow, each list in the order of the file.
 *
 * <p>Every item's bus is among the buses, and nothing in service touches an isolated bus. There may
 * be several islands, with any number of slack buses in each.
 *
 * @param file the case as the user would name it
 * @param baseMva the base of every per-unit reactance
 * @param areaNames by number, for those areas that the case names
 * @param ownerNames by number, for those owners that the case names
 */
public record Network(
    String file,
    double baseMva,
    List<Bus> buses,
    List<Branch> branches,
    List<Generator> generators,
    List<Load> loads,
    List<Injection> injections,
    Map<Integer, String> areaNames,
    Map<Integer, String> ownerNames) {
  public Network {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    generators = List.copyOf(generators);
    loads = List.copyOf(loads);
    injections = List.copyOf(injections);
    areaNames = Collections.unmodifiableMap(new TreeMap<>(areaNames));
    ownerNames = Collections.unmodifiableMap(new TreeMap<>(ownerNames));
  }
}
