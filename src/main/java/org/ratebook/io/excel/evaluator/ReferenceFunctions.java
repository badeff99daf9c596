package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.ratebook.io.excel.ExcelExpression;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;

/** The functions that give a part of a range, or its place or size. */
final class ReferenceFunctions {
  /** An address in the style R2C3 or R[-1]C, which INDIRECT can take. */
  private static final Pattern ROW_AND_COLUMN =
      Pattern.compile(
          "(?i)(?<![^!:])R(\\d{1,7}|\\[-?\\d{1,7}]|)C(\\d{1,5}|\\[-?\\d{1,5}]|)(?![^:])");

  private ReferenceFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        number("ROWS", "a", call -> call.grid(0).height()),
        number("COLUMNS", "a", call -> call.grid(0).width()),
        FunctionDefinition.of("ROW", "|r", ReferenceFunctions::rowNumbers),
        FunctionDefinition.of("COLUMN", "|r", ReferenceFunctions::columnNumbers),
        FunctionDefinition.of("TRANSPOSE", "a", ReferenceFunctions::transpose),
        FunctionDefinition.of("INDEX", "av|vv", ReferenceFunctions::index),
        FunctionDefinition.of("OFFSET", "rvv|vv", ReferenceFunctions::offset),
        FunctionDefinition.of("INDIRECT", "v|v", ReferenceFunctions::indirect),
        number("SHEET", "|r", ReferenceFunctions::sheetNumber),
        FunctionDefinition.of("SINGLE", "r", ReferenceFunctions::single));
  }

  private static SheetRange place(FunctionCall call) {
    return call.has(0) ? call.range(0) : call.interpreter().filledCells();
  }

  private static ValueEval rowNumbers(FunctionCall call) {
    int height = call.arrayMode() ? place(call).height() : 1;
    return ValueGrid.of(height, 1, (row, column) -> new NumberEval(place(call).top() + row + 1));
  }

  private static ValueEval columnNumbers(FunctionCall call) {
    int width = call.arrayMode() ? place(call).width() : 1;
    return ValueGrid.of(1, width, (row, column) -> new NumberEval(place(call).left() + column + 1));
  }

  private static ValueEval transpose(FunctionCall call) {
    ValueGrid grid = call.grid(0);
    return ValueGrid.of(grid.width(), grid.height(), (row, column) -> grid.at(column, row));
  }

  private static double sheetNumber(FunctionCall call) {
    String name = call.has(0) && call.grids(0).isEmpty() ? call.text(0) : place(call).sheet();
    int index = call.interpreter().contents().workbook().getSheetIndex(name);
    require(index >= 0, ErrorEval.NA);
    return index + 1;
  }

  /** The @ sign, as a file holds it. */
  private static ValueEval single(FunctionCall call) {
    return ValueGrid.first(call.interpreter().single(call.any(0), false));
  }

  private static ValueEval index(FunctionCall call) {
    List<ValueGrid> areas = call.areas(0);
    int area = call.has(3) ? call.whole(3) : 1;
    require(area >= 1 && area <= areas.size(), ErrorEval.REF_INVALID);
    ValueGrid grid = areas.get(area - 1);
    boolean across = call.size() == 2 && grid.height() == 1;
    int row = across ? 0 : call.whole(1);
    int column = across ? call.whole(1) : call.whole(2, 0);
    require(row >= 0 && column >= 0, ErrorEval.VALUE_INVALID);
    require(row <= grid.height() && column <= grid.width(), ErrorEval.REF_INVALID);
    require(call.size() > 2 || grid.isLine() || grid.range().isEmpty(), ErrorEval.REF_INVALID);
    ValueGrid rows = row == 0 ? grid : grid.row(row - 1);
    return column == 0 ? rows : rows.column(column - 1);
  }

  /** A negative height or width runs up or to the left. */
  private static ValueEval offset(FunctionCall call) {
    SheetRange from = call.range(0);
    int height = call.has(3) ? call.whole(3) : from.height();
    int width = call.has(4) ? call.whole(4) : from.width();
    SheetRange first = from.cellAt(call.whole(1), call.whole(2));
    SheetRange range =
        first.spanning(
            first.cellAt(height - Integer.signum(height), width - Integer.signum(width)));
    require(height != 0 && width != 0, ErrorEval.REF_INVALID);
    require(range.top() >= 0 && range.bottom() < SheetRange.ROWS, ErrorEval.REF_INVALID);
    require(range.left() >= 0 && range.right() < SheetRange.COLUMNS, ErrorEval.REF_INVALID);
    return call.interpreter().addressed(range);
  }

  private static ValueEval indirect(FunctionCall call) {
    Interpreter interpreter = call.interpreter();
    String address =
        call.size() > 1 && !call.truth(1)
            ? inA1Style(call.text(0), interpreter.cell())
            : call.text(0);
    ExcelExpression target =
        ExcelFormula.of(address, interpreter.cell(), interpreter.contents().workbook())
            .expression();
    if (target instanceof ExcelExpression.Reference
        || target instanceof ExcelExpression.WithFeature
        || target instanceof ExcelExpression.External
        || (target instanceof ExcelExpression.Application span && span.name().equals(":"))) {
      if (interpreter.evaluate(target, false) instanceof ValueGrid grid
          && grid.range().isPresent()) {
        return interpreter.addressed(grid.range().get());
      }
    }
    return ErrorEval.REF_INVALID;
  }

  private static String inA1Style(String address, SheetRange from) {
    Matcher cells = ROW_AND_COLUMN.matcher(address);
    if (!cells.find()) {
      throw CannotEvaluateException.unreadable();
    }
    return cells.replaceAll(
        cell ->
            CellReference.convertNumToColString(position(cell.group(2), from.left()))
                + (position(cell.group(1), from.top()) + 1));
  }

  private static int position(String written, int own) {
    int index =
        written.isEmpty()
            ? own
            : written.startsWith("[")
                ? own + Integer.parseInt(written.substring(1, written.length() - 1))
                : Integer.parseInt(written) - 1;
    require(index >= 0, ErrorEval.REF_INVALID);
    return index;
  }
}
