package org.ratebook.render.xlsx;

import java.util.Optional;
import org.ratebook.document.Ordinals;

/** A rectangle of cells, often just one. Rows and columns count from 0 and include both ends. */
record CellRange(String tab, int top, int left, int bottom, int right) {

  static CellRange cell(String tab, int row, int column) {
    return new CellRange(tab, row, column, row, column);
  }

  int height() {
    return bottom - top + 1;
  }

  int width() {
    return right - left + 1;
  }

  int size() {
    return height() * width();
  }

  /** The rectangle that this makes with one just below it or just to its right. */
  Optional<CellRange> joinedTo(CellRange next) {
    boolean below = next.left == left && next.right == right && next.top == bottom + 1;
    boolean beside = next.top == top && next.bottom == bottom && next.left == right + 1;
    return next.tab.equals(tab) && (below || beside)
        ? Optional.of(new CellRange(tab, top, left, next.bottom, next.right))
        : Optional.empty();
  }

  /**
   * As a formula on the given tab names it. Another tab's name is always quoted, since a name such
   * as q1 would otherwise be a cell.
   *
   * @param anchored whether it stays put when the formula is copied, as $D$5 does
   */
  String from(String formulaTab, boolean anchored) {
    String anchor = anchored ? "$" : "";
    String first = corner(top, left, anchor);
    String cells = size() == 1 ? first : first + ":" + corner(bottom, right, anchor);
    return tab.equals(formulaTab) ? cells : "'" + tab + "'!" + cells;
  }

  /** As its own tab's part of the file names it. */
  String address() {
    return from(tab, false);
  }

  private static String corner(int row, int column, String anchor) {
    return anchor + Ordinals.columnLetters(column + 1) + anchor + (row + 1);
  }
}
