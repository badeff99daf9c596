package org.ratebook.source.network.flow;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
  private static final List<OwnerShare> DEFAULT_OWNER = List.of(new OwnerShare("1", 1));

  public Network {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    generators = List.copyOf(generators);
    loads = List.copyOf(loads);
    injections = List.copyOf(injections);
    areaNames = Map.copyOf(areaNames);
    ownerNames = Map.copyOf(ownerNames);
  }

  /** PSS/E writes owner 1 wherever none was entered. */
  public boolean hasOnlyTheDefaultOwner() {
    return !branches.isEmpty() && owners().allMatch(DEFAULT_OWNER::equals);
  }

  boolean givesOwners() {
    return !hasOnlyTheDefaultOwner() && !owners().allMatch(List::isEmpty);
  }

  private Stream<List<OwnerShare>> owners() {
    return Stream.of(
            branches.stream().map(Branch::owners),
            generators.stream().map(Generator::owners),
            loads.stream().map(Load::owners))
        .flatMap(each -> each);
  }
}
