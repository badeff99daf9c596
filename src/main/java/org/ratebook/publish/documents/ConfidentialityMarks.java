package org.ratebook.publish.documents;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dependencies;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Worksheet;
import org.ratebook.config.ConfidentialSettings;
import org.ratebook.config.FigurePattern;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * Applies what filing.yaml lists under "confidential" to the figures, and to what rests on them.
 */
final class ConfidentialityMarks {
  private final Filing filing;
  private final ConfidentialSettings lists;
  private final Calculation calculation;
  private final Dependencies dependencies;
  private final Problems problems;
  private final Set<FigureName> released;

  ConfidentialityMarks(Filing filing, Dependencies dependencies, Problems problems) {
    this.filing = filing;
    this.lists = filing.settings().confidential();
    this.calculation = filing.calculation();
    this.dependencies = dependencies;
    this.problems = problems;
    this.released = matching(lists.released());
  }

  /**
   * The figures that are marked on a ground, here or where another worksheet has the same value.
   */
  Set<FigureName> marked(Restriction ground) {
    Set<FigureName> named = matching(lists.under(ground));
    return named.isEmpty() ? named : dependencies.withCopies(named);
  }

  /** The marked figures and whatever rests on them, less what is released. */
  Set<FigureName> withheld(Restriction ground, Set<FigureName> marked) {
    Set<FigureName> free = new HashSet<>(released);
    free.removeIf(name -> marked.contains(name) && (isTyped(name) || isMarkedByName(name, ground)));
    Set<FigureName> resting = dependencies.restingOn(marked, this::carriedFrom, free::contains);
    free.retainAll(resting);
    Set<FigureName> withheld = new HashSet<>(marked);
    withheld.addAll(resting);
    withheld.removeAll(free);
    return withheld;
  }

  private boolean isTyped(FigureName name) {
    Origin origin = calculation.figure(name).orElseThrow().origin();
    return origin instanceof Origin.Stated || origin.basis().figures().isEmpty();
  }

  /** A line's name covers each of its keys, though not its total nor a key released by name. */
  private boolean isMarkedByName(FigureName name, Restriction ground) {
    List<FigurePattern> marks = lists.under(ground);
    return names(marks, name)
        || (names(marks, name.line())
            && !name.keys().contains(Axis.TOTAL)
            && !names(lists.released(), name));
  }

  private static boolean names(List<FigurePattern> patterns, FigureName name) {
    return patterns.stream().anyMatch(pattern -> pattern.name().equals(name));
  }

  /** An input that "next_year" carries is what the other figure was last year. */
  private List<FigureName> carriedFrom(FigureName name) {
    return filing.settings().nextYear().carriedInto(name);
  }

  /** A name that fits nothing is an error, since what it was meant for would be published. */
  private Set<FigureName> matching(List<FigurePattern> patterns) {
    Set<FigureName> all = new HashSet<>();
    for (FigurePattern pattern : patterns) {
      List<FigureName> found =
          calculation.figures().map(Figure::name).filter(pattern::matches).toList();
      Optional<Worksheet> worksheet = calculation.worksheet(pattern.name().worksheet());
      if (found.isEmpty() && worksheet.isPresent() && calculation.broken().isEmpty()) {
        problems.error(
            pattern.place(),
            "no figure is named " + pattern,
            Spelling.hint(pattern.toString(), namesIn(worksheet.get())));
      }
      all.addAll(found);
    }
    return all;
  }

  private static List<String> namesIn(Worksheet worksheet) {
    Set<FigureName> names = new LinkedHashSet<>();
    for (Line line : worksheet.lines()) {
      names.add(line.name());
      line.figures().values().forEach(figure -> names.add(figure.name()));
    }
    return names.stream().map(FigureName::toString).toList();
  }
}
