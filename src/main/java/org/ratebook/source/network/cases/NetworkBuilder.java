package org.ratebook.source.network.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Injection;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;

/**
 * Builds a network from a case's items, whatever its format, and checks that they are consistent.
 */
final class NetworkBuilder {
  /** Stands in for no reactance, which DC flow would divide by. Per unit. */
  static final double LEAST_REACTANCE = 1e-6;

  private final String file;
  private final double baseMva;
  private final Problems problems;
  private final Map<Integer, Bus> buses = new LinkedHashMap<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Generator> generators = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();
  private final List<Injection> injections = new ArrayList<>();
  private final Map<Integer, String> areaNames = new HashMap<>();
  private final Map<Integer, String> ownerNames = new HashMap<>();
  private final Map<String, Place> defined = new HashMap<>();
  private final SortedSet<Integer> linesCutOff = new TreeSet<>();

  /** PSS/E's own numbers end at 999,997. */
  private int lastStarPoint = 1_000_000;

  NetworkBuilder(String file, double baseMva, Problems problems) {
    this.file = file;
    this.baseMva = baseMva;
    this.problems = problems;
  }

  double baseMva() {
    return baseMva;
  }

  /** Both formats share these type codes. */
  static Bus.Kind busKind(int code) {
    return switch (code) {
      case 3 -> Bus.Kind.SLACK;
      case 4 -> Bus.Kind.ISOLATED;
      default -> Bus.Kind.ORDINARY;
    };
  }

  void add(Bus bus) {
    if (bus.number() < 1) {
      throw new ProblemException(
          bus.place(), "a bus cannot have the number " + bus.number(), "Number buses from 1.");
    }
    define("bus " + bus.number(), bus.place());
    buses.put(bus.number(), bus);
    lastStarPoint = Math.max(lastStarPoint, bus.number());
  }

  void add(Branch branch) {
    if (branch.from() == branch.to()) {
      throw new ProblemException(
          branch.place(),
          "this branch has bus " + branch.from() + " at both ends",
          "Correct one of the bus numbers.");
    }
    define(
        "branch " + ends(branch.from(), branch.to()) + " circuit " + branch.circuit(),
        branch.place());
    branches.add(branch);
  }

  void add(Generator unit) {
    define("generator " + unit.id() + " at bus " + unit.bus(), unit.place());
    generators.add(unit);
  }

  void add(Load load) {
    define("load " + load.id() + " at bus " + load.bus(), load.place());
    loads.add(load);
  }

  /** The same for a pair of buses whichever comes first. */
  static String ends(int from, int to) {
    return Math.min(from, to) + "-" + Math.max(from, to);
  }

  /** Ends the buses. Every other item rests on them, so an error here would be echoed by many. */
  void closeBuses() {
    problems.throwIfErrors();
    if (buses.isEmpty()) {
      throw new ProblemException(
          Place.of(file), "this case has no buses", "Export the whole case again.");
    }
  }

  /** The bus that a field names. */
  Bus bus(CaseRecord fields, int index, String name) {
    return bus(fields.whole(index, name), fields.place());
  }

  Bus bus(int number, Place place) {
    Bus bus = buses.get(number);
    if (bus == null) {
      throw new ProblemException(
          place,
          "there is no bus " + number + " in this case",
          "Correct the number, or add the bus to the bus data.");
    }
    return bus;
  }

  Bus addStarPoint(String name, int area, Place place) {
    Bus star = new Bus(lastStarPoint + 1, name, Bus.Kind.STAR_POINT, area, place);
    add(star);
    return star;
  }

  /** Whether an item works: its own status says so, and none of its buses is isolated. */
  boolean live(boolean status, Place place, Bus... at) {
    for (Bus bus : at) {
      if (status && bus.kind() == Bus.Kind.ISOLATED) {
        linesCutOff.add(place.line());
        return false;
      }
    }
    return status;
  }

  double usableReactance(double reactance, boolean inService, Place place) {
    if (Math.abs(reactance) >= 1e-12) {
      return reactance;
    }
    if (inService) {
      problems.warning(
          place,
          "this branch has no reactance, so it is given 0.000001 per unit",
          "Enter its reactance; 0.0001 is usual for a jumper.");
    }
    return LEAST_REACTANCE;
  }

  void inject(Bus bus, double mw, Place place) {
    if (mw != 0 && live(true, place, bus)) {
      injections.add(new Injection(bus.number(), mw));
    }
  }

  /** Conductance, as the MW that it draws at nominal voltage. */
  void shunt(Bus bus, double mw, Place place) {
    inject(bus, -mw, place);
  }

  void dcLine(Bus from, Bus to, double sentMw, double receivedMw, Place place) {
    if (live(true, place, from, to)) {
      inject(from, -sentMw, place);
      inject(to, receivedMw, place);
    }
  }

  void nameArea(int number, String name) {
    if (!name.isEmpty()) {
      areaNames.put(number, name);
    }
  }

  void nameOwner(int number, String name) {
    if (!name.isEmpty()) {
      ownerNames.put(number, name);
    }
  }

  Network build() {
    if (!linesCutOff.isEmpty()) {
      problems.note(
          file
              + ": what touches an isolated bus (type 4) is taken as out of service: "
              + (linesCutOff.size() == 1 ? "line " : linesCutOff.size() + " records, from line ")
              + linesCutOff.first()
              + ".");
    }
    List<Bus> all = List.copyOf(buses.values());
    Network network =
        new Network(
            file, baseMva, all, branches, generators, loads, injections, areaNames, ownerNames);
    if (network.hasOnlyTheDefaultOwner()) {
      problems.note(
          file
              + ": everything has owner 1, which is PSS/E's default, so the case is taken to give"
              + " no owners.");
    }
    return network;
  }

  void define(String item, Place place) {
    Place first = defined.putIfAbsent(item, place);
    if (first != null) {
      throw new ProblemException(
          place,
          item + " is already on line " + first.line(),
          "Remove one of the two, or give each its own number or id.");
    }
  }
}
