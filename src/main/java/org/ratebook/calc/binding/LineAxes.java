package org.ratebook.calc.binding;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The axes of a line, and the names of those along which it has a total. */
public record LineAxes(List<Axis> axes, Set<String> totalled) {
  /** The keys of each of the line's figures, totals included. */
  public List<List<String>> allKeys() {
    return Axis.combinations(axes.stream().map(axis -> Line.keysAlong(axis, totalled)).toList());
  }

  /** Stops with a problem unless the line has the named figure. */
  public void require(FigureName figure, Place asked) {
    if (!has(figure.keys())) {
      throw Line.wrongKeys(figure, axes, totalled, asked);
    }
  }

  public boolean has(List<String> keys) {
    boolean has = keys.size() == axes.size();
    for (int i = 0; has && i < keys.size(); i++) {
      has = has(axes.get(i), keys.get(i));
    }
    return has;
  }

  public boolean has(Axis axis, String key) {
    return key.equals(Axis.TOTAL) ? totalled.contains(axis.name()) : axis.keys().contains(key);
  }

  /** For each axis, the key that a name in a formula picks, or {@link Expression.Name#EACH}. */
  List<String> picked(FigureName line, Expression.Name name) {
    List<String> keys = name.keys();
    if (keys.isEmpty()) {
      return Collections.nCopies(axes.size(), Expression.Name.EACH);
    }
    if (keys.size() == 1 && axes.size() == 2) {
      keys = placed(line, keys.get(0), name.place());
    }
    if (keys.size() != axes.size()) {
      throw Line.wrongKeys(line.withKeys(keys), axes, totalled, name.place());
    }
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).equals(Expression.Name.EACH)) {
        new LineAxes(List.of(axes.get(i)), totalled)
            .require(line.withKeys(List.of(keys.get(i))), name.place());
      }
    }
    return keys;
  }

  /** One key for a line with two axes picks along the axis that has it. */
  private List<String> placed(FigureName line, String key, Place asked) {
    List<String> onFirst = List.of(key, Expression.Name.EACH);
    List<String> onSecond = List.of(Expression.Name.EACH, key);
    if (has(axes.get(0), key) && has(axes.get(1), key)) {
      throw new ProblemException(
          asked,
          "\"" + key + "\" is a key of both axes of " + line,
          "Write %s for each %s, %s for each %s, or give both keys."
              .formatted(
                  line.withKeys(onFirst),
                  axes.get(1).name(),
                  line.withKeys(onSecond),
                  axes.get(0).name()));
    }
    return has(axes.get(1), key) ? onSecond : onFirst;
  }
}
