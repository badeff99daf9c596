package org.ratebook.render.docx;

import static org.ratebook.render.docx.WordStyle.twips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Column;
import org.ratebook.render.layout.TableRules;

/** How wide a table's columns must be, and how they share the room there is. In twips. */
final class ColumnWidths {

  static final int PADDING = twips(TableRules.PADDING);

  /** Word and LibreOffice round differently, and a figure must wrap in neither. */
  private static final int SLACK = 20;

  /** Word refuses a table with more. One is kept for an X in the margin. */
  private static final int MOST_COLUMNS = 62;

  private final List<Column> kinds;
  private final int[] least;
  private final int[] natural;
  private int widestSpan;

  ColumnWidths(List<Column> kinds) {
    this.kinds = kinds;
    least = new int[kinds.size()];
    natural = new int[kinds.size()];
    Arrays.fill(least, 2 * PADDING);
    Arrays.fill(natural, 2 * PADDING);
  }

  /** Takes account of a cell. A heading or a remark may wrap even in a column of figures. */
  void include(int column, Table.Cell cell, TimesWidth text, boolean isRemark) {
    int around = twips(cell.indent() * TableRules.INDENT_STEP) + 2 * PADDING + SLACK;
    if (cell.span() > 1) {
      widestSpan = Math.max(widestSpan, text.line() + around);
      return;
    }
    int readable =
        switch (kinds.get(column)) {
          case LABEL -> TableRules.READABLE_LABEL;
          case TEXT, CENTERED -> TableRules.READABLE_TEXT;
          case LINE_NUMBER, FIGURE -> TableRules.LONGEST_UNBROKEN;
        };
    int needed = Math.max(text.word(), isRemark ? 0 : Math.min(text.line(), twips(readable)));
    int unbroken = Math.min(needed, twips(TableRules.LONGEST_UNBROKEN));
    least[column] = Math.max(least[column], unbroken + around);
    natural[column] = Math.max(natural[column], text.line() + around);
  }

  boolean fit(int room) {
    return fit(IntStream.range(0, kinds.size()).boxed().toList(), room);
  }

  private boolean fit(List<Integer> columns, int room) {
    return columns.size() <= MOST_COLUMNS && sum(least, columns) <= room;
  }

  /** All the columns or, if they do not fit, even groups that each repeat the rows' labels. */
  List<List<Integer>> panels(int room) {
    List<Integer> repeated = TableRules.repeatedColumns(kinds, column -> least[column], room);
    List<Integer> others =
        IntStream.range(0, kinds.size()).filter(c -> !repeated.contains(c)).boxed().toList();
    for (int count = 1; ; count++) {
      List<List<Integer>> panels = new ArrayList<>();
      for (int p = 0; p < count; p++) {
        List<Integer> own =
            others.subList(others.size() * p / count, others.size() * (p + 1) / count);
        panels.add(Stream.concat(repeated.stream(), own.stream()).sorted().toList());
      }
      if (count >= others.size() || panels.stream().allMatch(panel -> fit(panel, room))) {
        return panels;
      }
    }
  }

  /** The widths of some columns. Spare room goes first to prose that would otherwise wrap. */
  List<Integer> share(List<Integer> columns, int room) {
    int[] widths = least.clone();
    int needed = sum(least, columns);
    if (needed > room) {
      return columns.stream().map(column -> (int) ((long) least[column] * room / needed)).toList();
    }
    List<Integer> prose = columns.stream().filter(c -> kinds.get(c).isProse()).toList();
    widen(widths, prose, room - needed);
    widen(widths, columns, room - sum(widths, columns));
    int wanted = Math.min(room, Math.max(widestSpan, room / 2)) - sum(widths, columns);
    List<Integer> takers = prose.isEmpty() ? columns : prose;
    takers.forEach(column -> widths[column] += Math.max(0, wanted) / takers.size());
    return columns.stream().map(column -> widths[column]).toList();
  }

  /** Shares by the root of what each lacks, so that one long cell does not starve the rest. */
  private void widen(int[] widths, List<Integer> columns, int spare) {
    List<Integer> byLack = new ArrayList<>(columns);
    byLack.sort(Comparator.comparingInt(column -> natural[column] - widths[column]));
    double weights = byLack.stream().mapToDouble(c -> Math.sqrt(natural[c] - widths[c])).sum();
    int left = spare;
    for (int column : byLack) {
      int lack = natural[column] - widths[column];
      double weight = Math.sqrt(lack);
      int given =
          Math.min(Math.min(lack, left), (int) Math.ceil(left * weight / Math.max(weights, 1)));
      widths[column] += given;
      left -= given;
      weights -= weight;
    }
  }

  private static int sum(int[] widths, List<Integer> columns) {
    return columns.stream().mapToInt(column -> widths[column]).sum();
  }
}
