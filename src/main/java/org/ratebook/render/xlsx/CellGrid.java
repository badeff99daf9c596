package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The cells of one tab, filled row by row from the top. */
final class CellGrid {
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 32_767;

  /**
   * One cell.
   *
   * @param lastColumn beyond its own column if it is merged with its neighbours
   */
  record Cell(int column, int lastColumn, CellContent content, CellStyle style) {}

  /**
   * What stays in view, on the screen and on every page, and what is printed at all.
   *
   * @param rows how many rows head the tab
   * @param columns how many columns label its rows
   */
  record Frame(int rows, int columns, int printedColumns) {}

  private final String name;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Integer> blockStarts = new ArrayList<>();
  private int lastColumn;
  private Frame frame = new Frame(0, 0, 1);
  private Optional<CellRange> verdicts = Optional.empty();

  CellGrid(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  /** Adds a row at the foot and returns its index. */
  int newRow() {
    if (rows.size() == MOST_ROWS) {
      throw tooLarge("more than 1,048,576 rows", "Divide it into several worksheets.");
    }
    rows.add(new ArrayList<>(2));
    return rows.size() - 1;
  }

  /** Adds an empty row, which opens a run of rows that are best printed on one page. */
  void newBlock() {
    blockStarts.add(newRow());
  }

  List<Integer> blockStarts() {
    return blockStarts;
  }

  void put(int row, int column, CellContent content, CellStyle style) {
    put(row, new Cell(column, column, content, style));
  }

  void put(int row, int column, String text, CellStyle style) {
    put(row, column, CellContent.text(text), style);
  }

  void put(int row, Cell cell) {
    if (cell.lastColumn() >= MOST_COLUMNS) {
      throw tooLarge(
          "more than 16,384 columns", "List its longest axis under \"keys_down\" in the model.");
    }
    if (cell.content() instanceof CellContent.Text words && words.text().length() > LONGEST_TEXT) {
      throw tooLarge(
          "a text of more than 32,767 characters",
          "Shorten the one that starts \"" + words.text().substring(0, 40) + "\".");
    }
    List<Cell> cells = rows.get(row);
    int at = cells.size();
    while (at > 0 && cells.get(at - 1).column() >= cell.column()) {
      at--;
    }
    if (at < cells.size() && cells.get(at).column() == cell.column()) {
      cells.set(at, cell);
    } else {
      cells.add(at, cell);
    }
    lastColumn = Math.max(lastColumn, cell.lastColumn());
  }

  /** Puts text across several columns. */
  void span(int row, int first, int last, String text, CellStyle style) {
    put(row, new Cell(first, last, CellContent.text(text), style));
  }

  /** From the top left corner to the last row and column that are in use. */
  CellRange used() {
    return new CellRange(name, 0, 0, rows.size() - 1, lastColumn);
  }

  int rowCount() {
    return rows.size();
  }

  List<Cell> row(int index) {
    return rows.get(index);
  }

  Frame frame() {
    return frame;
  }

  void frame(Frame newFrame) {
    frame = newFrame;
  }

  /** The cells that say whether each check holds. */
  Optional<CellRange> verdicts() {
    return verdicts;
  }

  void verdicts(CellRange area) {
    verdicts = Optional.of(area);
  }

  private ProblemException tooLarge(String what, String hint) {
    return new ProblemException(
        Place.of("filing.yaml"),
        "worksheet " + name + " has " + what + ", which a workbook cannot hold",
        hint);
  }
}
