package org.ratebook.io.excel.print;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Drawing;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Shape;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.print.SheetPagination.Window;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;

/**
 * Divides sheets into the pages that Excel would print if they were printed together.
 *
 * @param remark what must be said of a cell, if anything
 */
public record WorkbookPrinter(
    String file,
    Workbook workbook,
    Function<SheetRange, CellValue> values,
    Function<SheetRange, Optional<String>> remark) {

  /**
   * The pages of the sheets that are named or, if none is, of every visible sheet.
   *
   * @param date for a header or footer that has the day of printing
   */
  public PrintedWorkbook print(List<String> names, LocalDate date, Place asked) {
    List<Printing> sheets = chosen(names, asked).stream().map(Printing::new).toList();
    int count = sheets.stream().mapToInt(sheet -> sheet.pages.size()).sum();
    for (Printing sheet : sheets) {
      if (count == 0 || (sheet.pages.isEmpty() && !names.isEmpty())) {
        throw new ProblemException(
            asked,
            "there is nothing to print in " + (names.isEmpty() ? file : sheet.name()),
            "Check the print area, and that the cells are not hidden.");
      }
    }
    List<PrintedWorkbook.Page> pages = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    int number = 1;
    for (Printing sheet : sheets) {
      PrintSetup setup = sheet.sheet.getPrintSetup();
      number = setup.getUsePage() ? setup.getPageStart() : number;
      for (int i = 0; i < sheet.pages.size(); i++) {
        pages.add(
            sheet.page(i, new HeaderFooterCodes(sheet.sheet, file, date, i == 0, number++, count)));
      }
      warnings.addAll(sheet.shown.warnings());
    }
    return new PrintedWorkbook(pages, List.of(), warnings);
  }

  private List<Sheet> chosen(List<String> names, Place asked) {
    if (!names.isEmpty()) {
      return names.stream()
          .map(name -> WorkbookLookups.sheet(name, file, workbook, asked))
          .toList();
    }
    return IntStream.range(0, workbook.getNumberOfSheets())
        .filter(index -> workbook.getSheetVisibility(index) == SheetVisibility.VISIBLE)
        .mapToObj(workbook::getSheetAt)
        .toList();
  }

  private record Filled(Window window, PageCells cells) {}

  /** The pages of one sheet, before they are numbered. */
  private final class Printing {
    private final Sheet sheet;
    private final ShownCells shown;
    private final SheetDimensions dimensions;
    private final SheetPagination pagination;
    private final List<Filled> pages = new ArrayList<>();

    Printing(Sheet sheet) {
      this.sheet = sheet;
      this.shown = new ShownCells(file, sheet, values);
      this.dimensions = new SheetDimensions(sheet, values);
      CellStyles styles = new CellStyles(sheet, dimensions.digit());
      this.pagination =
          new SheetPagination(sheet, PrintAreas.bounded(sheet, styles, shown), dimensions);
      Map<SheetRange, Set<SheetRange>> printed = new HashMap<>();
      for (Window window : pagination.windows()) {
        PageCells cells = new PageCells(sheet, window, dimensions, styles, shown);
        // A page that is empty, but for its print titles, is left out.
        if (printed
            .computeIfAbsent(window.area(), area -> new HashSet<>())
            .addAll(cells.withText())) {
          pages.add(new Filled(window, cells));
        }
      }
      warnOfDrawings();
    }

    String name() {
      return sheet.getSheetName();
    }

    PrintedWorkbook.Page page(int index, HeaderFooterCodes codes) {
      Filled page = pages.get(index);
      if (codes.hasPicture()) {
        shown.warn(PrintWarning.HEADER_PICTURE, SheetRange.cell(name(), 0, 0));
      }
      return new PrintedWorkbook.Page(
          name(),
          pagination.setup(),
          page.window.columns().stream().map(dimensions::width).toList(),
          page.window.rows().stream().map(dimensions::height).toList(),
          page.cells.cells(),
          codes.read(true, pagination.margin(PageMargin.HEADER)),
          codes.read(false, pagination.margin(PageMargin.FOOTER)),
          page.cells.withText().stream().map(remark).flatMap(Optional::stream).distinct().toList());
    }

    private void warnOfDrawings() {
      Drawing<?> drawing = sheet.getDrawingPatriarch();
      if (sheet instanceof XSSFChartSheet) {
        shown.warn(PrintWarning.DRAWING, SheetRange.cell(name(), 0, 0));
      } else if (drawing != null) {
        List<SheetRange> areas = PrintAreas.of(sheet);
        for (Shape shape : drawing) {
          SheetRange covered = coveredBy(shape);
          if (!(shape instanceof Comment)
              && areas.stream().anyMatch(area -> area.overlap(covered).isPresent())) {
            shown.warn(PrintWarning.DRAWING, covered.cellAt(0, 0));
          }
        }
      }
    }

    private SheetRange coveredBy(Shape shape) {
      return shape.getAnchor() instanceof ClientAnchor at
          ? SheetRange.cell(name(), at.getRow1(), at.getCol1())
              .spanning(SheetRange.cell(name(), at.getRow2(), at.getCol2()))
          : SheetRange.of(name(), "A:XFD");
    }
  }
}
