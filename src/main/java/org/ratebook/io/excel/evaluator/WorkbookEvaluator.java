package org.ratebook.io.excel.evaluator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.LocaleUtil;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelExpression;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.Usage;

/**
 * The values of a workbook's cells, as Excel would work them out. The workbook is only read: values
 * that are entered are held here. One thread may use it at a time.
 */
public final class WorkbookEvaluator {
  /** How deep the work may go before a cell is put off, since a chain can be thousands long. */
  private static final int DEEPEST = 120;

  /**
   * What a formula comes to.
   *
   * @param usages what the formula itself used on the way
   * @param addressed the ranges whose addresses it worked out, as OFFSET does
   */
  public record Result(ValueEval operand, Set<Usage> usages, List<SheetRange> addressed) {
    public CellValue value() {
      return CellValue.of(operand);
    }

    /** Descriptions of what it used that is not proved. */
    public List<String> unproved() {
      return usages.stream()
          .filter(usage -> !usage.isProved())
          .map(Usage::description)
          .distinct()
          .toList();
    }
  }

  private final WorkbookContents contents;
  private final Map<SheetRange, ValueEval> entered = new HashMap<>();
  private final Map<SheetRange, ValueEval> kept = new HashMap<>();
  private final Map<SheetRange, Result> results = new HashMap<>();
  private final Map<SheetRange, Result> arrays = new HashMap<>();
  private final Set<SheetRange> underWay = new HashSet<>();
  private final boolean isWhatIf;

  public WorkbookEvaluator(Workbook workbook) {
    this(workbook, ExcelFormula.allIn(workbook));
  }

  /** For a caller that has the formulas already, so that none is parsed twice. */
  public WorkbookEvaluator(Workbook workbook, Map<SheetRange, ExcelFormula> formulas) {
    this(new WorkbookContents(workbook, formulas), false);
  }

  private WorkbookEvaluator(WorkbookContents contents, boolean isWhatIf) {
    this.contents = contents;
    this.isWhatIf = isWhatIf;
  }

  private ExcelFormula formulaIn(SheetRange cell) {
    return Objects.requireNonNull(contents.formulas().get(cell));
  }

  /**
   * Types a value into a cell, over any formula.
   *
   * @return the value that the cell keeps, which "precision as displayed" may have rounded
   */
  public CellValue enter(SheetRange cell, CellValue value) {
    ValueEval stored =
        value.equals(CellValue.Text.BLANK)
            ? BlankEval.instance
            : contents.stored(cell, value.operand(), usage -> {});
    contents.fill(cell);
    entered.put(cell, stored);
    kept.remove(cell);
    forgetResults();
    return CellValue.of(stored);
  }

  /** Lets a value stand in for a formula that is not to be worked out. */
  public void keep(SheetRange cell, CellValue value) {
    kept.put(cell, value.operand());
    if (results.containsKey(cell)) {
      forgetResults();
    }
  }

  private void forgetResults() {
    results.clear();
    arrays.clear();
  }

  /** What one formula comes to from the saved values of the cells that it reads. */
  public Result fromSavedValues(SheetRange cell) {
    Interpreter.Cells saved =
        (other, depth) ->
            contents.lacksSavedValue(other) ? evaluate(other).operand() : contents.saved(other);
    return guarded(
        () -> new Interpreter(contents, saved, cell, 0).run(formulaIn(cell), new HashMap<>()));
  }

  /**
   * What the formula in a cell comes to now.
   *
   * @throws CannotEvaluateException if it, or a formula that it reads, cannot be worked out
   */
  public Result evaluate(SheetRange cell) {
    Deque<SheetRange> waiting = new ArrayDeque<>(List.of(cell));
    try {
      while (!waiting.isEmpty()) {
        try {
          underWay.remove(waiting.element());
          guarded(() -> result(waiting.element(), 0));
          waiting.pop();
        } catch (TooDeepException deep) {
          underWay.add(waiting.element());
          waiting.push(deep.cell);
        }
      }
      return result(cell, 0);
    } finally {
      waiting.forEach(underWay::remove);
    }
  }

  private static Result guarded(Supplier<Result> work) {
    // POI keeps these for each thread, and would otherwise take the machine's for dates and TEXT.
    LocaleUtil.setUserLocale(Locale.US);
    LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
    try {
      return work.get();
    } catch (CannotEvaluateException | TooDeepException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError damagedOrTooLong) {
      throw CannotEvaluateException.unreadable();
    }
  }

  private Result result(SheetRange cell, int depth) {
    Result result = results.get(cell);
    if (result != null) {
      return result;
    }
    if (underWay.contains(cell)) {
      throw new CannotEvaluateException("it is part of a circular reference");
    }
    if (depth > DEEPEST) {
      throw new TooDeepException(cell);
    }
    underWay.add(cell);
    try {
      ExcelFormula formula = formulaIn(cell);
      result =
          formula.expression() instanceof ExcelExpression.WhatIf whatIf
              ? whatIf(cell, whatIf, depth)
              : new Interpreter(contents, this::valueOf, cell, depth).run(formula, arrays);
    } finally {
      underWay.remove(cell);
    }
    results.put(cell, result);
    return result;
  }

  private ValueEval valueOf(SheetRange cell, int depth) {
    if (isWhatIf && kept.containsKey(cell) && !entered.containsKey(cell)) {
      throw new CannotEvaluateException("its data table rests on " + cell + ", which cannot be");
    }
    ValueEval given = entered.containsKey(cell) ? entered.get(cell) : kept.get(cell);
    if (given != null) {
      return given;
    }
    return contents.formulas().containsKey(cell)
        ? result(cell, depth + 1).operand()
        : contents.saved(cell);
  }

  private Result whatIf(SheetRange cell, ExcelExpression.WhatIf whatIf, int depth) {
    if (isWhatIf) {
      throw new CannotEvaluateException("one data table reads another");
    }
    WorkbookEvaluator trial = new WorkbookEvaluator(contents, true);
    trial.entered.putAll(entered);
    trial.kept.putAll(kept);
    for (Map.Entry<SheetRange, SheetRange> input : whatIf.headingByInput().entrySet()) {
      contents.fill(input.getKey());
      trial.entered.put(input.getKey(), valueOf(input.getValue(), depth));
    }
    SheetRange shown = whatIf.result();
    if (contents.formulas().containsKey(shown) && !trial.entered.containsKey(shown)) {
      trial.evaluate(shown);
    }
    Set<Usage> usages = new LinkedHashSet<>(List.of(FormulaFeature.DATA_TABLE));
    trial.results.values().forEach(result -> usages.addAll(result.usages()));
    ValueEval value =
        contents.stored(cell, ValueConversions.inCell(trial.valueOf(shown, 0)), usages::add);
    return new Result(
        value,
        usages,
        trial.results.values().stream().flatMap(result -> result.addressed().stream()).toList());
  }

  /** Unwinds the stack, so that a cell deep in a chain can be worked out first. */
  private static final class TooDeepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient SheetRange cell;

    TooDeepException(SheetRange cell) {
      super(null, null, false, false);
      this.cell = cell;
    }
  }
}
