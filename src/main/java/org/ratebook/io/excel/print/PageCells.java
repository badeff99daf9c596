package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Border;
import org.ratebook.calc.PrintedWorkbook.Horizontal;
import org.ratebook.calc.PrintedWorkbook.Layout;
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
  private final CellColors colors;
  private final List<SheetRange> withText = new ArrayList<>();
  private final List<PrintedWorkbook.Cell> cells = new ArrayList<>();

  PageCells(Sheet sheet, Window window, SheetDimensions dimensions, ShownCells shown) {
    this.sheet = sheet;
    this.window = window;
    this.dimensions = dimensions;
    this.shown = shown;
    this.colors = new CellColors(sheet.getWorkbook());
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
    CellStyle style = styleAt(range.getFirstRow(), range.getFirstColumn());
    Layout layout = CellStyles.layout(style, value, merge.isPresent(), dimensions.digit());
    Map<Side, Border> borders =
        CellStyles.borders(style, styleAt(range.getLastRow(), range.getLastColumn()));
    OptionalInt fill =
        sheet.getPrintSetup().getNoColor() ? OptionalInt.empty() : colors.fill(style);
    if (occupied
        || !borders.isEmpty()
        || fill.isPresent()
        || layout.horizontal() == Horizontal.ACROSS) {
      cells.add(
          new PrintedWorkbook.Cell(
              row,
              column,
              span(window.rows(), row, range::containsRow),
              span(window.columns(), column, range::containsColumn),
              occupied,
              text,
              layout,
              borders,
              fill));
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

  /** A cell that was never written has the style of its row, or else of its column. */
  private CellStyle styleAt(int row, int column) {
    return cellAt(row, column)
        .map(Cell::getCellStyle)
        .or(() -> Optional.ofNullable(sheet.getRow(row)).map(Row::getRowStyle))
        .orElseGet(
            () ->
                Objects.requireNonNullElse(
                    sheet.getColumnStyle(column), sheet.getWorkbook().getCellStyleAt(0)));
  }
}
