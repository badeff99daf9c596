package org.ratebook.io.excel.print;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;

/** Finds the cells of a sheet that are printed. */
final class PrintAreas {
  private PrintAreas() {}

  /** The parts of its print area or, if it has none, the whole sheet. */
  static List<SheetRange> of(Sheet sheet) {
    Workbook workbook = sheet.getWorkbook();
    SheetRange first = SheetRange.cell(sheet.getSheetName(), 0, 0);
    return Optional.ofNullable(workbook.getPrintArea(workbook.getSheetIndex(sheet)))
        .map(area -> List.copyOf(ExcelFormula.of(area, first, workbook).precedents().ranges()))
        .filter(areas -> !areas.isEmpty())
        .orElse(List.of(SheetRange.of(sheet.getSheetName(), "A:XFD")));
  }

  /** The same, but whole rows and columns end at the last cell that has something to print. */
  static List<SheetRange> bounded(Sheet sheet, CellStyles styles, ShownCells shown) {
    int bottom = 0;
    int right = 0;
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (!shown.value(cell).equals(CellValue.Text.BLANK)
            || styles.look(cell.getCellStyle()).isDrawn()) {
          Optional<CellRangeAddress> merge = shown.mergeAt(row.getRowNum(), cell.getColumnIndex());
          bottom =
              Math.max(bottom, merge.map(CellRangeAddress::getLastRow).orElse(row.getRowNum()));
          right =
              Math.max(
                  right, merge.map(CellRangeAddress::getLastColumn).orElse(cell.getColumnIndex()));
        }
      }
    }
    SheetRange used = new SheetRange(sheet.getSheetName(), 0, 0, bottom, right);
    return of(sheet).stream().map(area -> bounded(area, used, sheet.getWorkbook())).toList();
  }

  private static SheetRange bounded(SheetRange area, SheetRange used, Workbook workbook) {
    boolean wholeColumns = area.bottom() >= workbook.getSpreadsheetVersion().getLastRowIndex();
    boolean wholeRows = area.right() >= workbook.getSpreadsheetVersion().getLastColumnIndex();
    return new SheetRange(
        used.sheet(),
        area.top(),
        area.left(),
        wholeColumns ? used.bottom() : area.bottom(),
        wholeRows ? used.right() : area.right());
  }
}
