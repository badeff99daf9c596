package org.ratebook.io.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.ratebook.problem.Place;

/** A cell or a rectangle of cells on one sheet. Rows and columns are counted from 0. */
public record SheetRange(String sheet, int top, int left, int bottom, int right) {
  static final String CELL = "\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6}";

  /** A pattern for the addresses that {@link #of(String, String)} reads. */
  public static final String ADDRESS =
      CELL + "(?::" + CELL + ")?|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7}";

  public static final int ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
  public static final int COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

  public static SheetRange cell(String sheet, int row, int column) {
    return new SheetRange(sheet, row, column, row, column);
  }

  public static SheetRange of(Cell cell) {
    return cell(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
  }

  public static SheetRange of(String sheet, CellRangeAddress cells) {
    return new SheetRange(
        sheet,
        cells.getFirstRow(),
        cells.getFirstColumn(),
        cells.getLastRow(),
        cells.getLastColumn());
  }

  /** Reads "B2", "$B$2:$D$9", "B:D" or "2:9". */
  public static SheetRange of(String sheet, String address) {
    return Stream.of(address.replace("$", "").split(":", -1))
        .map(CellReference::new)
        .map(
            corner ->
                new SheetRange(
                    sheet,
                    Math.max(0, corner.getRow()),
                    Math.max(0, corner.getCol()),
                    corner.getRow() < 0 ? ROWS - 1 : corner.getRow(),
                    corner.getCol() < 0 ? COLUMNS - 1 : corner.getCol()))
        .reduce(SheetRange::spanning)
        .orElseThrow();
  }

  public int height() {
    return bottom - top + 1;
  }

  public int width() {
    return right - left + 1;
  }

  public long size() {
    return (long) height() * width();
  }

  public boolean isCell() {
    return size() == 1;
  }

  public boolean contains(SheetRange other) {
    return other.top >= top
        && other.bottom <= bottom
        && other.left >= left
        && other.right <= right
        && sheet.equals(other.sheet);
  }

  /** One of its cells, counting along each row in turn. */
  public SheetRange cellAt(int index) {
    return cellAt(index / width(), index % width());
  }

  public SheetRange cellAt(int row, int column) {
    return cell(sheet, top + row, left + column);
  }

  /** From the same first cell, as far as the edge of the sheet allows. */
  public SheetRange resized(int height, int width) {
    return new SheetRange(
        sheet, top, left, Math.min(top + height, ROWS) - 1, Math.min(left + width, COLUMNS) - 1);
  }

  /** The smallest range that holds both. */
  public SheetRange spanning(SheetRange other) {
    return new SheetRange(
        sheet,
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  public Optional<SheetRange> overlap(SheetRange other) {
    return Optional.of(
            new SheetRange(
                sheet,
                Math.max(top, other.top),
                Math.max(left, other.left),
                Math.min(bottom, other.bottom),
                Math.min(right, other.right)))
        .filter(both -> sheet.equals(other.sheet) && both.height() > 0 && both.width() > 0);
  }

  /** Those of its cells that the workbook has, row by row. */
  public List<Cell> cellsIn(Workbook workbook) {
    Sheet its = workbook.getSheet(sheet);
    List<Cell> cells = new ArrayList<>();
    for (int at = top; at <= Math.min(bottom, its.getLastRowNum()); at++) {
      Row row = its.getRow(at);
      for (int column = left;
          row != null && column < Math.min(right + 1, row.getLastCellNum());
          column++) {
        Optional.ofNullable(row.getCell(column)).ifPresent(cells::add);
      }
    }
    return cells;
  }

  /** Its first cell, which is made if the workbook lacks it. */
  public Cell in(Workbook workbook) {
    return CellUtil.getCell(CellUtil.getRow(top, workbook.getSheet(sheet)), left);
  }

  public Place place(String file) {
    return new Place(file, top + 1, left + 1, toString());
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
