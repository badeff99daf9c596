package org.ratebook.io.excel;

/** The two ways in which formulas are filled and numbers are added. */
public enum Direction {
  DOWN(1, 0, "column"),
  ACROSS(0, 1, "row");

  final int rows;
  final int columns;
  private final String noun;

  Direction(int rows, int columns, String noun) {
    this.rows = rows;
    this.columns = columns;
    this.noun = noun;
  }

  /** What a line of cells in this direction is called. */
  public String noun() {
    return noun;
  }

  public Direction other() {
    return this == DOWN ? ACROSS : DOWN;
  }

  public int position(SavedCell cell) {
    return this == DOWN ? cell.row() : cell.column();
  }
}
