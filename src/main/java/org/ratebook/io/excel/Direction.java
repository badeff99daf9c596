package org.ratebook.io.excel;

/** The two ways in which formulas are filled and numbers are added. */
enum Direction {
  DOWN(1, 0, "column"),
  ACROSS(0, 1, "row");

  final int rows;
  final int columns;
  final String noun;

  Direction(int rows, int columns, String noun) {
    this.rows = rows;
    this.columns = columns;
    this.noun = noun;
  }

  Direction other() {
    return this == DOWN ? ACROSS : DOWN;
  }

  int position(SavedCell cell) {
    return this == DOWN ? cell.row() : cell.column();
  }
}
