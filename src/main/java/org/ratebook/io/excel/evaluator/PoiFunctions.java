package org.ratebook.io.excel.evaluator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.WorkbookEvaluatorProvider;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.io.excel.SheetRange;

/** The functions that are borrowed from POI. Its registries are read and never changed. */
final class PoiFunctions {
  private static final Set<String> CALENDAR = Set.of("WEEKNUM", "WORKDAY.INTL", "NETWORKDAYS.INTL");

  private PoiFunctions() {}

  static FunctionDefinition named(String name) {
    FunctionMetadata builtIn = FunctionMetadataRegistry.getFunctionByName(name);
    if (builtIn != null) {
      return borrowed(
          name,
          signature(builtIn),
          (arguments, call) -> {
            SheetRange cell = call.interpreter().cell();
            return FunctionEval.getBasicFunction(builtIn.getIndex())
                .evaluate(arguments, cell.top(), cell.left());
          });
    }
    FreeRefFunction added = AnalysisToolPak.instance.findFunction(name);
    if (added == null) {
      throw lacking(name);
    }
    // POI has no table of signatures for the functions that were added after Excel 2003.
    String signature =
        switch (name) {
          case "ISEVEN", "ISODD" -> "v";
          case "WEEKNUM" -> "v|v";
          case "TEXTJOIN" -> "vvr|(r)";
          case "STDEV.S", "STDEV.P" -> "r|(r)";
          case "XMATCH" -> "va|vv";
          default -> "|(r)";
        };
    return borrowed(name, signature, (arguments, call) -> added.evaluate(arguments, context(call)));
  }

  private interface PoiBody {
    ValueEval apply(ValueEval[] arguments, FunctionCall call);
  }

  private static FunctionDefinition borrowed(String name, String signature, PoiBody body) {
    return FunctionDefinition.of(name, signature, call -> run(name, call, body));
  }

  private static CannotEvaluateException lacking(String name) {
    return new CannotEvaluateException("Ratebook lacks the function " + name);
  }

  /** POI's table says which arguments Excel takes as values, as references and as arrays. */
  private static String signature(FunctionMetadata function) {
    byte[] kinds = function.getParameterClassCodes();
    boolean endless = function.hasUnlimitedVarags();
    StringBuilder letters = new StringBuilder();
    int count = endless ? Math.max(kinds.length, function.getMinParams()) : function.getMaxParams();
    for (int i = 0; i < count; i++) {
      byte kind = kinds[Math.min(i, kinds.length - 1)];
      letters.append(kind == Ptg.CLASS_VALUE ? 'v' : kind == Ptg.CLASS_ARRAY ? 'a' : 'r');
    }
    String repeated = endless ? "(" + letters.charAt(letters.length() - 1) + ")" : "";
    return letters.insert(function.getMinParams(), '|') + repeated;
  }

  private static OperationEvaluationContext context(FunctionCall call) {
    Workbook workbook = call.interpreter().contents().workbook();
    SheetRange cell = call.interpreter().cell();
    return new OperationEvaluationContext(
        ((WorkbookEvaluatorProvider) workbook.getCreationHelper().createFormulaEvaluator())
            ._getWorkbookEvaluator(),
        null,
        workbook.getSheetIndex(cell.sheet()),
        cell.top(),
        cell.left());
  }

  private static ValueEval run(String name, FunctionCall call, PoiBody body) {
    if (call.conversions().from1904() && CALENDAR.contains(name)) {
      throw new CannotEvaluateException(
          "the workbook counts dates from 1904, and " + name + " does not");
    }
    List<ValueEval> arguments = new ArrayList<>();
    for (int i = 0; i < call.size(); i++) {
      if (call.grids(i).isEmpty()) {
        arguments.add(call.arguments().get(i).get());
      }
      for (ValueGrid grid : call.grids(i)) {
        SheetRange corner = grid.range().orElse(SheetRange.cell("", 0, 0));
        arguments.add(new GridArea(grid, corner.top(), corner.left()));
      }
    }
    try {
      ValueEval result = body.apply(arguments.toArray(ValueEval[]::new), call);
      if (ErrorEval.FUNCTION_NOT_IMPLEMENTED.equals(result)) {
        throw lacking(name);
      }
      if (result instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
        return ErrorEval.NUM_ERROR;
      }
      return result instanceof AreaEval area
          ? ValueGrid.of(area.getHeight(), area.getWidth(), area::getRelativeValue)
          : result;
    } catch (NotImplementedException e) {
      throw lacking(name);
    }
  }

  /** A grid in the form that POI's functions take. */
  private static final class GridArea extends AreaEvalBase {
    private final ValueGrid grid;

    GridArea(ValueGrid grid, int top, int left) {
      super(top, left, top + grid.height() - 1, left + grid.width() - 1);
      this.grid = grid;
    }

    @Override
    public ValueEval getRelativeValue(int row, int column) {
      return grid.at(row, column);
    }

    @Override
    public ValueEval getRelativeValue(int sheet, int row, int column) {
      return grid.at(row, column);
    }

    @Override
    public AreaEval offset(int top, int bottom, int left, int right) {
      ValueGrid part = grid.part(top, left, bottom - top + 1, right - left + 1);
      return new GridArea(part, getFirstRow() + top, getFirstColumn() + left);
    }

    @Override
    public TwoDEval getRow(int row) {
      return offset(row, row, 0, grid.width() - 1);
    }

    @Override
    public TwoDEval getColumn(int column) {
      return offset(0, grid.height() - 1, column, column);
    }
  }
}
