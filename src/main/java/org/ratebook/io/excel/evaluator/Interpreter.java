package org.ratebook.io.excel.evaluator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.ExcelExpression;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.Usage;
import org.ratebook.io.excel.evaluator.WorkbookEvaluator.Result;

/** Works out one cell's formula, and notes what it uses on the way. */
final class Interpreter {
  /** Inside SUMPRODUCT, Excel takes these cell by cell only in an array formula. */
  private static final Set<String> NEED_ARRAY_ENTRY =
      Set.of("IF", "IFERROR", "IFNA", "CHOOSE", "INDEX", "VLOOKUP", "HLOOKUP");

  /** The values of other cells. The depth is that of the work already under way. */
  interface Cells {
    ValueEval valueOf(SheetRange cell, int depth);
  }

  private final WorkbookContents contents;
  private final Cells cells;
  private final SheetRange cell;
  private final Set<Usage> usages = new LinkedHashSet<>();
  private final List<SheetRange> addressed = new ArrayList<>();
  private final ValueConversions conversions;
  private int depth;

  Interpreter(WorkbookContents contents, Cells cells, SheetRange cell, int depth) {
    this.contents = contents;
    this.cells = cells;
    this.cell = cell;
    this.depth = depth;
    this.conversions = new ValueConversions(contents.from1904(), usages::add);
  }

  WorkbookContents contents() {
    return contents;
  }

  ValueConversions conversions() {
    return conversions;
  }

  SheetRange cell() {
    return cell;
  }

  /** The cells that the formula fills. */
  SheetRange filledCells() {
    return Optional.ofNullable(contents.formulas().get(cell))
        .flatMap(ExcelFormula::array)
        .orElse(cell);
  }

  /** The arrays are the results of array formulas so far, so that each is worked out once. */
  Result run(ExcelFormula formula, Map<SheetRange, Result> arrays) {
    ValueEval value =
        formula.array().isPresent()
            ? partOfArray(formula, formula.array().get(), arrays)
            : ErrorValueException.caught(
                () -> ValueGrid.first(single(last(formula.expression()), false)));
    return new Result(
        contents.stored(cell, ValueConversions.inCell(value), usages::add), usages, addressed);
  }

  /** Excel takes a tiny difference for zero, but only as a formula's last step. */
  private ValueEval last(ExcelExpression expression) {
    if (expression instanceof ExcelExpression.Application call
        && (call.name().equals("+") || call.name().equals("-"))) {
      return apply(
          new ExcelExpression.Application(Operators.LAST + call.name(), call.arguments()), false);
    }
    return evaluate(expression, false);
  }

  private ValueEval partOfArray(
      ExcelFormula formula, SheetRange array, Map<SheetRange, Result> arrays) {
    usages.add(FormulaFeature.ARRAY_FORMULA);
    Result whole = arrays.get(array);
    if (whole == null) {
      ValueGrid grid =
          ValueGrid.from(
              ErrorValueException.caught(() -> single(evaluate(formula.expression(), true), true)));
      if (formula.spills() && (grid.height() != array.height() || grid.width() != array.width())) {
        throw new CannotEvaluateException("its result would spill over other cells than it did");
      }
      whole =
          new Result(
              ValueGrid.of(array.height(), array.width(), grid::repeatedAt), usages, addressed);
      arrays.put(array, whole);
    } else {
      usages.addAll(whole.usages());
      addressed.addAll(whole.addressed());
    }
    return ValueGrid.from(whole.operand()).at(cell.top() - array.top(), cell.left() - array.left());
  }

  /** In array mode, a range that is given for one value is taken cell by cell. */
  ValueEval evaluate(ExcelExpression expression, boolean arrayMode) {
    if (expression instanceof ExcelExpression.Constant constant) {
      return constant.value();
    } else if (expression instanceof ExcelExpression.ArrayConstant array) {
      usages.add(FormulaFeature.ARRAY_CONSTANT);
      return ValueGrid.of(
          array.height(),
          array.width(),
          (row, column) -> array.values().get(row * array.width() + column));
    } else if (expression instanceof ExcelExpression.Reference reference) {
      return reference.ranges().size() == 1
          ? grid(reference.ranges().get(0))
          : new ValueGrid.Several(reference.ranges().stream().map(this::grid).toList());
    } else if (expression instanceof ExcelExpression.Parenthesized group) {
      return evaluate(group.inner(), arrayMode);
    } else if (expression instanceof ExcelExpression.WithFeature marked) {
      usages.add(marked.feature());
      return evaluate(marked.inner(), arrayMode || marked.feature() == FormulaFeature.DEFINED_NAME);
    } else if (expression instanceof ExcelExpression.Application call) {
      return apply(call, arrayMode);
    }
    throw expression instanceof ExcelExpression.External
        ? new CannotEvaluateException("it reads another file")
        : CannotEvaluateException.unreadable();
  }

  ValueGrid grid(SheetRange range) {
    SheetRange filled = contents.filled(range.sheet());
    return ValueGrid.over(
        range, filled, (row, column) -> cells.valueOf(range.cellAt(row, column), depth));
  }

  /** Cells whose address the formula has worked out. */
  ValueGrid addressed(SheetRange range) {
    addressed.add(range);
    return grid(range);
  }

  private ValueEval apply(ExcelExpression.Application application, boolean arrayMode) {
    FunctionDefinition function = FunctionRegistry.named(application.name());
    List<ExcelExpression> written = application.arguments();
    if (!function.signature().accepts(written.size())) {
      throw CannotEvaluateException.unreadable();
    }
    function.usage(written.size()).ifPresent(usages::add);
    depth++;
    List<Supplier<ValueEval>> arguments = new ArrayList<>();
    boolean overRange = false;
    for (int i = 0; i < written.size(); i++) {
      ExcelExpression argument = written.get(i);
      Signature.Kind kind = function.signature().kind(i);
      if (kind == Signature.Kind.BRANCH) {
        arguments.add(() -> evaluate(argument, arrayMode));
      } else {
        ValueEval given = evaluate(argument, arrayMode || kind == Signature.Kind.ARRAY);
        ValueEval value = kind == Signature.Kind.VALUE ? single(given, arrayMode) : given;
        overRange |= kind == Signature.Kind.VALUE && value instanceof ValueGrid;
        arguments.add(() -> value);
      }
    }
    ValueEval result =
        overRange
            ? eachCell(function, arguments, arrayMode)
            : function.apply(new FunctionCall(this, arguments, arrayMode));
    depth--;
    return result;
  }

  /** One value, or else a grid to be taken cell by cell. */
  ValueEval single(ValueEval value, boolean arrayMode) {
    if (!(value instanceof ValueGrid grid)) {
      return value instanceof ValueGrid.Several ? ErrorEval.VALUE_INVALID : value;
    }
    if (grid.size() == 1) {
      return grid.at(0, 0);
    }
    if (arrayMode || grid.range().isEmpty()) {
      return grid;
    }
    usages.add(FormulaFeature.IMPLICIT_INTERSECTION);
    int row = grid.height() == 1 ? 0 : cell.top() - grid.range().get().top();
    int column = grid.width() == 1 ? 0 : cell.left() - grid.range().get().left();
    return row < 0 || column < 0 || row >= grid.height() || column >= grid.width()
        ? ErrorEval.VALUE_INVALID
        : grid.at(row, column);
  }

  private ValueEval eachCell(
      FunctionDefinition function, List<Supplier<ValueEval>> arguments, boolean arrayMode) {
    if (function.name().equals("OFFSET") || function.name().equals("INDIRECT")) {
      throw new CannotEvaluateException("it gives " + function.name() + " a range for one value");
    }
    boolean needsEntry =
        NEED_ARRAY_ENTRY.contains(function.name())
            && !usages.contains(FormulaFeature.ARRAY_FORMULA);
    usages.add(needsEntry ? FormulaFeature.NEEDS_ARRAY_ENTRY : FormulaFeature.EACH_CELL);
    List<ValueGrid.Values> columns = new ArrayList<>();
    int height = 1;
    int width = 1;
    for (int i = 0; i < arguments.size(); i++) {
      ValueEval whole = arguments.get(i).get();
      if (function.signature().kind(i).isOneValue()) {
        ValueGrid grid = ValueGrid.from(single(whole, arrayMode));
        height = Math.max(height, grid.height());
        width = Math.max(width, grid.width());
        columns.add(grid::repeatedAt);
      } else {
        columns.add((row, column) -> whole);
      }
    }
    return ValueGrid.of(
        height,
        width,
        (row, column) -> {
          List<Supplier<ValueEval>> values = new ArrayList<>(columns.size());
          columns.forEach(argument -> values.add(() -> argument.at(row, column)));
          return ValueGrid.first(function.apply(new FunctionCall(this, values, false)));
        });
  }
}
