package org.ratebook.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ratebook.document.Table;

/**
 * The rules by which both the PDF and the Word file size and divide a table. Lengths are in points.
 */
public final class TableRules {
  /** The space on each side of a cell's text. */
  public static final int PADDING = 5;

  public static final int INDENT_STEP = 10;

  /** A longer word or figure, such as a web address, is broken rather than given its width. */
  public static final int LONGEST_UNBROKEN = 170;

  public static final int READABLE_LABEL = 125;
  public static final int READABLE_TEXT = 80;

  /** Under a narrower table, notes take the width of the page. */
  public static final int NARROWEST_NOTES = 250;

  /** The fewest rows that are left on either side of a page break. */
  public static final int FEWEST_ROWS = 3;

  /** A row of more lines than this may be divided between pages. */
  public static final int MOST_LINES_KEPT_WHOLE = 10;

  private TableRules() {}

  /**
   * The columns that each piece of a split table repeats: its line numbers and labels, as far as
   * they fit in half the room.
   */
  public static List<Integer> repeatedColumns(
      List<Table.Column> kinds, IntToDoubleFunction leastWidth, double room) {
    List<Integer> repeated = new ArrayList<>();
    double used = 0;
    for (int column = 0; column < kinds.size(); column++) {
      double width = leastWidth.applyAsDouble(column);
      if (kinds.get(column).identifiesRow() && used + width <= room / 2) {
        repeated.add(column);
        used += width;
      }
    }
    return repeated;
  }
}
