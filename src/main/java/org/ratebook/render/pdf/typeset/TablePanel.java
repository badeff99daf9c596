package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Table;
import org.ratebook.render.pdf.strip.TextColumn;

/** The columns of a table that stand on the same pages, each with its place across the page. */
record TablePanel(List<Slot> slots, TextColumn bounds) {

  private static final float STEP = 2;

  /** A table that comes this close to filling the width fills it. */
  private static final float NEARLY_FULL = 130;

  /** The most that a column is widened for looks alone; prose may take more. */
  private static final float EXTRA_WIDTH = 24;

  record Slot(ColumnWidth column, TextColumn bounds) {}

  /** Shares out the width. A table that needs and wants much less than all of it is centred. */
  static TablePanel of(List<ColumnWidth> columns, TextColumn available, float wanted) {
    float[] widths = new float[columns.size()];
    float spare = available.width();
    for (int c = 0; c < widths.length; c++) {
      widths[c] = columns.get(c).least();
      spare -= widths[c];
    }
    if (spare < 0) {
      // A single column is wider than the page allows, so its words will be broken.
      for (int c = 0; c < widths.length; c++) {
        widths[c] *= available.width() / (available.width() - spare);
      }
    } else {
      spare = reduceWrapping(columns, widths, spare);
      float extraWidth = EXTRA_WIDTH * columns.stream().filter(TablePanel::mayWiden).count();
      float extra = Math.max(extraWidth, wanted - (available.width() - spare));
      widen(columns, widths, spare <= NEARLY_FULL ? spare : Math.min(spare, extra));
    }
    float total = 0;
    for (float width : widths) {
      total += width;
    }
    TextColumn bounds = new TextColumn(available.start(total, Alignment.CENTER), total);
    List<Slot> slots = new ArrayList<>();
    float left = bounds.left();
    for (int c = 0; c < widths.length; c++) {
      slots.add(new Slot(columns.get(c), new TextColumn(left, widths[c])));
      left += widths[c];
    }
    return new TablePanel(slots, bounds);
  }

  /** The slots of this panel that a cell covers. */
  List<Slot> under(TableGrid.Cell cell) {
    List<Slot> covered = new ArrayList<>(1);
    for (Slot slot : slots) {
      if (cell.covers(slot.column())) {
        covered.add(slot);
      }
    }
    return covered;
  }

  /** Gives width, a step at a time, to the column where it saves most lines; returns the rest. */
  private static float reduceWrapping(List<ColumnWidth> columns, float[] widths, float available) {
    float[] gains = new float[widths.length];
    for (int c = 0; c < widths.length; c++) {
      gains[c] = columns.get(c).gainAt(widths[c]);
    }
    float spare = available;
    while (spare > 0) {
      int best = -1;
      for (int c = 0; c < widths.length; c++) {
        if (widths[c] < columns.get(c).natural() && (best < 0 || gains[c] > gains[best])) {
          best = c;
        }
      }
      if (best < 0) {
        break;
      }
      float step = Math.min(spare, STEP);
      widths[best] += step;
      spare -= step;
      gains[best] = columns.get(best).gainAt(widths[best]);
    }
    return spare;
  }

  private static void widen(List<ColumnWidth> columns, float[] widths, float extra) {
    long roomy = columns.stream().filter(TablePanel::mayWiden).count();
    long prose = columns.stream().filter(column -> column.kind().isProse()).count();
    float even = extra / Math.max(1, roomy);
    float extraWidth = prose == 0 ? even : Math.min(EXTRA_WIDTH, even);
    float rest = prose == 0 ? 0 : (extra - extraWidth * roomy) / prose;
    for (int c = 0; c < widths.length; c++) {
      ColumnWidth column = columns.get(c);
      widths[c] += (mayWiden(column) ? extraWidth : 0) + (column.kind().isProse() ? rest : 0);
    }
  }

  private static boolean mayWiden(ColumnWidth column) {
    return column.kind() != Table.Column.LINE_NUMBER;
  }
}
