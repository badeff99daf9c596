package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Change;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.layout.TableRules;
import org.ratebook.render.pdf.strip.PlacedItem.Rule;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;
import org.ratebook.render.pdf.typeset.TablePanel.Slot;

/** Typesets the rows of a table in one panel. */
record RowTypesetter(TablePanel panel) {

  private static final float PADDING = 1.5f;
  private static final float ABOVE_HEADING = 5;

  /** Sets a row. A total is ruled off only if it comes under rows that it could be the total of. */
  StripStack set(TableGrid.Row row, boolean underFigures) {
    List<StripStack> cells = new ArrayList<>();
    List<TextColumn> ruled = new ArrayList<>();
    int lines = 1;
    for (TableGrid.Cell cell : row.cells()) {
      List<Slot> slots = panel.under(cell);
      if (slots.isEmpty() || cell.measured().isEmpty()) {
        continue;
      }
      TextColumn bounds = inner(slots);
      StripStack stack = cell(row, cell, slots.get(0).column(), bounds);
      cells.add(stack);
      lines = Math.max(lines, stack.strips().size());
      if (isGroupHeading(row, cell, slots.get(0).column())) {
        ruled.add(bounds);
      }
    }
    StripStack bands = bands(row, cells, lines);
    boolean isHeading = row.kind() == Kind.HEADING && !row.inHead();
    boolean isTotal = row.kind() == Kind.TOTAL;
    bands.changeFirst(first -> first.padded(PADDING, 0).spaced(isHeading ? ABOVE_HEADING : 0));
    bands.changeLast(last -> last.padded(0, isTotal ? 2 * PADDING : PADDING));
    for (TextColumn under : ruled) {
      bands.changeLast(last -> last.with(rule(under, last.height() - Rule.THIN)));
    }
    if (isTotal && underFigures) {
      totalRules(row).forEach(over -> bands.changeFirst(first -> first.with(rule(over, 0))));
    }
    return bands;
  }

  private StripStack bands(TableGrid.Row row, List<StripStack> cells, int lines) {
    if (cells.isEmpty() && row.change() != Change.KEPT) {
      Strip empty = Strip.blank(TextStyle.SMALL.leading());
      return new StripStack().add(empty.wordless(inner(panel.slots()), row.change()));
    }
    if (cells.isEmpty()) {
      return new StripStack().add(Strip.blank(row.inHead() ? 0 : TextStyle.SMALL.leading()));
    }
    if (lines > TableRules.MOST_LINES_KEPT_WHOLE) {
      return StripStack.sideBySide(cells, 0).withoutWidowOrOrphan();
    }
    if (row.inHead() && row.kind() != Kind.NOTE) {
      for (StripStack cell : cells) {
        float shortfall = (lines - cell.strips().size()) * TextStyle.SMALL.leading();
        cell.changeFirst(first -> first.padded(shortfall, 0));
      }
    }
    return StripStack.sideBySide(cells, Float.MAX_VALUE);
  }

  private static StripStack cell(
      TableGrid.Row row, TableGrid.Cell cell, ColumnWidth column, TextColumn bounds) {
    MeasuredText measured = cell.measured();
    float indent = Math.min(cell.indent(), bounds.width() / 2);
    TextColumn indented = new TextColumn(bounds.left() + indent, bounds.width() - indent);
    if (cell.spans()) {
      return measured.set(
          indented, isGroupHeading(row, cell, column) ? Alignment.CENTER : Alignment.LEFT);
    }
    TextColumn digits = new TextColumn(bounds.left(), bounds.width() - column.overhang());
    return switch (column.kind()) {
      case LABEL, TEXT -> measured.set(indented, Alignment.LEFT);
      case LINE_NUMBER, CENTERED -> measured.set(bounds, Alignment.CENTER);
      case FIGURE ->
          row.inHead() || row.kind() == Kind.NOTE
              ? measured.set(digits, Alignment.RIGHT)
              : figure(measured, bounds, digits);
    };
  }

  private static StripStack figure(MeasuredText measured, TextColumn bounds, TextColumn digits) {
    StripStack stack = new StripStack();
    for (TextLine line : measured.lines(bounds.width(), bounds.width())) {
      float right = Math.min(digits.right() + line.overhang(), bounds.right());
      stack.add(line.at(Math.max(bounds.left(), right - line.width()), measured.font()));
    }
    return stack;
  }

  /** A heading over several columns is centred on a rule that shows how far it reaches. */
  private static boolean isGroupHeading(TableGrid.Row row, TableGrid.Cell cell, ColumnWidth first) {
    return row.inHead() && cell.spans() && !first.kind().identifiesRow();
  }

  /** A rule goes over each figure of a total, or over the row in a table of words. */
  private List<TextColumn> totalRules(TableGrid.Row row) {
    List<TextColumn> rules = new ArrayList<>();
    for (TableGrid.Cell cell : row.cells()) {
      for (Slot slot : panel.under(cell)) {
        if (holdsFigures(slot) && !cell.spans() && !cell.measured().printsNothing()) {
          TextColumn inner = inner(List.of(slot));
          float width = Math.min(inner.width(), slot.column().least());
          rules.add(new TextColumn(inner.right() - width, width));
        }
      }
    }
    return panel.slots().stream().anyMatch(RowTypesetter::holdsFigures)
        ? rules
        : List.of(panel.bounds());
  }

  private static boolean holdsFigures(Slot slot) {
    return slot.column().kind() == Table.Column.FIGURE;
  }

  private static TextColumn inner(List<Slot> slots) {
    float left = slots.get(0).bounds().left() + TableRules.PADDING;
    float right = slots.get(slots.size() - 1).bounds().right() - TableRules.PADDING;
    return new TextColumn(left, right - left);
  }

  private static Rule rule(TextColumn bounds, float y) {
    return new Rule(bounds.left(), y, bounds.width(), Rule.THIN);
  }
}
