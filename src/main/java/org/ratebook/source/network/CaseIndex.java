package org.ratebook.source.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;

/**
 * Finds the branches, generators and loads that a table's row names, in every case that has them.
 * At least one case must.
 */
final class CaseIndex {
  /** The cases as a message names them. */
  private final String files;

  private final Set<Integer> buses = new HashSet<>();
  private final Map<Ends, List<Branch>> branches = new HashMap<>();

  /** All the windings of each three-winding transformer, under any two of its buses. */
  private final Map<Ends, List<Branch>> windings = new HashMap<>();

  private final Map<Integer, List<Generator>> generators = new HashMap<>();
  private final Map<Integer, List<Load>> loads = new HashMap<>();

  private record Ends(int low, int high) {
    static Ends of(int one, int other) {
      return new Ends(Math.min(one, other), Math.max(one, other));
    }
  }

  CaseIndex(Collection<Network> cases) {
    this.files = cases.stream().map(Network::file).distinct().collect(Collectors.joining(" or "));
    for (Network network : cases) {
      network.buses().forEach(bus -> buses.add(bus.number()));
      for (Branch branch : network.branches()) {
        at(branches, Ends.of(branch.from(), branch.to())).add(branch);
      }
      network.generators().forEach(unit -> at(generators, unit.bus()).add(unit));
      network.loads().forEach(load -> at(loads, load.bus()).add(load));
      network.branches().stream()
          .filter(branch -> branch.kind() == Branch.Kind.WINDING)
          .collect(Collectors.groupingBy(Branch::to))
          .values()
          .forEach(this::addTransformer);
    }
  }

  private void addTransformer(List<Branch> three) {
    for (int one = 0; one < three.size(); one++) {
      for (int other = one + 1; other < three.size(); other++) {
        at(windings, Ends.of(three.get(one).from(), three.get(other).from())).addAll(three);
      }
    }
  }

  private static <K, V> List<V> at(Map<K, List<V>> lists, K key) {
    return lists.computeIfAbsent(key, absent -> new ArrayList<>());
  }

  /** The branch that a row names or, for a three-winding transformer, its windings. */
  List<Branch> branches(CaseTableRow row) {
    List<String> circuits = circuits(row);
    if (circuits.size() > 1) {
      throw new ProblemException(
          row.place("circuit"),
          "more than one branch joins " + ends(row),
          "Say which under \"circuit\": " + String.join(" or ", circuits) + ".");
    }
    return branches(row, circuits.get(0));
  }

  /** The circuit that a row names or, if it names none, all between its buses. */
  List<String> circuits(CaseTableRow row) {
    Ends ends = Ends.of(bus(row, "from"), bus(row, "to"));
    List<String> all =
        Stream.of(branches, windings)
            .flatMap(kind -> kind.getOrDefault(ends, List.of()).stream())
            .map(Branch::circuit)
            .distinct()
            .toList();
    if (all.isEmpty()) {
      throw new ProblemException(
          row.place("from"),
          "no branch joins " + ends(row) + " in " + files,
          "Check the two numbers against the case.");
    }
    List<String> named = matching(all, Function.identity(), row.optional("circuit"));
    if (named.isEmpty()) {
      throw new ProblemException(
          row.place("circuit"),
          "no circuit " + row.text("circuit") + " joins " + ends(row) + " in " + files,
          "Write " + String.join(" or ", all) + ".");
    }
    return named;
  }

  /** One circuit between a row's buses. Of three windings, the one at "from" comes first. */
  List<Branch> branches(CaseTableRow row, String circuit) {
    int from = row.bus("from");
    Ends ends = Ends.of(from, row.bus("to"));
    List<Branch> direct =
        matching(branches.getOrDefault(ends, List.of()), Branch::circuit, circuit);
    return direct.isEmpty()
        ? matching(windings.getOrDefault(ends, List.of()), Branch::circuit, circuit).stream()
            .sorted(Comparator.comparing(winding -> winding.from() != from))
            .toList()
        : direct;
  }

  private static String ends(CaseTableRow row) {
    return "buses " + row.text("from") + " and " + row.text("to");
  }

  List<Generator> generators(CaseTableRow row) {
    return atBus(row, "generator", generators, Generator::id);
  }

  List<Load> loads(CaseTableRow row) {
    return atBus(row, "load", loads, Load::id);
  }

  private <T> List<T> atBus(
      CaseTableRow row, String kind, Map<Integer, List<T>> items, Function<T, String> id) {
    int bus = bus(row, "from");
    String wanted = row.optional("circuit");
    List<T> found = matching(items.getOrDefault(bus, List.of()), id, wanted);
    if (found.isEmpty()) {
      throw new ProblemException(
          row.place("from"),
          "bus " + bus + " has no " + (kind + " " + wanted).strip() + " in " + files,
          "Write its bus under \"from\" and its id under \"circuit\", or no id for all at the"
              + " bus.");
    }
    return found;
  }

  private static <T> List<T> matching(List<T> items, Function<T, String> id, String wanted) {
    return items.stream()
        .filter(item -> wanted.isEmpty() || id.apply(item).equalsIgnoreCase(wanted))
        .toList();
  }

  private int bus(CaseTableRow row, String column) {
    int bus = row.bus(column);
    if (!buses.contains(bus)) {
      throw new ProblemException(
          row.place(column),
          "there is no bus " + bus + " in " + files,
          "Check the number against the case.");
    }
    return bus;
  }
}
