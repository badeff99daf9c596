package org.ratebook.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedSheet;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.evaluator.CannotEvaluateException;
import org.ratebook.io.excel.evaluator.WorkbookEvaluator;

/**
 * Finds saved values that their formulas no longer give. Each formula is worked from the saved
 * values of the cells that it uses, so a stale value is reported where it starts, and a function
 * that cannot be evaluated leaves only its own cell unchecked.
 */
final class StaleValues {
  private static final double ABSOLUTE_NOISE = 1e-6;

  private final double relativeNoise;
  private final List<Finding> findings = new ArrayList<>();
  private final List<SavedCell> unchecked = new ArrayList<>();

  StaleValues(SavedWorkbook book) {
    relativeNoise = savedToTenDigits(book) ? 1e-8 : 1e-11;
    WorkbookEvaluator evaluator =
        new WorkbookEvaluator(book.workbook(), book.dependencies().formulas());
    Map<SavedSheet, List<SavedCell>> unsaved = new LinkedHashMap<>();
    for (SavedCell cell : book.cells().stream().filter(SavedCell::isFormula).toList()) {
      if (cell.value().isEmpty()) {
        unsaved.computeIfAbsent(cell.sheet(), sheet -> new ArrayList<>()).add(cell);
      } else {
        check(cell, evaluator);
      }
    }
    unsaved.values().forEach(this::reportUnsaved);
  }

  /** Google Sheets saves ten digits of a result, where Excel saves them all. */
  private static boolean savedToTenDigits(SavedWorkbook book) {
    return book.cells().stream()
            .filter(
                cell ->
                    cell.isFormula() && cell.number() % 1 != 0 && Double.isFinite(cell.number()))
            .mapToInt(cell -> BigDecimal.valueOf(cell.number()).precision())
            .max()
            .orElse(0)
        == 10;
  }

  private void reportUnsaved(List<SavedCell> cells) {
    String others = cells.size() == 1 ? "" : ", nor have " + (cells.size() - 1) + " more here";
    String detail = cells.get(0).formula() + " has no saved value" + others;
    findings.add(Kind.STALE.at(cells.get(0), detail + "; open the workbook in Excel and save it"));
  }

  /** A difference in a formula that is not proved could be Ratebook's own, so it is no finding. */
  private void check(SavedCell cell, WorkbookEvaluator evaluator) {
    try {
      WorkbookEvaluator.Result result = evaluator.fromSavedValues(cell.range());
      int before = findings.size();
      compare(cell, result.value());
      if (findings.size() > before && !result.unproved().isEmpty()) {
        findings.remove(before);
        unchecked.add(cell);
      }
    } catch (CannotEvaluateException e) {
      unchecked.add(cell);
    }
  }

  private void compare(SavedCell cell, CellValue result) {
    boolean numeric = cell.isNumberOrDate();
    String saved = numeric ? SavedCell.shown(cell.number()) : "\"" + cell.text() + "\"";
    if (result instanceof CellValue.Amount number) {
      double value = number.binary();
      if (!numeric
          || Math.abs(value - cell.number()) > ABSOLUTE_NOISE + relativeNoise * Math.abs(value)) {
        report(cell, saved, SavedCell.shown(value));
      }
    } else if (result instanceof CellValue.Text words) {
      compareText(cell, saved, words.text());
    } else if (result instanceof CellValue.Truth truth) {
      if (!truth.agreesWith(cell.value().orElseThrow())) {
        compareText(cell, saved, truth.toString());
      }
    } else if (result.toString().equals("#DIV/0!") && !cell.isError()) {
      report(cell, saved, "#DIV/0!");
    } else if (!cell.isError()) {
      // Any other error may come of a function that only the saving program has.
      unchecked.add(cell);
    }
  }

  private void compareText(SavedCell cell, String saved, String result) {
    String text = result.replace('\u00a0', ' ').strip();
    if (!saved.equals("\"" + text + "\"")) {
      report(cell, saved, "\"" + text + "\"");
    }
  }

  private void report(SavedCell cell, String saved, String result) {
    findings.add(
        Kind.STALE.at(cell, "it shows " + saved + ", but " + cell.formula() + " gives " + result));
  }

  Stream<Finding> findings() {
    return findings.stream();
  }

  List<SavedCell> unchecked() {
    return unchecked;
  }
}
