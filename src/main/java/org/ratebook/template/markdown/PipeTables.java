package org.ratebook.template.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Reads tables that are typed with | between their cells. */
record PipeTables(MarkdownContext context, Function<Node, List<Inline>> inlines) {
  private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern DASHES = Pattern.compile("(?m)^(?=.*\\|)(?=.*--)[-|: \\t]+$");
  private static final Pattern FIGURE = Pattern.compile("[-−($]{0,3}\\d[\\d,.]*%?\\)?");

  /** The parser takes a table that it cannot make out for a paragraph full of bars. */
  void reportIfBroken(Node paragraph) {
    String typed = context.typed(paragraph);
    if (typed.contains("|") && DASHES.matcher(typed).find()) {
      context.error(
          paragraph,
          "this table's row of dashes does not match its headings",
          "Give the row of dashes one |---| for each heading, and put it right under them.");
    } else if (typed.startsWith("|") && typed.strip().endsWith("|") && context.typeset()) {
      context.error(
          paragraph,
          "this row is not part of a table",
          "Put a row of dashes such as |---|---| under the headings, and no blank line between"
              + " rows. To print a |, type \\|.");
    }
  }

  Table read(Node table) {
    List<TableRow> typed = MarkdownContext.descendants(table, TableRow.class);
    List<TableCell> headings = MarkdownContext.descendants(typed.get(0), TableCell.class);
    if (headings.isEmpty()) {
      context.error(table, "this table has no columns", "Put its headings between the bars.");
    }
    List<List<List<Inline>>> rows = typed.stream().map(row -> cells(row, headings.size())).toList();
    List<List<List<Inline>>> body = rows.subList(1, rows.size());
    List<Table.Column> columns = new ArrayList<>();
    for (TableCell heading : headings) {
      columns.add(column(heading, columns.size(), body));
    }
    boolean headed = rows.get(0).stream().anyMatch(cell -> !cell.isEmpty());
    return new Table(
        List.of(),
        columns,
        headed ? List.of(row(Table.Row.Kind.PLAIN, rows.get(0))) : List.of(),
        body.stream().map(cells -> row(kind(cells), cells)).toList(),
        List.of());
  }

  /** Whether a table has no columns, or a row with more cells than it has columns. */
  static boolean losesCells(Node table, MarkdownContext context) {
    List<TableRow> rows = MarkdownContext.descendants(table, TableRow.class);
    int columns = MarkdownContext.children(rows.get(0)).size();
    return columns == 0 || rows.stream().anyMatch(row -> filled(row, context) > columns);
  }

  private static long filled(TableRow row, MarkdownContext context) {
    return PIPE.splitAsStream(context.typed(row).strip().replaceFirst("^\\|", "")).count();
  }

  private List<List<Inline>> cells(TableRow row, int columns) {
    long filled = filled(row, context);
    if (filled > columns) {
      context.error(
          row,
          "this row has " + filled + " cells, but the table has " + columns + " columns",
          "Add a heading for each cell. To print a | inside a cell, type \\|.");
    }
    return MarkdownContext.children(row).stream().map(inlines).map(this::inParentheses).toList();
  }

  /** A figure that is quoted into a cell by itself shows its sign as tables do. */
  private List<Inline> inParentheses(List<Inline> cell) {
    if (context.typeset()
        && cell.size() == 1
        && cell.get(0) instanceof Inline.Text text
        && text.text().startsWith("−")
        && FIGURE.matcher(text.text()).matches()) {
      return List.of(new Inline.Text("(" + text.text().substring(1) + ")", text.emphasis()));
    }
    return cell;
  }

  private Table.Column column(TableCell heading, int index, List<List<List<Inline>>> body) {
    TableCell.Alignment alignment = heading.getAlignment();
    if (alignment == TableCell.Alignment.CENTER) {
      return Table.Column.CENTERED;
    }
    if (!context.typeset()) {
      // A guess from the cells could differ between two versions, and mark the whole column.
      return alignment == TableCell.Alignment.RIGHT ? Table.Column.FIGURE : Table.Column.TEXT;
    }
    List<String> filled =
        body.stream()
            .map(row -> Inline.plainText(row.get(index)))
            .filter(text -> !text.isEmpty())
            .toList();
    boolean figures = !filled.isEmpty() && filled.stream().allMatch(FIGURE.asMatchPredicate());
    if (alignment == TableCell.Alignment.RIGHT || (alignment == null && index > 0 && figures)) {
      return Table.Column.FIGURE;
    }
    return index == 0 ? Table.Column.LABEL : Table.Column.TEXT;
  }

  /** A row that is all bold is a total or, if only its first cell is filled, a heading. */
  private static Table.Row.Kind kind(List<List<Inline>> cells) {
    boolean bold =
        cells.stream()
            .flatMap(List::stream)
            .allMatch(
                inline ->
                    !(inline instanceof Inline.Text text)
                        || text.emphasis().contains(Inline.Emphasis.BOLD));
    if (!bold || cells.isEmpty() || cells.get(0).isEmpty()) {
      return Table.Row.Kind.PLAIN;
    }
    return cells.stream().skip(1).allMatch(List::isEmpty)
        ? Table.Row.Kind.HEADING
        : Table.Row.Kind.TOTAL;
  }

  private static Table.Row row(Table.Row.Kind kind, List<List<Inline>> cells) {
    return new Table.Row(kind, cells.stream().map(cell -> new Table.Cell(cell, 1, 0)).toList());
  }
}
