package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Gives the cells of a sheet as Excel shows them, to be set as a table. */
public final class SheetPrinter {
  private final String file;
  private final Workbook workbook;
  private final Function<SheetRange, CellValue> values;
  private final CellDisplay display;

  public SheetPrinter(String file, Workbook workbook, Function<SheetRange, CellValue> values) {
    this.file = file;
    this.workbook = workbook;
    this.values = values;
    this.display = new CellDisplay(workbook);
  }

  /** A cell's text as a key: words as they were typed, and a number as its format shows it. */
  public String text(SheetRange cell) {
    CellValue value = ShownCells.printable(values.apply(cell), cell, file);
    if (value instanceof CellValue.Amount amount) {
      return display.asKey(cell.in(workbook), amount.decimal());
    }
    return value instanceof CellValue.Text text ? text.text().strip() : value.toString();
  }

  /**
   * A sheet without its empty and hidden rows and columns.
   *
   * @param remark what must be said of a cell, if anything
   */
  public PrintedSheet print(
      String name,
      Optional<String> cells,
      Function<SheetRange, Optional<String>> remark,
      Place asked) {
    Sheet sheet = WorkbookLookups.sheet(name, file, workbook, asked);
    Printing printing = new Printing(sheet, remark);
    List<PrintedSheet.Page> pages =
        areas(sheet, cells, asked).stream()
            .flatMap(area -> ManualPage.of(sheet, area).stream())
            .flatMap(page -> printing.page(page).stream())
            .toList();
    if (pages.isEmpty()) {
      throw new ProblemException(
          asked,
          "there is nothing to print in these cells of " + name,
          "Check the sheet and the range, and that the cells are not hidden.");
    }
    return new PrintedSheet(
        pages,
        List.copyOf(printing.notes),
        printing.cells.warnings(),
        List.copyOf(printing.struck));
  }

  private List<SheetRange> areas(Sheet sheet, Optional<String> cells, Place asked) {
    if (cells.isPresent() && !cells.get().matches(SheetRange.ADDRESS)) {
      throw new ProblemException(
          asked, "\"" + cells.get() + "\" is not a range", "Write it like A1:F40, with no sheet.");
    }
    return cells
        .map(range -> List.of(SheetRange.of(sheet.getSheetName(), range)))
        .orElseGet(() -> PrintAreas.of(sheet));
  }

  /** The printing of one sheet, which gathers notes and warnings from page to page. */
  private final class Printing {
    private final Sheet sheet;
    private final Function<SheetRange, Optional<String>> remark;
    private final ShownCells cells;
    private final Set<Place> struck = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Printing(Sheet sheet, Function<SheetRange, Optional<String>> remark) {
      this.sheet = sheet;
      this.remark = remark;
      this.cells = new ShownCells(file, sheet, values);
    }

    /** Nothing if the page would have only its titles. */
    Optional<PrintedSheet.Page> page(ManualPage page) {
      Map<SheetRange, List<Run>> shown = shownIn(page.body());
      if (shown.isEmpty()) {
        return Optional.empty();
      }
      page.titles().forEach(titles -> shown.putAll(shownIn(titles)));
      List<Integer> columns =
          shown.keySet().stream().map(SheetRange::left).distinct().sorted().toList();
      List<List<PrintedSheet.Cell>> rows = new ArrayList<>();
      for (int row : shown.keySet().stream().map(SheetRange::top).distinct().sorted().toList()) {
        rows.add(
            columns.stream()
                .map(column -> SheetRange.cell(sheet.getSheetName(), row, column))
                .map(at -> shown.containsKey(at) ? filled(at, shown.get(at)) : empty(at))
                .toList());
      }
      return Optional.of(new PrintedSheet.Page(rows));
    }

    private Map<SheetRange, List<Run>> shownIn(SheetRange area) {
      Map<SheetRange, List<Run>> shown = new HashMap<>();
      for (Cell cell : area.cellsIn(workbook)) {
        SheetRange at = SheetRange.of(cell);
        if (values.apply(at).equals(CellValue.Text.BLANK) || isCoveredByMerge(cell)) {
          continue;
        }
        if (isHidden(cell)) {
          notes.add("Rows or columns that are hidden in the workbook are not shown.");
          continue;
        }
        List<Run> runs = cells.closedUp(cell);
        if (runs.stream().anyMatch(run -> run.struck() && !run.text().isBlank())) {
          struck.add(at.place(file));
        }
        if (!runs.isEmpty()) {
          shown.put(at, runs);
          remark.apply(at).ifPresent(notes::add);
        }
      }
      return shown;
    }

    private boolean isHidden(Cell cell) {
      int column = cell.getColumnIndex();
      return cell.getRow().getZeroHeight()
          || (cell.getRow().getHeight() == 0 && sheet.getDefaultRowHeight() > 0)
          || sheet.isColumnHidden(column)
          || (sheet.getColumnWidth(column) == 0 && sheet.getDefaultColumnWidth() > 0);
    }

    /** Merged cells may keep their values, though only the first is shown. */
    private boolean isCoveredByMerge(Cell cell) {
      return cells
          .mergeAt(cell.getRowIndex(), cell.getColumnIndex())
          .filter(
              range ->
                  range.getFirstRow() < cell.getRowIndex()
                      || range.getFirstColumn() < cell.getColumnIndex())
          .isPresent();
    }

    private PrintedSheet.Cell empty(SheetRange at) {
      boolean joined =
          cells
              .mergeAt(at.top(), at.left())
              .filter(range -> range.getFirstColumn() < at.left())
              .isPresent();
      return new PrintedSheet.Cell(List.of(), false, false, false, 0, joined);
    }

    private PrintedSheet.Cell filled(SheetRange at, List<Run> runs) {
      CellStyle style = at.in(workbook).getCellStyle();
      return new PrintedSheet.Cell(
          runs,
          values.apply(at) instanceof CellValue.Amount,
          workbook.getFontAt(style.getFontIndex()).getBold(),
          style.getBorderTop() != BorderStyle.NONE && style.getBorderLeft() == BorderStyle.NONE,
          style.getIndention(),
          false);
    }
  }
}
