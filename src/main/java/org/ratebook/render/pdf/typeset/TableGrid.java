package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.layout.TableRules;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** A table with its cells measured, and its columns divided among pages if need be. */
final class TableGrid {

  private final List<Row> head = new ArrayList<>();
  private final List<Row> body = new ArrayList<>();
  private final List<ColumnWidth> columns = new ArrayList<>();
  private final List<Cell> spanning = new ArrayList<>();

  record Row(Kind kind, boolean inHead, List<Cell> cells, Change change) {}

  /** A cell that covers the columns from {@code first} up to but not including {@code end}. */
  record Cell(MeasuredText measured, int first, int end, float indent) {

    boolean spans() {
      return end - first > 1;
    }

    boolean covers(ColumnWidth column) {
      return column.index() >= first && column.index() < end;
    }
  }

  TableGrid(Table table, InlineTypesetter inlines) {
    for (Table.Column kind : table.columns()) {
      columns.add(new ColumnWidth(columns.size(), kind));
    }
    table.head().forEach(row -> head.add(measure(table, row, true, inlines)));
    table.body().forEach(row -> body.add(measure(table, row, false, inlines)));
  }

  List<Row> head() {
    return head;
  }

  List<Row> body() {
    return body;
  }

  boolean fits(float width) {
    return least(columns) <= width;
  }

  /** The table as one panel or, if it is too wide, as several that each repeat its labels. */
  List<TablePanel> panels(TextColumn bounds, float leastWidth) {
    if (fits(bounds.width())) {
      return List.of(TablePanel.of(columns, bounds, Math.max(leastWidth, widthForSpans())));
    }
    List<Table.Column> kinds = columns.stream().map(ColumnWidth::kind).toList();
    List<ColumnWidth> repeated =
        TableRules.repeatedColumns(kinds, c -> columns.get(c).least(), bounds.width()).stream()
            .map(columns::get)
            .toList();
    List<ColumnWidth> others = columns.stream().filter(c -> !repeated.contains(c)).toList();
    List<TablePanel> panels = new ArrayList<>();
    for (List<ColumnWidth> group : evenGroups(others, bounds.width() - least(repeated))) {
      group.addAll(repeated);
      group.sort(Comparator.comparingInt(ColumnWidth::index));
      panels.add(TablePanel.of(group, bounds, bounds.width()));
    }
    return panels;
  }

  /** The width at which no cell that covers several columns would wrap. */
  private float widthForSpans() {
    return (float) spanning.stream().mapToDouble(this::widthFor).max().orElse(0);
  }

  private double widthFor(Cell cell) {
    double beside =
        columns.stream().filter(c -> !cell.covers(c)).mapToDouble(ColumnWidth::natural).sum();
    return beside + cell.indent() + cell.measured().naturalWidth() + 4 * TableRules.PADDING;
  }

  /** As few groups as will fit, evened out so that the last is not a lone column. */
  private static List<List<ColumnWidth>> evenGroups(List<ColumnWidth> columns, float room) {
    List<List<ColumnWidth>> best = groups(columns, room);
    for (int less = (int) room; less > 0; less -= 4) {
      List<List<ColumnWidth>> tighter = groups(columns, less);
      if (tighter.size() > best.size()) {
        break;
      }
      best = tighter;
    }
    return best;
  }

  private static List<List<ColumnWidth>> groups(List<ColumnWidth> columns, float room) {
    List<List<ColumnWidth>> groups = new ArrayList<>();
    float used = 0;
    for (ColumnWidth column : columns) {
      if (groups.isEmpty() || used + column.least() > room) {
        groups.add(new ArrayList<>());
        used = 0;
      }
      groups.get(groups.size() - 1).add(column);
      used += column.least();
    }
    return groups;
  }

  private static float least(List<ColumnWidth> columns) {
    return (float) columns.stream().mapToDouble(ColumnWidth::least).sum();
  }

  private Row measure(Table table, Table.Row source, boolean inHead, InlineTypesetter inlines) {
    TextStyle font = fontOf(source.kind(), inHead);
    List<Cell> cells = new ArrayList<>();
    int first = 0;
    for (Table.Cell given : source.cells()) {
      Table.Column kind = columns.get(first).kind();
      boolean quiet = given.span() == 1 && isAside(source.kind(), kind, first);
      Change change = InheritedChanges.ofCell(table, source, first, given.span());
      MeasuredText measured =
          inlines.within(change).measure(given.content(), quiet ? TextStyle.SMALL : font);
      if (measured.isEmpty() && change != source.change() && head.isEmpty() && body.isEmpty()) {
        // A column that comes or goes may have no words at all, so its first cell shows a space.
        measured = inlines.measure(List.of(new Inline.Marked(change, Inline.of(" "))), font);
      } else if (kind == Table.Column.FIGURE && given.span() == 1 && !inHead) {
        measured = measured.stacked();
      }
      Cell cell =
          new Cell(measured, first, first + given.span(), given.indent() * TableRules.INDENT_STEP);
      if (cell.spans()) {
        spanning.add(cell);
      } else {
        columns.get(first).include(cell, inHead || source.kind() == Kind.NOTE);
      }
      cells.add(cell);
      first = cell.end();
    }
    return new Row(source.kind(), inHead, cells, source.change());
  }

  /**
   * A total's label and figures are bold; its line number and reference match their neighbours, as
   * does a heading's reference.
   */
  private static boolean isAside(Kind row, Table.Column kind, int position) {
    boolean isReference = kind == Table.Column.TEXT && position > 0;
    return row == Kind.TOTAL
        ? isReference || kind == Table.Column.LINE_NUMBER
        : isReference && row == Kind.HEADING;
  }

  private static TextStyle fontOf(Kind row, boolean inHead) {
    return switch (row) {
      case HEADING, TOTAL -> TextStyle.SMALL.with(Emphasis.BOLD);
      case NOTE -> inHead ? TextStyle.SMALL : TextStyle.SMALL.with(Emphasis.ITALIC);
      case PLAIN -> inHead ? TextStyle.SMALL.with(Emphasis.BOLD) : TextStyle.SMALL;
    };
  }
}
