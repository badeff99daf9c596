package org.ratebook.source.workbook;

import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;

/** A cell or a rectangle of cells. Rows and columns are counted from 0. */
record Area(String sheet, int top, int left, int bottom, int right) {
  static Area cell(String sheet, int row, int column) {
    return new Area(sheet, row, column, row, column);
  }

  static Area of(Cell cell) {
    return cell(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
  }

  static Area of(SheetRange range) {
    return new Area(range.sheet(), range.top(), range.left(), range.bottom(), range.right());
  }

  SheetRange range() {
    return new SheetRange(sheet, top, left, bottom, right);
  }

  /** Reads "B2", "$B$2:$D$9", "B:D" or "2:9". */
  static Area of(String sheet, String cells) {
    CellRangeAddress range = CellRangeAddress.valueOf(cells.replace("$", ""));
    int top = Math.min(range.getFirstRow(), range.getLastRow());
    int left = Math.min(range.getFirstColumn(), range.getLastColumn());
    int bottom = Math.max(range.getFirstRow(), range.getLastRow());
    int right = Math.max(range.getFirstColumn(), range.getLastColumn());
    return new Area(
        sheet,
        Math.max(0, top),
        Math.max(0, left),
        top < 0 ? SpreadsheetVersion.EXCEL2007.getLastRowIndex() : bottom,
        left < 0 ? SpreadsheetVersion.EXCEL2007.getLastColumnIndex() : right);
  }

  int height() {
    return bottom - top + 1;
  }

  int width() {
    return right - left + 1;
  }

  long size() {
    return (long) height() * width();
  }

  boolean isCell() {
    return size() == 1;
  }

  /** One of its cells, counting along each row in turn. */
  Area cellAt(int index) {
    return cell(sheet, top + index / width(), left + index % width());
  }

  /** Those of its cells that the workbook has. */
  List<Cell> cellsIn(Workbook workbook) {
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
  Cell in(Workbook workbook) {
    return CellUtil.getCell(CellUtil.getRow(top, workbook.getSheet(sheet)), left);
  }

  Place place(String file) {
    return new Place(file, top + 1, left + 1, toString());
  }

  @Override
  public String toString() {
    return new CellRangeAddress(top, bottom, left, right).formatAsString(sheet, false);
  }
}
