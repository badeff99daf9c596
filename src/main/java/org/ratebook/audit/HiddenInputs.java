package org.ratebook.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.Precedents;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;

/**
 * Finds typed numbers that a formula uses and a reader cannot see, reported once for each hiding
 * place.
 */
record HiddenInputs(SavedWorkbook book) {

  Stream<Finding> findings() {
    Map<List<String>, List<SavedCell>> byPlace = new LinkedHashMap<>();
    for (SavedCell cell : book.cells()) {
      if (cell.isNumberOrDate() && readsNothing(cell.formula())) {
        hidingPlace(cell)
            .filter(place -> book.usersOf(cell).findAny().isPresent())
            .map(place -> List.of(cell.sheet().name(), place))
            .ifPresent(place -> byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(cell));
      }
    }
    return byPlace.entrySet().stream().map(each -> finding(each.getKey().get(1), each.getValue()));
  }

  private static boolean readsNothing(ExcelFormula formula) {
    Precedents reads = formula.precedents();
    return formula.references().isEmpty() && reads.ranges().isEmpty() && reads.external().isEmpty();
  }

  private Finding finding(String place, List<SavedCell> inputs) {
    SavedCell first = inputs.get(0);
    String user = book.usersOf(first).findFirst().orElseThrow().fullAddress();
    String detail = SavedCell.shown(first.number()) + " is " + place + ", and " + user + " uses it";
    if (inputs.size() > 1) {
      String last = inputs.get(inputs.size() - 1).address();
      detail += "; the same goes for " + (inputs.size() - 1) + " more, as far as " + last;
    }
    return Kind.HIDDEN.at(first, detail);
  }

  private Optional<String> hidingPlace(SavedCell cell) {
    Workbook workbook = book.workbook();
    int index = workbook.getSheetIndex(cell.sheet().name());
    Sheet sheet = workbook.getSheetAt(index);
    Row row = sheet.getRow(cell.row());
    if (workbook.getSheetVisibility(index) != SheetVisibility.VISIBLE) {
      return Optional.of("on a hidden sheet");
    }
    if (row.getZeroHeight() || row.getHeight() == 0) {
      return Optional.of("in hidden row " + (cell.row() + 1));
    }
    if (sheet.isColumnHidden(cell.column()) || sheet.getColumnWidth(cell.column()) == 0) {
      return Optional.of("in hidden column " + CellReference.convertNumToColString(cell.column()));
    }
    if (cell.format().matches(";;;?")) {
      return Optional.of("formatted to show nothing");
    }
    CellStyle style = row.getCell(cell.column()).getCellStyle();
    return style.getFillPattern() == FillPatternType.NO_FILL
            && isWhite(workbook.getFontAt(style.getFontIndex()))
        ? Optional.of("white on white")
        : Optional.empty();
  }

  private static boolean isWhite(Font font) {
    if (font instanceof XSSFFont modern && modern.getXSSFColor() != null) {
      return Objects.toString(modern.getXSSFColor().getARGBHex(), "").endsWith("FFFFFF")
          && !modern.getXSSFColor().hasTint();
    }
    return font.getColor() == IndexedColors.WHITE.getIndex();
  }
}
