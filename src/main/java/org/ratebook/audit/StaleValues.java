package org.ratebook.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
    IntStream digits =
        book.cells().stream()
            .filter(SavedCell::isFormula)
            .mapToDouble(SavedCell::number)
            .filter(number -> number % 1 != 0 && Double.isFinite(number))
            .mapToInt(number -> BigDecimal.valueOf(number).precision());
    return digits.max().orElse(0) == 10;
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
      CellValue value = result.value();
      if (agrees(cell, value)) {
        return;
      }
      // Any other error may come of a function that only the saving program has.
      boolean doubtful = value instanceof CellValue.ErrorValue && !shown(value).equals("#DIV/0!");
      if (doubtful || !result.unproved().isEmpty()) {
        unchecked.add(cell);
      } else {
        String detail = "it shows " + saved(cell) + ", but " + cell.formula() + " gives ";
        findings.add(Kind.STALE.at(cell, detail + shown(value)));
      }
    } catch (CannotEvaluateException e) {
      unchecked.add(cell);
    }
  }

  private boolean agrees(SavedCell cell, CellValue value) {
    if (value instanceof CellValue.Amount number) {
      double noise = ABSOLUTE_NOISE + relativeNoise * Math.abs(number.binary());
      return cell.isNumberOrDate() && !(Math.abs(number.binary() - cell.number()) > noise);
    }
    if (value instanceof CellValue.Truth truth && truth.agreesWith(cell.value().orElseThrow())) {
      return true;
    }
    return value instanceof CellValue.ErrorValue
        ? cell.isError()
        : saved(cell).equals(shown(value));
  }

  private static String saved(SavedCell cell) {
    return cell.isNumberOrDate() ? SavedCell.shown(cell.number()) : "\"" + cell.text() + "\"";
  }

  private static String shown(CellValue value) {
    if (value instanceof CellValue.Amount number) {
      return SavedCell.shown(number.binary());
    }
    String text = value instanceof CellValue.Text words ? words.text() : value.toString();
    return value instanceof CellValue.ErrorValue
        ? text
        : "\"" + text.replace('\u00a0', ' ').strip() + "\"";
  }

  Stream<Finding> findings() {
    return findings.stream();
  }

  List<SavedCell> unchecked() {
    return unchecked;
  }
}
