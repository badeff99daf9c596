package org.ratebook.calc;

import java.util.List;
import java.util.Set;

/**
 * The figures and the data that a figure depends on.
 *
 * @param figures those it is worked out from; the name of a line stands for all of its figures
 * @param uses the data behind it that other figures may be made from too
 * @param states the data that it reports itself, so that marking the figure marks that data
 */
public record Basis(List<FigureName> figures, Set<Data> uses, Set<Data> states) {
  /** That of a value that is typed in. */
  public static final Basis NOTHING = of(List.of());

  /**
   * Numbers that are not themselves figures: a column of a table, or all that a study starts from.
   *
   * @param column empty for a study
   */
  public record Data(String source, String column) {}

  public static Basis of(List<FigureName> figures) {
    return new Basis(figures, Set.of(), Set.of());
  }

  /** That of a figure that reports some data, or a sum of it. */
  public static Basis stating(Data data) {
    return new Basis(List.of(), Set.of(data), Set.of(data));
  }
}
