package org.ratebook.io.excel.print;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;

/** Gives what the cells of one sheet show. It gathers their warnings, and refuses an error cell. */
final class ShownCells {
  /** Google Sheets saves an error as text. */
  private static final Pattern ERROR = Pattern.compile("#(REF!|DIV/0!|VALUE!|NUM!|NAME\\?|N/A)");

  private final String file;
  private final Function<SheetRange, CellValue> values;
  private final CellDisplay display;
  private final ConditionalFormats conditionalFormats;
  private final List<CellRangeAddress> merged;
  private final Map<Integer, List<CellRangeAddress>> mergedByRow = new HashMap<>();
  private final Map<PrintWarning, Set<SheetRange>> warned = new LinkedHashMap<>();

  ShownCells(String file, Sheet sheet, Function<SheetRange, CellValue> values) {
    this.file = file;
    this.values = values;
    this.display = new CellDisplay(sheet.getWorkbook());
    this.conditionalFormats = new ConditionalFormats(sheet);
    this.merged = sheet.getMergedRegions();
  }

  static CellValue printable(CellValue value, SheetRange cell, String file) {
    if (value instanceof CellValue.ErrorValue
        || (value instanceof CellValue.Text saved && ERROR.matcher(saved.text()).matches())) {
      throw new ProblemException(
          cell.place(file),
          "this cell would print as " + value,
          "Put its formula or its inputs right.");
    }
    return value;
  }

  CellValue value(Cell cell) {
    return values.apply(SheetRange.of(cell));
  }

  /** For a table, which lines figures up itself: without padding, or spaces at the ends. */
  List<PrintedSheet.Run> closedUp(Cell cell) {
    return display.show(cell, checked(cell), warning -> warn(warning, SheetRange.of(cell)));
  }

  /** With its fonts and spaces, if it shows anything. */
  Optional<PrintedWorkbook.Text> inPlace(Cell cell) {
    return value(cell).equals(CellValue.Text.BLANK)
        ? Optional.empty()
        : display.inPlace(cell, checked(cell), warning -> warn(warning, SheetRange.of(cell)));
  }

  private CellValue checked(Cell cell) {
    CellValue value = printable(value(cell), SheetRange.of(cell), file);
    if (conditionalFormats.mayAlter(cell, value)) {
      warn(PrintWarning.CONDITIONAL, SheetRange.of(cell));
    }
    return value;
  }

  /** The merged cell, if any, that covers a place. */
  Optional<CellRangeAddress> mergeAt(int row, int column) {
    return mergedByRow
        .computeIfAbsent(row, at -> merged.stream().filter(range -> range.containsRow(at)).toList())
        .stream()
        .filter(range -> range.containsColumn(column))
        .findFirst();
  }

  void warn(PrintWarning warning, SheetRange cell) {
    warned.computeIfAbsent(warning, first -> new LinkedHashSet<>()).add(cell);
  }

  List<Problem> warnings() {
    return warned.entrySet().stream().map(each -> each.getKey().at(file, each.getValue())).toList();
  }
}
