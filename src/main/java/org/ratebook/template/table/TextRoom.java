package org.ratebook.template.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.PrintedWorkbook.Cell;
import org.ratebook.calc.PrintedWorkbook.Flow;
import org.ratebook.calc.PrintedWorkbook.Horizontal;
import org.ratebook.calc.PrintedWorkbook.Page;
import org.ratebook.document.SheetPage.Box;

/** Finds how far the text of each cell may run over its empty neighbors. No two get one cell. */
final class TextRoom {
  private final @Nullable Cell[][] grid;
  private final double[] edges;
  private final double rightMargin;
  private final double scale;

  /** The edges are those of the page's columns. Text may pass the last, as far as the margin. */
  TextRoom(Page page, double[] edges, double rightMargin) {
    this.grid = new Cell[page.rows().size()][page.columns().size()];
    this.edges = edges.clone();
    this.rightMargin = Math.max(rightMargin, edges[edges.length - 1]);
    this.scale = page.setup().scale();
    for (Cell cell : page.cells()) {
      for (int row = cell.row(); row < cell.row() + cell.rowSpan(); row++) {
        for (int column = cell.column(); column < cell.column() + cell.columnSpan(); column++) {
          grid[row][column] = cell;
        }
      }
    }
  }

  /** A cell's box, with any cells that its text is centered across. */
  Box own(Cell cell, Box box) {
    return box.between(box.left(), edges[end(cell)]);
  }

  Box widest(Cell cell, Box box) {
    double left = box.left();
    if (runs(cell, Horizontal.RIGHT)) {
      left = neighbor(cell, -1).map(other -> boundary(other, cell)).orElse(edges[0]);
    }
    double right = edges[end(cell)];
    if (runs(cell, Horizontal.LEFT)) {
      right = neighbor(cell, 1).map(other -> boundary(cell, other)).orElse(rightMargin);
    }
    return box.between(left, right);
  }

  /** Whether it may run on, away from one side. Centered text runs both ways. */
  private static boolean runs(Cell cell, Horizontal from) {
    Horizontal opposite = from == Horizontal.LEFT ? Horizontal.RIGHT : Horizontal.LEFT;
    return cell.layout().flow() == Flow.RUNS_ON
        && !cell.text().runs().isEmpty()
        && cell.layout().horizontal() != opposite;
  }

  /** The column after a cell's own. */
  private int end(Cell cell) {
    int end = cell.column() + cell.columnSpan();
    while (isAcross(cell)
        && cell.rowSpan() == 1
        && at(cell.row(), end).filter(next -> isAcross(next) && !next.occupied()).isPresent()) {
      end++;
    }
    return end;
  }

  private static boolean isAcross(Cell cell) {
    return cell.layout().horizontal() == Horizontal.ACROSS;
  }

  private Optional<Cell> at(int row, int column) {
    return column < grid[row].length ? Optional.ofNullable(grid[row][column]) : Optional.empty();
  }

  private Optional<Cell> neighbor(Cell cell, int step) {
    for (int column = cell.column() + step; column >= 0 && column < edges.length; column += step) {
      Optional<Cell> found = at(cell.row(), column).filter(Cell::occupied);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Two texts that run toward each other share the cells between them by their needs. */
  private double boundary(Cell left, Cell right) {
    double from = edges[end(left)];
    double to = edges[right.column()];
    if (!runs(left, Horizontal.LEFT) || !runs(right, Horizontal.RIGHT)) {
      return runs(left, Horizontal.LEFT) ? to : from;
    }
    return from + (to - from) * excess(left) / (excess(left) + excess(right));
  }

  /** Roughly how far it runs past one side of its cell, and never quite nothing. */
  private double excess(Cell cell) {
    double needed = scale * (SheetTexts.roughWidth(cell.text()) + cell.layout().indent());
    double excess = needed - (edges[end(cell)] - edges[cell.column()]);
    boolean bothWays = runs(cell, Horizontal.LEFT) && runs(cell, Horizontal.RIGHT);
    return Math.max(1, bothWays ? excess / 2 : excess);
  }
}
