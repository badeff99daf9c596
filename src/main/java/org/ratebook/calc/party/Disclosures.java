package org.ratebook.calc.party;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.CompactMap;
import org.ratebook.calc.Dependencies;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;

/** Works out which parties' figures each figure would disclose, from what it is made of. */
final class Disclosures {
  private final Axis axis;
  private final PartyNames names;
  private final Dependencies dependencies;
  private final Map<FigureName, Disclosure> known = new CompactMap<>();
  private final Map<String, Disclosure> owners = new HashMap<>();
  private final IdentityHashMap<Term, Set<Disclosure>> gathered = new IdentityHashMap<>();
  private final Set<FigureName> hiddenLines = new HashSet<>();

  Disclosures(Calculation calculation, Axis axis, PartyNames names) {
    this.axis = axis;
    this.names = names;
    this.dependencies = new Dependencies(calculation);
    for (Line line : dependencies.lines()) {
      for (Figure figure : line.figures().values()) {
        resolve(figure);
        if (position(line) < 0 && !of(figure.name()).isOfNoParty()) {
          hiddenLines.add(line.name());
        }
      }
    }
  }

  /** Which of a line's keys is the party, or -1. */
  int position(Line line) {
    for (int i = 0; i < line.axes().size(); i++) {
      if (line.axes().get(i).name().equals(axis.name())) {
        return i;
      }
    }
    return -1;
  }

  Line lineOf(FigureName figure) {
    return dependencies.lineOf(figure).orElseThrow();
  }

  /** Whether a line that lacks the axis is kept from every party. */
  boolean hides(Line line) {
    return hiddenLines.contains(line.name());
  }

  /** Hides no line of the given worksheets. */
  void show(Set<String> worksheets) {
    hiddenLines.removeIf(line -> worksheets.contains(line.worksheet()));
  }

  /** Whether a figure that has a party for its key would show that party another's. */
  boolean givesAway(FigureName figure, String party) {
    return !of(figure).isOnlyOf(party);
  }

  /** A figure that is left out for an error could be anyone's. */
  private Disclosure of(FigureName figure) {
    return known.getOrDefault(figure, Disclosure.SEVERAL_PARTIES);
  }

  /** Without recursion, since a running balance can be thousands of figures deep. */
  private void resolve(Figure first) {
    Deque<Figure> waiting = new ArrayDeque<>(List.of(first));
    Set<FigureName> opened = new HashSet<>();
    while (!waiting.isEmpty()) {
      Figure figure = waiting.element();
      if (known.containsKey(figure.name())) {
        waiting.pop();
      } else if (opened.add(figure.name())) {
        operands(figure).forEach(waiting::push);
      } else {
        known.put(figure.name(), disclosure(waiting.pop()));
      }
    }
  }

  /** An aggregate that thousands of figures share is walked for the first of them alone. */
  private List<Figure> operands(Figure figure) {
    if (figure.origin() instanceof Origin.Computed computed) {
      List<Figure> found = new ArrayList<>();
      addOperands(computed.term(), found);
      return found;
    }
    // What the filing states for all to read is no party's, whatever formula it replaces.
    return figure.origin() instanceof Origin.Stated ? List.of() : dependencies.under(figure);
  }

  private void addOperands(Term term, List<Figure> found) {
    if (term instanceof Term.Reference reference) {
      FigureName name = reference.figure();
      if (!known.containsKey(name)) {
        dependencies.lineOf(name).flatMap(line -> line.figure(name.keys())).ifPresent(found::add);
      }
    } else if (!(term instanceof Term.Aggregate) || !gathered.containsKey(term)) {
      term.operands().forEach(operand -> addOperands(operand, found));
    }
  }

  private Disclosure disclosure(Figure figure) {
    Line line = lineOf(figure.name());
    int position = position(line);
    if (position < 0) {
      List<Disclosure> named = names.in(line.label()).stream().map(Disclosure::ownedBy).toList();
      return named.isEmpty() ? ofParts(parts(figure)) : Disclosure.of(named);
    }
    String party = figure.name().keys().get(position);
    if (party.equals(Axis.TOTAL)) {
      return axis.keys().size() == 1
          ? Disclosure.of(List.of(Disclosure.ownedBy(axis.keys().get(0))))
          : Disclosure.SEVERAL_PARTIES;
    }
    if (repeatsAnother(figure, party)) {
      return Disclosure.UNKNOWN_PARTY;
    }
    Set<Disclosure> others = parts(figure);
    boolean hasOwn = others.removeIf(part -> part.isOnlyOf(party));
    Disclosure foreign = ofParts(others);
    boolean shown =
        foreign.isOfNoParty()
            || (hasOwn
                && !(foreign.isOfOneParty() && others.stream().anyMatch(Disclosure::direct)));
    return shown ? owners.computeIfAbsent(party, Disclosure::ownedBy) : foreign;
  }

  /** A workbook's MAX of a column reads the same cells as a share of it, so the value must tell. */
  private boolean repeatsAnother(Figure figure, String party) {
    if (!(figure.origin() instanceof Origin.Recalculated) || figure.value().isEmpty()) {
      return false;
    }
    BigDecimal value = figure.value().get();
    List<Disclosure> same =
        operands(figure).stream()
            .filter(read -> read.value().filter(it -> it.compareTo(value) == 0).isPresent())
            .map(read -> of(read.name()))
            .toList();
    return value.stripTrailingZeros().precision() > 2
        && !same.isEmpty()
        && same.stream().allMatch(it -> it.isOfOneParty() && !it.isOnlyOf(party));
  }

  /**
   * A reader can work back through the parts that it may see. So a figure is hidden if the rest are
   * one party's, or if it has no such parts, as a total has none.
   */
  private Disclosure ofParts(Set<Disclosure> parts) {
    Disclosure whole = Disclosure.of(parts);
    boolean singlesOut = whole.isOfOneParty() && axis.keys().size() > 1;
    return singlesOut || !parts.contains(Disclosure.NO_PARTY) ? whole : Disclosure.NO_PARTY;
  }

  private Set<Disclosure> parts(Figure figure) {
    Set<Disclosure> parts = new HashSet<>();
    if (figure.origin() instanceof Origin.Computed computed) {
      addParts(computed.term(), parts);
    } else {
      // With no formula to read, another party's figure may be here as part of a total.
      operands(figure).forEach(read -> parts.add(Disclosure.of(List.of(of(read.name())))));
      if (!figure.origin().basis().uses().isEmpty()) {
        parts.add(Disclosure.NO_PARTY);
      }
    }
    return parts;
  }

  private void addParts(Term term, Set<Disclosure> parts) {
    if (term instanceof Term.Reference reference) {
      parts.add(of(reference.figure()));
    } else if (term instanceof Term.Aggregate aggregate) {
      if (!gathered.containsKey(aggregate)) {
        gathered.put(aggregate, Set.copyOf(partsOf(aggregate)));
      }
      parts.addAll(requireNonNull(gathered.get(aggregate)));
    } else {
      term.operands().forEach(operand -> addParts(operand, parts));
    }
  }

  /** Gathering several parties' figures makes one part of them, which is no longer the reader's. */
  private Set<Disclosure> partsOf(Term.Aggregate aggregate) {
    Set<Disclosure> parts = new HashSet<>();
    aggregate.operands().forEach(operand -> addParts(operand, parts));
    if (!Disclosure.of(parts).equals(Disclosure.SEVERAL_PARTIES)) {
      return parts;
    }
    boolean picks =
        aggregate.function() == FormulaFunction.MIN || aggregate.function() == FormulaFunction.MAX;
    Disclosure whole =
        picks && !parts.contains(Disclosure.SEVERAL_PARTIES)
            ? Disclosure.UNKNOWN_PARTY
            : Disclosure.SEVERAL_PARTIES;
    return parts.contains(Disclosure.NO_PARTY) ? Set.of(whole, Disclosure.NO_PARTY) : Set.of(whole);
  }
}
