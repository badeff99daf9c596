package org.ratebook.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.problem.Place;

/**
 * Finds which figures depend on which, from each figure's {@link Origin#basis basis}. The public
 * version and the customers' files both use it to decide what to leave out.
 */
public final class Dependencies {
  /** Where a value is typed, and as what. Two worksheets may read the one cell or formula. */
  private record Typing(Place place, String id, List<String> keys) {}

  /** Some data, as far as it has the given keys. */
  private record Slice(Basis.Data data, Map<String, String> keys) {}

  private final Map<FigureName, Line> lines = new LinkedHashMap<>();

  public Dependencies(Calculation calculation) {
    calculation.lines().forEach(line -> lines.put(line.name(), line));
  }

  public Collection<Line> lines() {
    return Collections.unmodifiableCollection(lines.values());
  }

  /** The line of a figure, unless it is left out for an error. */
  public Optional<Line> lineOf(FigureName figure) {
    return Optional.ofNullable(lines.get(figure.line()));
  }

  private Stream<Figure> figures() {
    return lines.values().stream().flatMap(line -> line.figures().values().stream());
  }

  /** The figures that one is worked out from, at one remove. */
  public List<Figure> under(Figure figure) {
    return figure.origin().basis().figures().stream().flatMap(this::named).toList();
  }

  private Stream<Figure> named(FigureName name) {
    Optional<Line> line = lineOf(name);
    return name.keys().isEmpty()
        ? line.stream().flatMap(its -> its.figures().values().stream())
        : line.flatMap(its -> its.figure(name.keys())).stream();
  }

  /** The given figures, and those that are the same typed value in another worksheet. */
  public Set<FigureName> withCopies(Set<FigureName> given) {
    Set<Typing> typed = new HashSet<>();
    given.stream().flatMap(this::named).forEach(figure -> typing(figure).ifPresent(typed::add));
    Set<FigureName> all = new HashSet<>(given);
    figures()
        .filter(figure -> typing(figure).filter(typed::contains).isPresent())
        .forEach(figure -> all.add(figure.name()));
    return all;
  }

  private static Optional<Typing> typing(Figure figure) {
    return figure.origin().basis().equals(Basis.NOTHING)
        ? Optional.of(new Typing(figure.origin().place(), figure.name().id(), figure.name().keys()))
        : Optional.empty();
  }

  /**
   * Every figure that rests on any of the given ones, however indirectly.
   *
   * @param alsoRestsOn what a figure rests on besides its basis, for reasons outside the
   *     calculation
   * @param ends whether a figure that is reached passes nothing on to those above it
   */
  public Set<FigureName> restingOn(
      Set<FigureName> given,
      Function<FigureName, List<FigureName>> alsoRestsOn,
      Predicate<FigureName> ends) {
    Map<FigureName, List<FigureName>> readers = new HashMap<>();
    for (Figure figure : figures().toList()) {
      Stream.concat(
              figure.origin().basis().figures().stream(), alsoRestsOn.apply(figure.name()).stream())
          .map(read -> readers.computeIfAbsent(read, first -> new ArrayList<>()))
          .forEach(others -> others.add(figure.name()));
    }
    Set<FigureName> reached = new HashSet<>(sharingData(given));
    Deque<FigureName> next = new ArrayDeque<>(given);
    next.addAll(reached);
    Set<FigureName> followed = new HashSet<>();
    while (!next.isEmpty()) {
      FigureName name = next.remove();
      if (reached.contains(name) && ends.test(name)) {
        continue;
      }
      for (FigureName read : List.of(name, name.line())) {
        if (followed.add(read)) {
          readers.getOrDefault(read, List.of()).stream().filter(reached::add).forEach(next::add);
        }
      }
    }
    return reached;
  }

  /** The other figures that are made from data that the given ones report. */
  private List<FigureName> sharingData(Set<FigureName> given) {
    Set<Basis.Data> shared = new HashSet<>();
    figures().forEach(figure -> shared.addAll(figure.origin().basis().uses()));
    Set<Slice> stated = new HashSet<>();
    for (Figure figure : given.stream().flatMap(this::named).toList()) {
      data(figure, Basis::states)
          .filter(shared::contains)
          .forEach(data -> stated.add(new Slice(data, keysOf(figure))));
    }
    List<FigureName> found = new ArrayList<>();
    for (Line line : stated.isEmpty() ? List.<Line>of() : lines.values()) {
      Set<Slice> seen = alongAxes(stated, axesOf(line));
      for (Figure figure : line.figures().values()) {
        Stream<Slice> used =
            data(figure, Basis::uses).flatMap(data -> enclosing(data, keysOf(figure)));
        if (!given.contains(figure.name()) && used.anyMatch(seen::contains)) {
          found.add(figure.name());
        }
      }
    }
    return found;
  }

  /**
   * A typed input is a cell of the column that is named for it, which another worksheet may sum.
   */
  private static Stream<Basis.Data> data(Figure figure, Function<Basis, Set<Basis.Data>> part) {
    if (figure.origin() instanceof Origin.Input input && input.basis().equals(Basis.NOTHING)) {
      return Stream.of(new Basis.Data(input.place().file(), figure.name().id()));
    }
    return part.apply(figure.origin().basis()).stream();
  }

  /** Keys on other axes do not tell a line's figures apart, so any of them may hold the slice. */
  private static Set<Slice> alongAxes(Set<Slice> slices, List<String> axes) {
    Set<Slice> wider = new HashSet<>();
    for (Slice slice : slices) {
      Map<String, String> keys = new HashMap<>(slice.keys());
      keys.keySet().retainAll(axes);
      wider.add(new Slice(slice.data(), keys));
    }
    return wider;
  }

  /** The slice with the given keys, of which there are at most two, and those that hold it. */
  private static Stream<Slice> enclosing(Basis.Data data, Map<String, String> keys) {
    return Stream.concat(
            Stream.of(keys, Map.<String, String>of()),
            keys.entrySet().stream().map(key -> Map.of(key.getKey(), key.getValue())))
        .map(some -> new Slice(data, some));
  }

  private Map<String, String> keysOf(Figure figure) {
    return Axis.keysByName(axesOf(lineOf(figure.name()).orElseThrow()), figure.name().keys());
  }

  private static List<String> axesOf(Line line) {
    return line.axes().stream().map(Axis::name).toList();
  }
}
