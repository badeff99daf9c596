package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.PrintedWorkbook.Extent;
import org.ratebook.calc.PrintedWorkbook.Setup;
import org.ratebook.io.excel.SheetRange;

/** Reads a sheet's Page Setup, finds its scale and divides its print areas into pages. */
final class SheetPagination {
  private static final double INCH = 72;
  private static final int FULL_SIZE = 100;
  private static final int LEAST_SCALE = 10;

  /**
   * Saved heights are for the screen, and rows are fitted again for the printer. Rows that overrun
   * a page by less than this share, and then end, were surely made to fit it.
   */
  private static final double ROW_OVERRUN = 0.03;

  private record Paper(double width, double height) {}

  private static final Paper LETTER = new Paper(612, 792);

  /** By the numbers of ECMA-376 18.3.1.63. Any other is taken for letter. */
  private static final Map<Integer, Paper> PAPERS =
      Map.of(
          3, new Paper(792, 1224),
          4, new Paper(792, 1224),
          5, new Paper(612, 1008),
          7, new Paper(522, 756),
          8, new Paper(842, 1191),
          9, new Paper(595, 842),
          10, new Paper(595, 842),
          11, new Paper(420, 595),
          14, new Paper(612, 936),
          17, new Paper(792, 1224));

  /** The rows and columns that one page has, titles included, and the print area that it is of. */
  record Window(SheetRange area, List<Integer> rows, List<Integer> columns) {}

  private final Sheet sheet;
  private final List<SheetRange> areas;
  private final PageBreaks rows;
  private final PageBreaks columns;
  private final Extent across;
  private final Extent down;
  private final double scale;

  SheetPagination(Sheet sheet, List<SheetRange> areas, SheetDimensions dimensions) {
    this.sheet = sheet;
    this.areas = areas;
    PrintSetup setup = sheet.getPrintSetup();
    boolean fitted = sheet.getFitToPage();
    rows =
        new PageBreaks(
            dimensions::height,
            titles(sheet.getRepeatingRows(), true),
            setOf(sheet.getRowBreaks()),
            fitted ? setup.getFitHeight() : 0,
            ROW_OVERRUN);
    columns =
        new PageBreaks(
            dimensions::width,
            titles(sheet.getRepeatingColumns(), false),
            setOf(sheet.getColumnBreaks()),
            fitted ? setup.getFitWidth() : 0,
            0);
    Paper paper = PAPERS.getOrDefault((int) setup.getPaperSize(), LETTER);
    across =
        extent(
            setup.getLandscape() ? paper.height : paper.width,
            PageMargin.LEFT,
            PageMargin.RIGHT,
            sheet.getHorizontallyCenter());
    down =
        extent(
            setup.getLandscape() ? paper.width : paper.height,
            PageMargin.TOP,
            PageMargin.BOTTOM,
            sheet.getVerticallyCenter());
    int set = setup.getScale() < LEAST_SCALE ? FULL_SIZE : setup.getScale();
    scale = (fitted ? largestThatFits() : set) / (double) FULL_SIZE;
  }

  Setup setup() {
    return new Setup(across, down, scale, sheet.isPrintGridlines());
  }

  /** In the order in which Excel prints them. */
  List<Window> windows() {
    List<Window> windows = new ArrayList<>();
    for (SheetRange area : areas) {
      List<List<Integer>> bands = rows.pages(area.top(), area.bottom(), down.room() / scale);
      List<List<Integer>> panels = columns.pages(area.left(), area.right(), across.room() / scale);
      if (sheet.getPrintSetup().getLeftToRight()) {
        bands.forEach(band -> panels.forEach(panel -> windows.add(new Window(area, band, panel))));
      } else {
        panels.forEach(panel -> bands.forEach(band -> windows.add(new Window(area, band, panel))));
      }
    }
    return windows;
  }

  /** A sheet that has no margins of its own has Excel's Normal ones. */
  double margin(PageMargin side) {
    // Asking POI for the print setup has given such a sheet an element with no margins in it.
    if (sheet instanceof XSSFSheet xlsx
        && xlsx.getCTWorksheet().getPageMargins().xgetLeft() == null) {
      return INCH
          * switch (side) {
            case LEFT, RIGHT -> 0.7;
            case TOP, BOTTOM -> 0.75;
            case HEADER, FOOTER -> 0.3;
          };
    }
    return INCH * Math.max(0, sheet.getMargin(side));
  }

  /** Margins that leave less than an inch are narrowed. */
  private Extent extent(double paper, PageMargin before, PageMargin after, boolean centered) {
    double share = Math.min(1, (paper - INCH) / (margin(before) + margin(after)));
    return new Extent(paper, margin(before) * share, margin(after) * share, centered);
  }

  /** Excel fits by whole percents, and never enlarges. */
  private int largestThatFits() {
    int percent = FULL_SIZE;
    while (percent > LEAST_SCALE && !fitsAt(percent / (double) FULL_SIZE)) {
      percent--;
    }
    return percent;
  }

  private boolean fitsAt(double tried) {
    return areas.stream()
        .allMatch(
            area ->
                columns.fits(area.left(), area.right(), across.room() / tried)
                    && rows.fits(area.top(), area.bottom(), down.room() / tried));
  }

  private static List<Integer> titles(@Nullable CellRangeAddress range, boolean ofRows) {
    if (range == null) {
      return List.of();
    }
    return (ofRows
            ? IntStream.rangeClosed(range.getFirstRow(), range.getLastRow())
            : IntStream.rangeClosed(range.getFirstColumn(), range.getLastColumn()))
        .boxed()
        .toList();
  }

  private static Set<Integer> setOf(int[] breaks) {
    return IntStream.of(breaks).boxed().collect(Collectors.toSet());
  }
}
