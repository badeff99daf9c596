package org.ratebook.render.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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

  /** Each repeats the line numbers and labels. None has the notes. */
  static List<Table> of(Table table) {
    int count = table.columns().size();
    int leading = leadingColumns(table);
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

  private static int leadingColumns(Table table) {
    long naming =
        table.columns().stream()
            .takeWhile(kind -> kind == Table.Column.LINE_NUMBER || kind == Table.Column.LABEL)
            .count();
    return (int) Math.max(1, naming);
  }

  /** The least that a column needs: figures whole, and anything else wrapped. */
  private static int width(Table table, int column) {
    boolean figures = table.columns().get(column) == Table.Column.FIGURE;
    IntStream body =
        texts(table.body(), column)
            .mapToInt(text -> figures ? text.length() : Math.min(text.length(), WRAPPED_PROSE));
    IntStream head =
        texts(table.head(), column)
            .flatMap(text -> Stream.of(text.split(" ")))
            .mapToInt(String::length);
    return IntStream.concat(body, head).max().orElse(0) + PADDING;
  }

  private static Stream<String> texts(List<Table.Row> rows, int column) {
    return rows.stream()
        .map(row -> cellAt(row, column))
        .filter(cell -> cell.span() == 1)
        .map(cell -> Inline.plainText(cell.content()));
  }

  private static Table.Cell cellAt(Table.Row row, int column) {
    int end = 0;
    for (Table.Cell cell : row.cells()) {
      end += cell.span();
      if (column < end) {
        return cell;
      }
    }
    throw new IllegalArgumentException("A row's cells must cover the table's columns");
  }

  private static Table slice(Table table, int leading, int from, int to) {
    IntPredicate kept = column -> column < leading || (from <= column && column < to);
    int count = table.columns().size();
    return new Table(
        table.caption(),
        IntStream.range(0, count).filter(kept).mapToObj(table.columns()::get).toList(),
        table.head().stream().map(row -> row.narrowedTo(kept)).toList(),
        table.body().stream().map(row -> row.narrowedTo(kept)).toList(),
        List.of());
  }
}
