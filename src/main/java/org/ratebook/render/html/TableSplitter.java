package org.ratebook.render.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/**
 * Cuts a table that is too wide for a sheet of paper into several that fit. A browser would print
 * what fits and drop the rest.
 */
final class TableSplitter {
  /** Characters across a printed page, at the style sheet's size for tables. */
  private static final int PAGE = 112;

  private static final int PADDING = 2;
  private static final int WRAPPED_PROSE = 22;

  private TableSplitter() {}

  /** Each repeats the line numbers and labels. */
  static List<Table> of(Table table) {
    int count = table.columns().size();
    int leading =
        (int) Math.max(1, table.columns().stream().takeWhile(Table.Column::identifiesRow).count());
    int room = PAGE - IntStream.range(0, leading).map(column -> width(table, column)).sum();
    List<Table> slices = new ArrayList<>();
    int from = leading;
    int used = 0;
    for (int column = leading; column < count; column++) {
      int width = width(table, column);
      if (column > from && used + width > room) {
        slices.add(slice(table, leading, from, column));
        from = column;
        used = 0;
      }
      used += width;
    }
    slices.add(slice(table, leading, from, count));
    return slices;
  }

  /** The least that a column needs: figures whole, and anything else wrapped. */
  private static int width(Table table, int column) {
    boolean figures = table.columns().get(column) == Table.Column.FIGURE;
    IntStream body =
        Table.column(table.body(), column)
            .map(Inline::plainText)
            .mapToInt(text -> figures ? text.length() : Math.min(text.length(), WRAPPED_PROSE));
    IntStream head =
        Table.column(table.head(), column)
            .flatMap(cell -> Stream.of(Inline.plainText(cell).split(" ")))
            .mapToInt(String::length);
    return IntStream.concat(body, head).max().orElse(0) + PADDING;
  }

  private static Table slice(Table table, int leading, int from, int to) {
    return table.narrowedTo(column -> column < leading || (from <= column && column < to));
  }
}
