package org.ratebook.calc.party;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Basis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;
import org.ratebook.problem.Place;

/** Rewrites lines so that they hold nothing of any party but one, and no longer have its axis. */
record SinglePartyLines(
    Disclosures disclosures, Predicate<String> namesAnother, String party, boolean confidential) {
  /** No party has this name, so its lines keep only what all of them may see. */
  static final String NOBODY = "";

  private static final String FROM_THE_FILING = "From the filing's workpapers";

  /** A file's name may be a party's, and a row's number says something of the rows above it. */
  private static final Place UNDISCLOSED = Place.of("");

  /** The line as the party sees it, unless it may see none of it. */
  Optional<Line> line(Line line) {
    int position = disclosures.position(line);
    List<Axis> axes = without(line.axes(), position);
    Map<List<String>, Figure> figures = new LinkedHashMap<>();
    boolean cut = false;
    for (List<String> keys : Axis.combinations(axes.stream().map(line::keysAlong).toList())) {
      List<String> whole = new ArrayList<>(keys);
      if (position >= 0) {
        whole.add(position, party);
      }
      Optional<Figure> figure = line.figure(whole);
      if (figure.isEmpty() || renamed(figure.get().name()).isEmpty()) {
        return Optional.empty();
      }
      Figure seen = figure(figure.get(), line.name().withKeys(keys));
      cut |= isComputed(figure.get()) && !isComputed(seen);
      figures.put(keys, seen);
    }
    Set<String> totalled = new HashSet<>(line.totalled());
    totalled.retainAll(axes.stream().map(Axis::name).toList());
    String reference =
        totalled.isEmpty() ? line.reference().split("; total: ", 2)[0] : line.reference();
    String shown = cut ? FROM_THE_FILING : unlessNamingAnother(reference);
    return Optional.of(
        new Line(line.name(), line.number(), line.appearance(), shown, axes, totalled, figures));
  }

  /** The line with values in place of its formulas. */
  static Line plain(Line line) {
    if (line.figures().values().stream().noneMatch(SinglePartyLines::isComputed)) {
      return line;
    }
    Map<List<String>, Figure> figures = new LinkedHashMap<>();
    line.figures().forEach((keys, figure) -> figures.put(keys, plain(figure, figure.name())));
    return line.with(FROM_THE_FILING, figures);
  }

  private static Figure plain(Figure figure, FigureName name) {
    Origin origin =
        figure.value().isPresent()
            ? new Origin.Input("", UNDISCLOSED)
            : new Origin.Unavailable("", UNDISCLOSED);
    return new Figure(name, figure.format(), figure.value(), origin);
  }

  private static boolean isComputed(Figure figure) {
    return figure.origin() instanceof Origin.Computed
        || figure.origin() instanceof Origin.Recalculated;
  }

  private Figure figure(Figure figure, FigureName name) {
    return origin(figure.origin())
        .map(origin -> new Figure(name, figure.format(), figure.value(), origin))
        .orElseGet(() -> plain(figure, name));
  }

  private Optional<Origin> origin(Origin origin) {
    if (origin instanceof Origin.Computed computed) {
      return term(computed.term()).map(term -> new Origin.Computed(term, "", origin.place()));
    } else if (origin instanceof Origin.Input input) {
      return Optional.of(new Origin.Input(unlessNamingAnother(input.source()), UNDISCLOSED));
    } else if (origin instanceof Origin.Stated stated) {
      return Optional.of(
          new Origin.Stated(unlessNamingAnother(stated.reason()), origin.place(), Basis.NOTHING));
    } else if (origin instanceof Origin.Unavailable unavailable) {
      return Optional.of(
          new Origin.Unavailable(unlessNamingAnother(unavailable.reason()), origin.place()));
    }
    // Any other origin that names figures could name another party's.
    boolean bare = !(origin instanceof Origin.Recalculated) && origin.basis().equals(Basis.NOTHING);
    return bare ? Optional.of(origin) : Optional.empty();
  }

  /** Nothing if the term reads a figure that the party may not see. */
  private Optional<Term> term(Term term) {
    if (term instanceof Term.Reference reference) {
      return renamed(reference.figure()).map(Term.Reference::new);
    }
    List<Term> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      Optional<Term> seen = term(operand);
      if (seen.isEmpty()) {
        return seen;
      }
      operands.add(seen.get());
    }
    return Optional.of(term.madeOf(operands));
  }

  /** A figure's name in the party's view, if it is there. */
  private Optional<FigureName> renamed(FigureName name) {
    Line line = disclosures.lineOf(name);
    int position = disclosures.position(line);
    if (position < 0) {
      return disclosures.hides(line) ? Optional.empty() : Optional.of(name);
    }
    return name.keys().get(position).equals(party)
            && !(confidential && disclosures.givesAway(name, party))
        ? Optional.of(name.withKeys(without(name.keys(), position)))
        : Optional.empty();
  }

  private String unlessNamingAnother(String text) {
    return namesAnother.test(text) ? "" : text;
  }

  private static <T> List<T> without(List<T> items, int position) {
    List<T> rest = new ArrayList<>(items);
    if (position >= 0) {
      rest.remove(position);
    }
    return List.copyOf(rest);
  }
}
