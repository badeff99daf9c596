package org.ratebook.io.table;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Collects what a table's cells show about one convention, such as the decimal sign, that differs
 * between the United States and other countries. A column goes by its own cells or, if they do not
 * tell, by the other columns.
 */
final class LocaleEvidence {
  /** What one cell shows. */
  enum Sign {
    AMERICAN,
    FOREIGN,
    /** It could be either, but is written as Excel writes it in the United States. */
    LIKELY_AMERICAN,
    EITHER
  }

  private final String question;
  private final String hint;
  private final Map<Integer, Map<Sign, Cell>> firstByColumn = new TreeMap<>();

  LocaleEvidence(String question, String hint) {
    this.question = question;
    this.hint = hint;
  }

  void add(int column, Sign sign, Cell cell) {
    firstByColumn.computeIfAbsent(column, its -> new EnumMap<>(Sign.class)).putIfAbsent(sign, cell);
  }

  /** The columns that follow the foreign convention. One that cannot be told is a problem. */
  BitSet foreignColumns(Problems problems) {
    Set<Sign> table = EnumSet.noneOf(Sign.class);
    firstByColumn.values().forEach(first -> table.addAll(first.keySet()));
    BitSet foreign = new BitSet();
    firstByColumn.forEach(
        (column, first) -> problems.run(() -> foreign.set(column, isForeign(first, table))));
    return foreign;
  }

  private boolean isForeign(Map<Sign, Cell> first, Set<Sign> table) {
    Cell american = first.get(Sign.AMERICAN);
    Cell foreign = first.get(Sign.FOREIGN);
    if (american != null && foreign != null) {
      throw new ProblemException(
          foreign.place(),
          "\"%s\" disagrees with \"%s\", at %s, on %s"
              .formatted(foreign.text(), american.text(), american.place(), question),
          hint);
    }
    if (american != null || foreign != null) {
      return foreign != null;
    }
    if (table.contains(Sign.AMERICAN) != table.contains(Sign.FOREIGN)) {
      return table.contains(Sign.FOREIGN);
    }
    if (table.contains(Sign.LIKELY_AMERICAN) && !table.contains(Sign.FOREIGN)) {
      return false;
    }
    Cell doubtful = first.values().iterator().next();
    throw new ProblemException(
        doubtful.place(),
        "\"%s\" is ambiguous: the table does not show %s".formatted(doubtful.text(), question),
        hint);
  }
}
