package org.ratebook.io.excel.evaluator;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.SheetRange;

/**
 * A rectangle of values: the cells of a range, read when asked for, or an array.
 *
 * @param filledHeight the rows after these are empty, which spares reading a whole column
 */
record ValueGrid(
    int height,
    int width,
    int filledHeight,
    int filledWidth,
    Optional<SheetRange> range,
    Values values)
    implements ValueEval {
  /** A few whole columns. More would use up the memory before giving an answer. */
  private static final long LARGEST_ARRAY = 5_000_000;

  /** The value at each place, counted from 0. */
  interface Values {
    ValueEval at(int row, int column);
  }

  /** A reference to several sheets, or a union of ranges. */
  record Several(List<ValueGrid> grids) implements ValueEval {}

  ValueGrid {
    filledHeight = Math.max(0, Math.min(height, filledHeight));
    filledWidth = Math.max(0, Math.min(width, filledWidth));
  }

  static ValueGrid over(SheetRange range, SheetRange filled, Values values) {
    int rows = filled.bottom() - range.top() + 1;
    int columns = filled.right() - range.left() + 1;
    return new ValueGrid(range.height(), range.width(), rows, columns, Optional.of(range), values);
  }

  /** An array, whose values are all worked out now. */
  static ValueGrid of(int height, int width, Values values) {
    if ((long) height * width > LARGEST_ARRAY) {
      throw new CannotEvaluateException("it makes an array of over five million values");
    }
    ValueEval[] all = new ValueEval[height * width];
    Arrays.setAll(all, index -> values.at(index / width, index % width));
    return new ValueGrid(
        height, width, height, width, Optional.empty(), (row, column) -> all[row * width + column]);
  }

  static ValueGrid from(ValueEval value) {
    ErrorValueException.require(!(value instanceof Several), ErrorEval.VALUE_INVALID);
    return value instanceof ValueGrid grid ? grid : of(1, 1, (row, column) -> value);
  }

  static ValueEval first(ValueEval value) {
    return value instanceof ValueGrid || value instanceof Several ? from(value).at(0, 0) : value;
  }

  long size() {
    return (long) height * width;
  }

  boolean isSizeOf(ValueGrid other) {
    return height == other.height && width == other.width;
  }

  boolean isLine() {
    return height == 1 || width == 1;
  }

  ValueEval at(int row, int column) {
    return row < filledHeight && column < filledWidth ? values.at(row, column) : BlankEval.instance;
  }

  /** A place in a grid of one row or one column. */
  ValueEval along(int index) {
    return width == 1 ? at(index, 0) : at(0, index);
  }

  /** As if a single row or column were repeated to any size. Beyond a longer one is #N/A. */
  ValueEval repeatedAt(int row, int column) {
    int down = height == 1 ? 0 : row;
    int across = width == 1 ? 0 : column;
    return down < height && across < width ? at(down, across) : ErrorEval.NA;
  }

  ValueGrid part(int top, int left, int rows, int columns) {
    Optional<SheetRange> cells = range.map(all -> all.cellAt(top, left).resized(rows, columns));
    Values shifted = (row, column) -> at(top + row, left + column);
    return new ValueGrid(rows, columns, filledHeight - top, filledWidth - left, cells, shifted);
  }

  ValueGrid row(int index) {
    return part(index, 0, 1, width);
  }

  ValueGrid column(int index) {
    return part(0, index, height, 1);
  }

  /** Row by row, up to the last cell that the sheet has. Each is read when it is asked for. */
  List<ValueEval> filled() {
    return new AbstractList<>() {
      @Override
      public ValueEval get(int index) {
        return values.at(index / filledWidth, index % filledWidth);
      }

      @Override
      public int size() {
        return Math.multiplyExact(filledHeight, filledWidth);
      }
    };
  }
}
