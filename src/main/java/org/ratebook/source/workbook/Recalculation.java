package org.ratebook.source.workbook;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.io.excel.CellDependencies;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.evaluator.CannotEvaluateException;
import org.ratebook.io.excel.evaluator.WorkbookEvaluator;
import org.ratebook.problem.ProblemException;

/**
 * A working copy of a workbook. It is first recalculated as it stands, which shows the formulas
 * that cannot be evaluated, and those whose saved values cannot be reproduced.
 */
final class Recalculation {
  private final String file;
  private final Workbook workbook;
  private final CellDependencies dependencies;
  private final WorkbookEvaluator evaluator;
  private final Map<SheetRange, CellValue> saved = new HashMap<>();
  private final Map<SheetRange, CellValue> entered = new LinkedHashMap<>();
  private final Map<SheetRange, String> unevaluated = new LinkedHashMap<>();
  private final Map<SheetRange, CellValue> differing = new LinkedHashMap<>();
  private final Map<SheetRange, SheetRange> changedInputUnder = new HashMap<>();
  private final Map<SheetRange, SheetRange> savedValueUnder = new HashMap<>();
  private final Map<SheetRange, WorkbookEvaluator.Result> results = new HashMap<>();
  private final Map<SheetRange, CellValue> rounded = new LinkedHashMap<>();
  private final Set<SheetRange> visited = new HashSet<>();

  Recalculation(String file, Workbook workbook) {
    this.file = file;
    this.workbook = workbook;
    this.dependencies = new CellDependencies(workbook);
    this.evaluator = new WorkbookEvaluator(workbook, dependencies.formulas());
    Set<SheetRange> formulas = dependencies.formulas().keySet();
    formulas.stream()
        .filter(area -> !CellValue.isUnsaved(area.in(workbook)))
        .forEach(area -> saved.put(area, CellValue.in(area.in(workbook))));
    Set<SheetRange> tried = new HashSet<>();
    Map<SheetRange, SheetRange> differenceUnder = new HashMap<>();
    for (SheetRange last : formulas) {
      for (SheetRange area : dependencies.upTo(last, tried::add)) {
        if (formulas.contains(area) && !unevaluated.containsKey(area)) {
          tryOut(area, differenceUnder);
        }
      }
    }
  }

  private void tryOut(SheetRange area, Map<SheetRange, SheetRange> differenceUnder) {
    CellValue result;
    try {
      result = evaluator.evaluate(area).value();
    } catch (CannotEvaluateException failure) {
      keepSaved(area, failure.reason());
      return;
    }
    CellValue before = saved.getOrDefault(area, result);
    if (result.agreesWith(before)
        || differenceUnder.containsKey(area)
        || (savedValueUnder.containsKey(area) && agreeToEightDigits(result, before))) {
      return;
    } else if (result instanceof CellValue.ErrorValue) {
      keepSaved(area, "it gives " + result + " here, unlike in the program that saved it");
    } else {
      differing.put(area, result);
      dependencies.spread(List.of(area), area, differenceUnder);
    }
  }

  /** A saved value may have as few as ten digits, and what rests on it loses one or two more. */
  private static boolean agreeToEightDigits(CellValue one, CellValue other) {
    return one instanceof CellValue.Amount a
        && other instanceof CellValue.Amount b
        && Math.abs(a.binary() - b.binary()) <= Math.abs(b.binary()) * 1e-8;
  }

  /** The cells of an array formula stand or fall together. */
  private void keepSaved(SheetRange area, String reason) {
    SheetRange filled =
        Objects.requireNonNull(dependencies.formulas().get(area)).array().orElse(area);
    for (Cell each : filled.cellsIn(workbook)) {
      SheetRange its = SheetRange.of(each);
      unevaluated.put(its, reason);
      evaluator.keep(
          its, saved.getOrDefault(its, new CellValue.ErrorValue(FormulaError.NA.getCode())));
      dependencies.spread(List.of(its), its, savedValueUnder);
    }
  }

  /** Types a value into a cell, over any formula. */
  void enter(SheetRange area, CellValue given) {
    if (given.equals(rounded.getOrDefault(area, entered.get(area)))) {
      return;
    }
    Cell cell = area.in(workbook);
    if (cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
      throw new ProblemException(
          area.place(file),
          "part of an array formula cannot be replaced",
          "Set one of its inputs.");
    }
    CellValue value = evaluator.enter(area, given);
    if (!value.agreesWith(given)) {
      rounded.put(area, given);
    }
    if (!value.toString().equals(CellValue.in(cell).toString())) {
      dependencies.spread(List.of(area), area, changedInputUnder);
      dependencies.spread(dependencies.readingAnywhere(), area, changedInputUnder);
    }
    entered.put(area, value);
    unevaluated.remove(area);
    differing.remove(area);
    results.clear();
    visited.clear();
  }

  /**
   * What a cell comes to now. It is a problem if that rests on a saved value that cannot be used.
   */
  CellValue valueOf(SheetRange cell) {
    List<SheetRange> order =
        dependencies.upTo(cell, area -> !entered.containsKey(area) && visited.add(area));
    try {
      order.stream().filter(area -> formula(area).isPresent()).forEach(this::evaluate);
    } catch (ProblemException problem) {
      order.forEach(visited::remove);
      throw problem;
    }
    if (entered.containsKey(cell)) {
      return entered.get(cell);
    }
    return results.containsKey(cell)
        ? results.get(cell).value()
        : cell.cellsIn(workbook).stream()
            .map(CellValue::in)
            .findFirst()
            .orElse(CellValue.Text.BLANK);
  }

  private void evaluate(SheetRange area) {
    String reason = unevaluated.get(area);
    if (reason == null) {
      try {
        results.put(area, evaluator.evaluate(area));
        return;
      } catch (CannotEvaluateException failure) {
        reason = failure.reason();
      }
    } else if (saved.containsKey(area) && !changedInputUnder.containsKey(area)) {
      return;
    }
    SheetRange input = changedInputUnder.get(area);
    throw new ProblemException(
        area.place(file),
        "=%s cannot be evaluated (%s), and %s"
            .formatted(
                formula(area).orElseThrow(),
                reason,
                input == null
                    ? "it has no saved value"
                    : "its saved value is out of date, since " + input + " has changed"),
        "Enter the filing's inputs in Excel and save the workbook, or rewrite the formula.");
  }

  /** The cell's formula, unless it has none or a value has been entered over it. */
  Optional<String> formula(SheetRange area) {
    return Optional.ofNullable(entered.containsKey(area) ? null : dependencies.formulas().get(area))
        .map(ExcelFormula::text);
  }

  CellDependencies dependencies() {
    return dependencies;
  }

  Map<SheetRange, CellValue> entered() {
    return Collections.unmodifiableMap(entered);
  }

  /** The formulas whose saved values stand in for them, each with the reason. */
  Map<SheetRange, String> unevaluated() {
    return Collections.unmodifiableMap(unevaluated);
  }

  /** Where the workbook, as it was saved, first recalculates to something else, and to what. */
  Map<SheetRange, CellValue> differing() {
    return Collections.unmodifiableMap(differing);
  }

  /** The inputs that "precision as displayed" has rounded, each as it was given. */
  Map<SheetRange, CellValue> rounded() {
    return Collections.unmodifiableMap(rounded);
  }

  /**
   * What a formula used that is not proved, once its value has been asked for. Nothing, if its
   * saved value bears it out: that is, if it has one and no changed input feeds it.
   */
  List<String> unproved(SheetRange area) {
    return results.containsKey(area)
            && (changedInputUnder.containsKey(area) || !saved.containsKey(area))
        ? results.get(area).unproved()
        : List.of();
  }

  /** The cells whose addresses a formula worked out. */
  List<SheetRange> addressed(SheetRange area) {
    if (formula(area).isEmpty() || unevaluated.containsKey(area)) {
      return List.of();
    }
    valueOf(area);
    return Objects.requireNonNull(results.get(area)).addressed().stream()
        .flatMap(range -> range.cellsIn(workbook).stream())
        .map(SheetRange::of)
        .toList();
  }

  Optional<CellValue> saved(SheetRange area) {
    return Optional.ofNullable(saved.get(area));
  }

  /** A formula that feeds this cell, or is its own, and whose saved value is used. */
  Optional<SheetRange> savedValueUnder(SheetRange area) {
    return Optional.ofNullable(savedValueUnder.get(area)).filter(unevaluated::containsKey);
  }
}
