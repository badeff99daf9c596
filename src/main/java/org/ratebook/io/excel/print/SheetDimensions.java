package org.ratebook.io.excel.print;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;

/** The widths of a sheet's columns and the heights of its rows, in points. Hidden ones have 0. */
final class SheetDimensions {
  /** The width of a digit in ems, in the fonts where it is not near Arial's. */
  private static final Map<String, Double> DIGITS =
      Map.of(
          "calibri", 0.507,
          "aptos narrow", 0.507,
          "times new roman", 0.5,
          "times", 0.5,
          "arial narrow", 0.456,
          "courier new", 0.6,
          "courier", 0.6,
          "verdana", 0.636);

  private static final double ARIAL_DIGIT = 0.556;

  /** The five pixels that Excel adds to a default column, in digits of seven pixels. */
  private static final double COLUMN_PADDING = 5 / 7.0;

  /** Excel gives ten-point Arial a row of 12.75 points. */
  static final double LINE_HEIGHT = 1.275;

  private static final double TALLEST_ROW = 409;

  private final Sheet sheet;
  private final Function<SheetRange, CellValue> values;
  private final List<CellRangeAddress> merged;
  private final double digit;
  private final Map<Integer, Double> widths = new HashMap<>();
  private final Map<Integer, Double> heights = new HashMap<>();

  SheetDimensions(Sheet sheet, Function<SheetRange, CellValue> values) {
    this.sheet = sheet;
    this.values = values;
    this.merged = sheet.getMergedRegions();
    this.digit = digit(sheet.getWorkbook().getFontAt(0));
  }

  /** A column's width is counted in digits of the workbook's first font (ECMA-376 18.3.1.13). */
  double digit() {
    return digit;
  }

  private static double digit(Font font) {
    return FontRun.size(font)
        * DIGITS.getOrDefault(font.getFontName().toLowerCase(Locale.ROOT), ARIAL_DIGIT);
  }

  double width(int column) {
    return widths.computeIfAbsent(column, at -> sheet.isColumnHidden(at) ? 0 : digits(at) * digit);
  }

  private double digits(int column) {
    if (sheet instanceof XSSFSheet xlsx) {
      var own = xlsx.getColumnHelper().getColumn(column, false);
      if (own == null || !own.isSetWidth()) {
        var format = xlsx.getCTWorksheet().getSheetFormatPr();
        if (format != null && format.getDefaultColWidth() > 0) {
          return format.getDefaultColWidth();
        }
        return (format == null ? 8 : format.getBaseColWidth()) + COLUMN_PADDING;
      }
    }
    return sheet.getColumnWidth(column) / 256.0;
  }

  double height(int row) {
    return heights.computeIfAbsent(row, this::measure);
  }

  private double measure(int index) {
    Row row = sheet.getRow(index);
    double usual =
        sheet.getDefaultRowHeightInPoints() > 0
            ? sheet.getDefaultRowHeightInPoints()
            : FontRun.size(sheet.getWorkbook().getFontAt(0)) * LINE_HEIGHT;
    if (row == null) {
      return usual;
    }
    if (row.getZeroHeight()) {
      return 0;
    }
    if (!(row instanceof XSSFRow xlsx) || xlsx.getCTRow().isSetHt()) {
      return row.getHeightInPoints();
    }
    double tallest = usual;
    for (Cell cell : row) {
      tallest = Math.max(tallest, needed(cell));
    }
    return Math.min(tallest, TALLEST_ROW);
  }

  /** Excel fits a row that has no saved height to its cells, other than merged ones. */
  private double needed(Cell cell) {
    CellValue value = values.apply(SheetRange.of(cell));
    if (value.equals(CellValue.Text.BLANK)
        || width(cell.getColumnIndex()) == 0
        || merged.stream().anyMatch(range -> range.isInRange(cell))) {
      return 0;
    }
    Font font = FontRun.fontOf(cell);
    double lines = 1;
    if (cell.getCellStyle().getWrapText() && value instanceof CellValue.Text text) {
      double perLine = width(cell.getColumnIndex()) / digit(font);
      lines = text.text().lines().mapToDouble(line -> Math.ceil(line.length() / perLine)).sum();
    }
    return Math.floor(lines * FontRun.size(font) * LINE_HEIGHT);
  }
}
