package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Border;
import org.ratebook.calc.PrintedWorkbook.Side;
import org.ratebook.calc.PrintedWorkbook.Text;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.print.SheetPagination.Window;

/** Reads the cells of one page, with their text, borders and fills. */
final class PageCells {
  private static final Text NO_TEXT = new Text("", List.of(), "", 0);

  private final Sheet sheet;
  private final Window window;
  private final SheetDimensions dimensions;
  private final ShownCells shown;
  private final CellStyles styles;
  private final List<SheetRange> withText = new ArrayList<>();
  private final List<PrintedWorkbook.Cell> cells = new ArrayList<>();

  PageCells(
      Sheet sheet, Window window, SheetDimensions dimensions, CellStyles styles, ShownCells shown) {
    this.sheet = sheet;
    this.window = window;
    this.dimensions = dimensions;
    this.shown = shown;
    this.styles = styles;
    for (int row = 0; row < window.rows().size(); row++) {
      for (int column = 0; column < window.columns().size(); column++) {
        read(row, column);
      }
    }
  }

  List<PrintedWorkbook.Cell> cells() {
    return cells;
  }

  /** The cells that show something. */
  List<SheetRange> withText() {
    return withText;
  }

  private void read(int row, int column) {
    int top = window.rows().get(row);
    int left = window.columns().get(column);
    Optional<CellRangeAddress> merge = shown.mergeAt(top, left);
    CellRangeAddress range = merge.orElse(new CellRangeAddress(top, top, left, left));
    if ((row > 0 && range.containsRow(window.rows().get(row - 1)))
        || (column > 0 && range.containsColumn(window.columns().get(column - 1)))) {
      return;
    }
    Optional<Cell> cell = cellAt(range.getFirstRow(), range.getFirstColumn());
    CellValue value = cell.map(shown::value).orElse(CellValue.Text.BLANK);
    boolean occupied = merge.isPresent() || !value.equals(CellValue.Text.BLANK);
    Text text = cell.filter(any -> opens(range, top, left)).map(this::text).orElse(NO_TEXT);
    CellStyle style = styles.at(range.getFirstRow(), range.getFirstColumn());
    CellStyles.Look look = styles.look(style);
    Map<Side, Border> borders =
        look.bordersTo(styles.look(styles.at(range.getLastRow(), range.getLastColumn())));
    if (occupied || look.isDrawn() || look.centersAcross()) {
      cells.add(
          new PrintedWorkbook.Cell(
              row,
              column,
              span(window.rows(), row, range::containsRow),
              span(window.columns(), column, range::containsColumn),
              occupied,
              text,
              styles.layout(style, value, merge.isPresent()),
              borders,
              look.fill()));
    }
  }

  private Text text(Cell cell) {
    Optional<Text> text = shown.inPlace(cell);
    text.ifPresent(any -> withText.add(SheetRange.of(cell)));
    return text.orElse(NO_TEXT);
  }

  /** A merged cell that a page break divides has its text on the first of its pages. */
  private boolean opens(CellRangeAddress range, int top, int left) {
    SheetRange area = window.area();
    return noneShown(Math.max(range.getFirstRow(), area.top()), top, dimensions::height)
        && noneShown(Math.max(range.getFirstColumn(), area.left()), left, dimensions::width);
  }

  private static boolean noneShown(int from, int to, IntToDoubleFunction size) {
    return IntStream.range(from, to).mapToDouble(size).sum() == 0;
  }

  private static int span(List<Integer> indexes, int from, IntPredicate covered) {
    return (int) indexes.subList(from, indexes.size()).stream().takeWhile(covered::test).count();
  }

  private Optional<Cell> cellAt(int row, int column) {
    return Optional.ofNullable(sheet.getRow(row)).map(found -> found.getCell(column));
  }
}
