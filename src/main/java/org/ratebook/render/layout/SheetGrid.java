package org.ratebook.render.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Border;
import org.ratebook.document.SheetPage.Box;

/**
 * A sheet's page as one table, for Word and HTML, where words cannot leave their cell. Its own
 * header and footer are rows of the table. Lengths are in twips, twentieths of a point.
 */
public final class SheetGrid {
  public static final int TWIPS = 20;

  /** A line along one side of a cell, with its weight in points. */
  public record Line(double weight, boolean doubled) {}

  /** The borders and the background of a cell. */
  public record Look(
      @Nullable Line top,
      @Nullable Line left,
      @Nullable Line bottom,
      @Nullable Line right,
      @Nullable Integer fill) {}

  /**
   * A cell in one row.
   *
   * @param rows how many it covers, or 0 if it continues the cell above
   */
  public record Cell(int column, int span, int rows, @Nullable FittedText text, Look look) {}

  /** A text, and the edges between which it stands. */
  private record Span(FittedText text, int top, int left, int bottom, int right) {}

  private final int[] across;
  private final int[] down;
  private final @Nullable Span[][] texts;
  private final @Nullable Integer[][] fills;
  private final @Nullable Line[][] level;
  private final @Nullable Line[][] upright;

  public SheetGrid(SheetPage page) {
    across = edges(page.boxes().flatMapToDouble(box -> DoubleStream.of(box.left(), box.right())));
    down = edges(page.boxes().flatMapToDouble(box -> DoubleStream.of(box.top(), box.bottom())));
    texts = new Span[down.length][across.length];
    fills = new Integer[down.length][across.length];
    level = new Line[down.length][across.length];
    upright = new Line[down.length][across.length];
    page.fills().forEach(fill -> cover(fills, fill.box(), fill.color()));
    page.borders().forEach(this::add);
    page.texts().forEach(text -> add(FittedText.of(text)));
  }

  public static int twips(double points) {
    return (int) Math.round(points * TWIPS);
  }

  private static int[] edges(DoubleStream points) {
    return points.mapToInt(SheetGrid::twips).distinct().sorted().toArray();
  }

  private static int index(int[] edges, double points) {
    return Arrays.binarySearch(edges, twips(points));
  }

  private <T> void cover(@Nullable T[][] grid, Box box, T value) {
    int top = index(down, box.top());
    int left = index(across, box.left());
    for (int row = top; row < Math.max(top + 1, index(down, box.bottom())); row++) {
      Arrays.fill(grid[row], left, Math.max(left + 1, index(across, box.right())), value);
    }
  }

  private void add(Border border) {
    Line line = new Line(border.weight(), border.doubled());
    cover(border.line().height() == 0 ? level : upright, border.line(), line);
  }

  /** Words that run on take as many of the neighboring cells as they need. */
  private void add(FittedText fitted) {
    Box cell = fitted.text().cell();
    Box room = fitted.text().room();
    Box ink = fitted.ink();
    int left = index(across, cell.left());
    while (across[left] > twips(Math.max(room.left(), ink.left() - fitted.padding()))) {
      left--;
    }
    int right = index(across, cell.right());
    while (across[right] < twips(Math.min(room.right(), ink.right() + fitted.padding()))) {
      right++;
    }
    Span span = new Span(fitted, index(down, cell.top()), left, index(down, cell.bottom()), right);
    for (int row = span.top; row < span.bottom; row++) {
      Arrays.fill(texts[row], left, right, span);
    }
  }

  /** From the paper's left edge to the start of a column. */
  public int left(int column) {
    return across[column];
  }

  public int top() {
    return down[0];
  }

  public List<Integer> widths() {
    return sizes(across);
  }

  public List<Integer> heights() {
    return sizes(down);
  }

  private static List<Integer> sizes(int[] edges) {
    return IntStream.range(1, edges.length).mapToObj(i -> edges[i] - edges[i - 1]).toList();
  }

  /** Empty cells that look alike are one. */
  public List<Cell> row(int row) {
    List<Cell> cells = new ArrayList<>();
    int column = 0;
    while (column < across.length - 1) {
      Span text = texts[row][column];
      int end = text == null ? endOfEmpty(row, column) : text.right;
      if (text == null) {
        cells.add(new Cell(column, end - column, 1, null, look(row, column, row + 1, end)));
      } else {
        int rows = text.top == row ? text.bottom - row : 0;
        Look look = look(text.top, column, text.bottom, end);
        cells.add(new Cell(column, end - column, rows, rows > 0 ? text.text : null, look));
      }
      column = end;
    }
    return cells;
  }

  private int endOfEmpty(int row, int start) {
    int end = start + 1;
    while (end < across.length - 1
        && texts[row][end] == null
        && upright[row][end] == null
        && Objects.equals(level[row][end], level[row][start])
        && Objects.equals(level[row + 1][end], level[row + 1][start])
        && Objects.equals(fills[row][end], fills[row][start])) {
      end++;
    }
    return end;
  }

  private Look look(int top, int left, int bottom, int right) {
    return new Look(
        level[top][left],
        upright[top][left],
        level[bottom][left],
        upright[top][right],
        fills[top][left]);
  }
}
