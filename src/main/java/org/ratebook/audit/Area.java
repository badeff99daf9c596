package org.ratebook.audit;

import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;

/** A cell or a rectangle of cells, counted from zero. */
record Area(String sheet, int top, int left, int bottom, int right) {
  boolean holds(SavedCell cell) {
    return cell.row() >= top
        && cell.row() <= bottom
        && cell.column() >= left
        && cell.column() <= right
        && sheet.equalsIgnoreCase(cell.tab().name());
  }

  boolean isOneCell() {
    return top == bottom && left == right;
  }

  /** Whether this lies wholly in a cell's own column, or its own row. */
  boolean isInLineWith(SavedCell cell, Direction direction) {
    return sheet.equalsIgnoreCase(cell.tab().name())
        && (direction == Direction.DOWN
            ? left == cell.column() && right == left
            : top == cell.row() && bottom == top);
  }
}
