package org.ratebook.source.network.flow;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Who owns each branch, generator and load (Attachment S, 2.3): those stated beside the case, or
 * else those in the case, or else the area where it is. One instance serves every season's case.
 */
public final class Ownership {
  private static final Comparator<String> NUMBERS_FIRST =
      Comparator.comparingLong(
              (String owner) -> owner.matches("\\d{1,18}") ? Long.parseLong(owner) : Long.MAX_VALUE)
          .thenComparing(Comparator.naturalOrder());

  private final IdentityHashMap<Record, List<OwnerShare>> shares = new IdentityHashMap<>();

  /** The names that the cases give to numbers, but for any name that two numbers have. */
  private final Map<String, String> names = new TreeMap<>();

  /**
   * Takes the owners from the cases.
   *
   * @param byArea whether to disregard the owners in the cases
   */
  public Ownership(Collection<Network> cases, boolean byArea) {
    for (Network network : cases) {
      boolean given = !byArea && network.givesOwners();
      Map<Integer, Integer> areas = new HashMap<>();
      network.buses().forEach(bus -> areas.put(bus.number(), bus.area()));
      IntFunction<Integer> area = bus -> Objects.requireNonNull(areas.get(bus));
      for (Branch branch : network.branches()) {
        take(branch, given, branch.owners(), area.apply(branch.from()), area.apply(branch.to()));
      }
      for (Generator unit : network.generators()) {
        take(unit, given, unit.owners(), area.apply(unit.bus()));
      }
      network.loads().forEach(load -> take(load, given, load.owners(), load.area()));
      (given ? network.ownerNames() : network.areaNames())
          .forEach((number, name) -> names.putIfAbsent(number.toString(), name));
    }
    List<String> all = List.copyOf(names.values());
    names.values().removeIf(name -> name.isBlank() || Collections.frequency(all, name) > 1);
  }

  private void take(Record item, boolean given, List<OwnerShare> owners, int... areas) {
    IntFunction<OwnerShare> ofArea =
        area -> new OwnerShare(Integer.toString(area), 1.0 / areas.length);
    shares.put(
        item, given && !owners.isEmpty() ? owners : Arrays.stream(areas).mapToObj(ofArea).toList());
  }

  /** Replaces the owners of a branch, generator or load. */
  public void state(Record item, List<OwnerShare> owners) {
    shares.put(item, List.copyOf(owners));
  }

  /** An owner as shares have it: by its number, if the cases give that number this name. */
  public String identify(String numberOrName) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue().equalsIgnoreCase(numberOrName))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(numberOrName);
  }

  /** An owner's name in the cases, or else its number. */
  public String nameOf(String owner) {
    return names.getOrDefault(owner, owner);
  }

  /** All who own anything. */
  public List<String> owners() {
    return shares.values().stream()
        .flatMap(List::stream)
        .map(OwnerShare::owner)
        .distinct()
        .sorted(NUMBERS_FIRST)
        .toList();
  }

  List<OwnerShare> of(Record item) {
    return Objects.requireNonNull(shares.get(item));
  }
}
