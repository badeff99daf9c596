package org.ratebook.io.excel;

import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;

/** A cell or a rectangle of cells on one sheet. Rows and columns are counted from 0. */
public record SheetRange(String sheet, int top, int left, int bottom, int right) {
  static final int ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
  static final int COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

  public static SheetRange cell(String sheet, int row, int column) {
    return new SheetRange(sheet, row, column, row, column);
  }

  public static SheetRange of(Cell cell) {
    return cell(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
  }

  static SheetRange of(String sheet, CellRangeAddress cells) {
    return new SheetRange(
        sheet,
        cells.getFirstRow(),
        cells.getFirstColumn(),
        cells.getLastRow(),
        cells.getLastColumn());
  }

  int height() {
    return bottom - top + 1;
  }

  int width() {
    return right - left + 1;
  }

  SheetRange cellAt(int row, int column) {
    return cell(sheet, top + row, left + column);
  }

  /** From the same first cell, as far as the edge of the sheet allows. */
  SheetRange resized(int height, int width) {
    return new SheetRange(
        sheet, top, left, Math.min(top + height, ROWS) - 1, Math.min(left + width, COLUMNS) - 1);
  }

  /** The smallest range that holds both. */
  SheetRange spanning(SheetRange other) {
    return new SheetRange(
        sheet,
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  Optional<SheetRange> overlap(SheetRange other) {
    return Optional.of(
            new SheetRange(
                sheet,
                Math.max(top, other.top),
                Math.max(left, other.left),
                Math.min(bottom, other.bottom),
                Math.min(right, other.right)))
        .filter(both -> sheet.equals(other.sheet) && both.height() > 0 && both.width() > 0);
  }

  @Override
  public int hashCode() {
    // A record's own hash multiplies by 31, which crowds the cells of a sheet into few buckets.
    return (sheet.hashCode() * 31 + top * 16_411 + left) * 31 + (bottom - top) * 257 + right - left;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SheetRange range
        && top == range.top
        && left == range.left
        && bottom == range.bottom
        && right == range.right
        && sheet.equals(range.sheet);
  }

  @Override
  public String toString() {
    return new CellRangeAddress(top, bottom, left, right).formatAsString(sheet, false);
  }
}
