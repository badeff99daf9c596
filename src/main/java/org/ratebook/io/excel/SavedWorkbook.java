package org.ratebook.io.excel;

import org.ratebook.audit.Area;
import org.ratebook.audit.CellFormula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** A workbook's cells as they were saved, and which formulas use which. */
final class SavedWorkbook {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\w.]*+(?![(!])");

  private final List<SavedCell> cells = new ArrayList<>();
  private final Map<String, SavedSheet> tabs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, List<CellFormula>> names = new HashMap<>();
  private final Map<SavedCell, List<SavedCell>> usersOfCells = new HashMap<>();
  private final Map<Area, List<SavedCell>> usersOfRanges = new LinkedHashMap<>();
  private final List<SavedCell> unreadable = new ArrayList<>();

  SavedWorkbook(Workbook workbook) {
    workbook.getAllNames().forEach(this::define);
    for (Sheet sheet : workbook) {
      SavedSheet tab = new SavedSheet(sheet.getSheetName());
      tabs.put(tab.name(), tab);
      for (Row row : sheet) {
        row.forEach(cell -> read(cell, tab));
      }
    }
    cells.stream().filter(SavedCell::isFormula).forEach(this::recordUses);
  }

  private void define(Name name) {
    String meaning = name.isFunctionName() ? null : name.getRefersToFormula();
    if (meaning != null) {
      names
          .computeIfAbsent(name.getNameName().toUpperCase(Locale.ROOT), key -> new ArrayList<>())
          .add(new CellFormula(meaning, ""));
    }
  }

  private void read(Cell cell, SavedSheet tab) {
    SavedCell.Type type = type(cell);
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    CellFormula formula = CellFormula.NONE;
    if (cell.getCellType() == CellType.FORMULA) {
      try {
        formula = new CellFormula(cell.getCellFormula(), tab.name());
      } catch (RuntimeException beyondPoi) {
        formula = new CellFormula("?", tab.name());
        unreadable.add(SavedCell.blank(tab, row, column));
      }
    }
    String text =
        switch (type) {
          case TEXT -> cell.getStringCellValue().replace('\u00a0', ' ').strip();
          case TRUTH -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
          case ERROR ->
              cell instanceof XSSFCell modern
                  ? modern.getErrorCellString()
                  : FormulaError.forInt(cell.getErrorCellValue()).getString();
          default -> "";
        };
    boolean numeric = type == SavedCell.Type.NUMBER || type == SavedCell.Type.DATE;
    if (numeric || !text.isEmpty() || cell.getCellType() == CellType.FORMULA) {
      SavedCell entry =
          new SavedCell(
              tab,
              row,
              column,
              type,
              numeric ? cell.getNumericCellValue() : 0,
              text,
              Objects.toString(cell.getCellStyle().getDataFormatString(), "General"),
              formula,
              formula.shape(row, column));
      tab.add(entry);
      cells.add(entry);
    }
  }

  private static SavedCell.Type type(Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    CellType saved = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
    if (formula
        && saved != CellType.STRING
        && cell instanceof XSSFCell modern
        && Objects.toString(modern.getRawValue(), "").isEmpty()) {
      return SavedCell.Type.UNSAVED;
    }
    return switch (saved) {
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell) ? SavedCell.Type.DATE : SavedCell.Type.NUMBER;
      case STRING -> SavedCell.Type.TEXT;
      case BOOLEAN -> SavedCell.Type.TRUTH;
      case ERROR -> SavedCell.Type.ERROR;
      default -> SavedCell.Type.BLANK;
    };
  }

  private void recordUses(SavedCell user) {
    for (Area area : areasUsedBy(user)) {
      if (area.isOneCell()) {
        within(area)
            .forEach(
                cell -> usersOfCells.computeIfAbsent(cell, key -> new ArrayList<>()).add(user));
      } else {
        usersOfRanges.computeIfAbsent(area, key -> new ArrayList<>()).add(user);
      }
    }
  }

  /** Sheet by sheet, in reading order. */
  List<SavedCell> cells() {
    return cells;
  }

  /** The cells whose formulas could not be read at all. */
  List<SavedCell> unreadable() {
    return unreadable;
  }

  Stream<SavedCell> within(Area area) {
    SavedSheet tab = tabs.get(area.sheet());
    return tab == null ? Stream.empty() : tab.within(area);
  }

  /** A cell's formula, and the definitions of the names in it. */
  Stream<CellFormula> formulasBehind(SavedCell cell) {
    return Stream.concat(
        Stream.of(cell.formula()),
        names.isEmpty()
            ? Stream.empty()
            : WORD.matcher(cell.formula().code())
                .results()
                .map(MatchResult::group)
                .flatMap(word -> names.getOrDefault(word, List.of()).stream()));
  }

  List<Area> areasUsedBy(SavedCell cell) {
    return formulasBehind(cell).flatMap(formula -> formula.areas().stream()).toList();
  }

  Stream<SavedCell> usersOf(SavedCell cell) {
    return Stream.concat(
        usersOfCells.getOrDefault(cell, List.of()).stream(),
        usersOfRanges.entrySet().stream()
            .filter(range -> range.getKey().holds(cell))
            .flatMap(range -> range.getValue().stream()));
  }
}
