package org.ratebook.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.folder.Limits;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads the rows of a table in a workbook. A formula gives the value saved with it. */
final class XlsxRows {
  private XlsxRows() {}

  /** The rows that are not blank, all of one width. */
  static List<List<DataTable.Cell>> read(SourceFile file, String part) {
    try (Workbook workbook = OfficeFiles.workbook(file)) {
      return rows(TableRanges.find(workbook, part, file).cellsIn(workbook), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<List<DataTable.Cell>> rows(List<Cell> area, SourceFile file) {
    Set<Row> filled = new LinkedHashSet<>();
    SortedSet<Integer> columns = new TreeSet<>();
    for (Cell cell : area) {
      if (cell.getCellType() != CellType.BLANK) {
        filled.add(cell.getRow());
        columns.add(cell.getColumnIndex());
      }
    }
    Limits.TABLE_CELLS.require((long) filled.size() * columns.size(), file.place());
    Problems problems = new Problems();
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (Row row : filled) {
      List<DataTable.Cell> cells = new ArrayList<>();
      columns.forEach(column -> problems.run(() -> cells.add(cell(row, column, file.name()))));
      if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        rows.add(cells);
      }
    }
    problems.throwIfErrors();
    return rows;
  }

  private static DataTable.Cell cell(Row row, int column, String file) {
    Place place =
        SheetRange.cell(row.getSheet().getSheetName(), row.getRowNum(), column).place(file);
    Cell cell = row.getCell(column);
    return new DataTable.Cell(cell == null ? "" : DataTable.tidy(text(cell, place)), place);
  }

  private static String text(Cell cell, Place place) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    if (formula && cell instanceof XSSFCell saved && saved.getRawValue() == null) {
      throw new ProblemException(
          place,
          "this formula has no saved value",
          "Open the workbook in Excel and save it again.");
    }
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> number(cell);
      case BOOLEAN -> cell.getBooleanCellValue() ? "1" : "0";
      case ERROR ->
          throw new ProblemException(
              place,
              "this cell shows "
                  + (cell instanceof XSSFCell saved
                      ? saved.getErrorCellString()
                      : FormulaError.forInt(cell.getErrorCellValue()).getString()),
              "Correct it in Excel and save the workbook again.");
      default -> cell.getStringCellValue();
    };
  }

  /** A date, with its time of day if Excel shows one. Filling times down drifts by milliseconds. */
  private static String moment(Cell cell) {
    LocalDateTime time = cell.getLocalDateTimeCellValue();
    LocalDateTime toSecond = time.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
    if (!cell.getCellStyle().getDataFormatString().toLowerCase(Locale.ROOT).contains("h:")) {
      return time.toLocalDate().toString();
    }
    return toSecond.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? toSecond.toLocalDate().toString()
        : toSecond.toString();
  }

  /** The 15 digits that Excel shows, not the binary fraction that it keeps. */
  private static String number(Cell cell) {
    if (DateUtil.isCellDateFormatted(cell)) {
      return moment(cell);
    }
    BigDecimal value = new BigDecimal(NumberToTextConverter.toText(cell.getNumericCellValue()));
    String format = Objects.toString(cell.getCellStyle().getDataFormatString(), "");
    if (format.matches("00+") && value.signum() >= 0 && value.scale() <= 0) {
      // An account number keeps the zeros that Excel shows before it.
      String digits = Decimals.plain(value);
      return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    return format.contains("%")
        ? Decimals.plain(value.movePointRight(2)) + "%"
        : Decimals.plain(value);
  }
}
