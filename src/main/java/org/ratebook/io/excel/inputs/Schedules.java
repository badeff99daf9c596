package org.ratebook.io.excel.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedSheet;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/**
 * Finds the lists in a workbook, such as of bonds or projects, whose rows come and go by the year.
 */
final class Schedules {
  private static final int FEWEST_ROWS = 3;

  private final Predicate<SavedCell> isInput;

  /** Each cell that a user fills in a list, with a filled cell of the same column. */
  private final Map<SheetRange, SavedCell> cells = new LinkedHashMap<>();

  /** The predicate says which filled cells are inputs. */
  Schedules(SavedWorkbook workbook, Predicate<SavedCell> isInput) {
    this.isInput = isInput;
    for (SavedSheet sheet : workbook.sheets()) {
      List<Integer> block = new ArrayList<>();
      for (int row : sheet.cells().map(SavedCell::row).distinct().toList()) {
        Set<String> formulas = ownRowFormulas(sheet, row);
        boolean continues =
            !block.isEmpty()
                && block.get(block.size() - 1) == row - 1
                && formulas.equals(ownRowFormulas(sheet, row - 1));
        if (!continues) {
          add(sheet, block);
          block.clear();
        }
        if (!formulas.isEmpty()) {
          block.add(row);
        }
      }
      add(sheet, block);
    }
  }

  Map<SheetRange, SavedCell> cells() {
    return cells;
  }

  /** The shapes of a row's formulas that read the row itself, each with its column. */
  private static Set<String> ownRowFormulas(SavedSheet sheet, int row) {
    return sheet
        .row(row)
        .filter(
            cell ->
                cell.formula().references().stream()
                    .anyMatch(read -> cell.isInLineWith(read, Direction.ACROSS)))
        .map(cell -> cell.column() + cell.formula().shape())
        .collect(Collectors.toSet());
  }

  private void add(SavedSheet sheet, List<Integer> rows) {
    if (rows.size() < FEWEST_ROWS) {
      return;
    }
    Map<Integer, SavedCell> columns = new TreeMap<>();
    rows.stream()
        .flatMap(sheet::row)
        .filter(
            cell ->
                isInput.test(cell)
                    || (cell.isWords() && !cell.isFormula() && isUnderHeading(cell, rows.get(0))))
        .filter(cell -> !sheet.lineNumber(cell.row()).equals(cell.text()) || cell.text().isEmpty())
        .forEach(cell -> columns.putIfAbsent(cell.column(), cell));
    if (isList(sheet, rows, columns.values())) {
      for (int row : rows) {
        columns.forEach(
            (column, filled) -> cells.put(SheetRange.cell(sheet.name(), row, column), filled));
      }
    }
  }

  /** The lines of the formula itself have fixed names, and months are always the same. */
  private boolean isList(SavedSheet sheet, List<Integer> rows, Collection<SavedCell> columns) {
    List<SavedCell> amounts = columns.stream().filter(SavedCell::isNumberOrDate).toList();
    if (amounts.isEmpty()
        || rows.stream()
            .allMatch(row -> RowLabels.month(sheet.at(row, amounts.get(0).column())).isPresent())) {
      return false;
    }
    boolean hasSpareRow =
        rows.stream()
            .anyMatch(
                row ->
                    columns.stream().allMatch(filled -> isEmpty(sheet.at(row, filled.column()))));
    boolean namesRows = RowLabels.label(amounts.get(0)).filter(columns::contains).isPresent();
    boolean cites =
        rows.stream()
            .flatMap(sheet::row)
            .anyMatch(cell -> cell.text().matches("(?s).*\\d{3}\\.[\\dx]+\\.?[a-z].*"));
    return hasSpareRow || (namesRows && amounts.size() > 1 && !cites);
  }

  private static boolean isEmpty(SavedCell cell) {
    return !cell.isNumberOrDate() && !cell.isText() && !cell.isFormula();
  }

  private static boolean isUnderHeading(SavedCell cell, int firstRow) {
    return IntStream.rangeClosed(Math.max(0, firstRow - 3), firstRow - 1)
        .mapToObj(row -> cell.sheet().at(row, cell.column()))
        .anyMatch(
            above ->
                above.isWords()
                    && !RowLabels.hasAmounts(above)
                    && above.sheet().row(above.row()).count() > 2);
  }
}
