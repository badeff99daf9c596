package org.ratebook.io.excel.evaluator;

import java.util.List;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that give a part of a range, or its place or size. */
final class ReferenceFunctions {
  private ReferenceFunctions() {}

  static List<Definition> all() {
    return List.of(
        Definition.number("ROWS", "a", call -> call.grid(0).height()),
        Definition.number("COLUMNS", "a", call -> call.grid(0).width()),
        Definition.of(
            "ROW",
            "|r",
            call ->
                Grid.of(
                    call.arrayMode() ? place(call).height() : 1,
                    1,
                    (row, column) -> new NumberEval(place(call).top() + row + 1))),
        Definition.of(
            "COLUMN",
            "|r",
            call ->
                Grid.of(
                    1,
                    call.arrayMode() ? place(call).width() : 1,
                    (row, column) -> new NumberEval(place(call).left() + column + 1))),
        Definition.of("TRANSPOSE", "a", ReferenceFunctions::transpose),
        Definition.of("INDEX", "av|vv", ReferenceFunctions::index),
        Definition.of("OFFSET", "rvv|vv", ReferenceFunctions::offset),
        Definition.of("INDIRECT", "v|v", ReferenceFunctions::indirect),
        Definition.number("SHEET", "|r", ReferenceFunctions::sheetNumber),
        Definition.of("SINGLE", "r", ReferenceFunctions::single));
  }

  private static Range place(Call call) {
    return call.has(0) ? call.range(0) : call.interpreter().home();
  }

  private static ValueEval transpose(Call call) {
    Grid grid = call.grid(0);
    return Grid.of(grid.width(), grid.height(), (row, column) -> grid.at(column, row));
  }

  private static double sheetNumber(Call call) {
    String name = call.has(0) && call.grids(0).isEmpty() ? call.text(0) : place(call).sheet();
    int index = call.interpreter().contents().workbook().getSheetIndex(name);
    ErrorValueException.require(index >= 0, ErrorEval.NA);
    return index + 1;
  }

  /** The @ sign, as a file holds it. */
  private static ValueEval single(Call call) {
    return Grid.first(call.interpreter().single(call.any(0), false));
  }

  private static ValueEval index(Call call) {
    List<Grid> areas =
        call.value(0) instanceof Grid.Several several ? several.grids() : List.of(call.grid(0));
    int area = call.has(3) ? call.whole(3) : 1;
    ErrorValueException.require(area >= 1 && area <= areas.size(), ErrorEval.REF_INVALID);
    Grid grid = areas.get(area - 1);
    boolean across = call.size() == 2 && grid.height() == 1;
    int row = across ? 0 : call.whole(1);
    int column = across ? call.whole(1) : call.whole(2, 0);
    ErrorValueException.require(row >= 0 && column >= 0, ErrorEval.VALUE_INVALID);
    ErrorValueException.require(
        row <= grid.height() && column <= grid.width(), ErrorEval.REF_INVALID);
    ErrorValueException.require(
        call.size() > 2 || grid.isLine() || grid.range().isEmpty(), ErrorEval.REF_INVALID);
    Grid rows = row == 0 ? grid : grid.row(row - 1);
    return column == 0 ? rows : rows.column(column - 1);
  }

  /** A negative height or width runs up or to the left. */
  private static ValueEval offset(Call call) {
    Range from = call.range(0);
    int height = call.has(3) ? call.whole(3) : from.height();
    int width = call.has(4) ? call.whole(4) : from.width();
    Range first = from.cellAt(call.whole(1), call.whole(2));
    Range range =
        first.spanning(
            first.cellAt(height - Integer.signum(height), width - Integer.signum(width)));
    ErrorValueException.require(
        height != 0
            && width != 0
            && range.top() >= 0
            && range.left() >= 0
            && range.bottom() < Range.ROWS
            && range.right() < Range.COLUMNS,
        ErrorEval.REF_INVALID);
    return call.interpreter().addressed(range);
  }

  private static ValueEval indirect(Call call) {
    Interpreter interpreter = call.interpreter();
    String address =
        call.size() > 1 && !call.truth(1)
            ? RowColumnAddress.inA1Style(call.text(0), interpreter.cell())
            : call.text(0);
    Expression target =
        ExpressionParser.parse(address, interpreter.cell(), interpreter.contents().workbook());
    if (target instanceof Expression.Reference
        || target instanceof Expression.Shaped
        || target instanceof Expression.External
        || (target instanceof Expression.Application span && span.name().equals(":"))) {
      if (interpreter.evaluate(target, false) instanceof Grid grid && grid.range().isPresent()) {
        return interpreter.addressed(grid.range().get());
      }
    }
    return ErrorEval.REF_INVALID;
  }
}
