package org.ratebook.calc.binding;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.KeyOrder;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Spelling;

/** Comparing and describing axes. */
public final class Axes {
  private static final int MOST_KEYS_NAMED = 5;

  private static final long MOST_FIGURES = 1_000_000;
  private static final long MOST_COMBINATIONS = 5_000_000;

  private Axes() {}

  static void requireLineWithinLimit(List<Axis> axes, FigureName line, Place place) {
    requireAtMost(MOST_FIGURES, axes, line + " would have", "figures", place);
  }

  static void requireFormulaWithinLimit(List<Axis> axes, Place place) {
    requireAtMost(
        MOST_COMBINATIONS, axes, "this formula would take", "combinations of keys", place);
  }

  private static void requireAtMost(
      long most, List<Axis> axes, String subject, String things, Place place) {
    long count = 1;
    for (Axis axis : axes) {
      count = Math.min(count * axis.keys().size(), most + 1);
    }
    if (count > most) {
      String sizes =
          axes.stream()
              .map(
                  axis ->
                      String.format(Locale.ROOT, "%,d keys of %s", axis.keys().size(), axis.name()))
              .collect(joining(" by "));
      throw new ProblemException(
          place,
          String.format(
              Locale.ROOT,
              "%s more than %,d %s, which is Ratebook's limit: it has %s",
              subject,
              most,
              things,
              sizes),
          "Add up along one axis first, or keep the pairs that you need in a table of \"rows\".");
    }
  }

  /** The warning for an axis whose periods have a gap or are out of order. */
  static Optional<Problem> breakIn(Axis axis) {
    return KeyOrder.firstBreak(axis.name(), axis.keys())
        .map(
            found ->
                Problem.warning(
                    axis.origin(),
                    "%s \"%s\" comes right after \"%s\", so previous() %s"
                        .formatted(
                            axis.name(),
                            found.after(),
                            found.before(),
                            found.gap() ? "skips what lies between" : "takes them out of order"),
                    (found.gap()
                            ? "Add the missing rows, with 0 where there is nothing."
                            : "Put the rows in order, earliest first.")
                        + " If this is meant, list the keys under \"axes\" in the model."));
  }

  /** Two lists of one axis's keys may differ in order, but in nothing else. */
  static void requireSameKeys(Axis a, Axis b) {
    if (a.keys().equals(b.keys())) {
      return;
    }
    List<Problem> differences =
        Stream.concat(missing(a, b).stream(), missing(b, a).stream()).toList();
    if (!differences.isEmpty()) {
      throw new ProblemException(differences);
    }
  }

  private static Optional<Problem> missing(Axis full, Axis lacking) {
    Set<String> absent = new LinkedHashSet<>(full.keys());
    lacking.keys().forEach(absent::remove);
    if (absent.isEmpty()) {
      return Optional.empty();
    }
    List<String> quoted = absent.stream().map(key -> '"' + key + '"').toList();
    Set<String> extra = new LinkedHashSet<>(lacking.keys());
    full.keys().forEach(extra::remove);
    String hint =
        Spelling.nearest(absent.iterator().next(), extra)
            .map(near -> "This file has \"" + near + "\". Spell it the same way in both.")
            .orElse("Add it here with its figures, or remove it there.");
    return Optional.of(
        Problem.error(
            lacking.origin(),
            full.name()
                + " "
                + ProblemSummary.firstOf(quoted, MOST_KEYS_NAMED)
                + (absent.size() == 1 ? " is" : " are")
                + " in "
                + full.origin().file()
                + " but not in "
                + lacking.origin().file(),
            hint));
  }

  public static void requireCasesAreKeys(Expression.ByKey formulas, Axis axis) {
    for (String key : formulas.cases().keySet()) {
      if (!key.equals(Expression.ByKey.OTHERWISE) && !axis.keys().contains(key)) {
        throw Spelling.unknown(axis.name(), key, axis.keys(), formulas.place());
      }
    }
  }

  public static Optional<Axis> named(String name, List<Axis> axes) {
    return axes.stream().filter(axis -> axis.name().equals(name)).findFirst();
  }

  public static List<String> names(List<Axis> axes) {
    return axes.stream().map(Axis::name).toList();
  }

  /** "by class and season", or "a single figure". */
  public static String describe(List<String> names) {
    return names.isEmpty() ? "a single figure" : "by " + String.join(" and ", names);
  }
}
