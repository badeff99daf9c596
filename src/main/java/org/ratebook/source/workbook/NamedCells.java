package org.ratebook.source.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.excel.print.SheetPrinter;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Finds the cell of each figure that a model places in a workbook. */
final class NamedCells {
  private static final Pattern ADDRESS =
      Pattern.compile("=?(?:'(.+)'|([^']+))!(" + SheetRange.ADDRESS + ")");
  private static final int MOST_CELLS = 100_000;

  private final String file;
  private final Workbook workbook;
  private final List<Axis> axes;
  private final Map<FigureName, SheetRange> cells = new LinkedHashMap<>();
  private final Map<SheetRange, FigureName> figures = new HashMap<>();
  private final Set<SheetRange> entered = new HashSet<>();
  private final Map<SheetRange, CellValue> keyCells = new LinkedHashMap<>();

  NamedCells(String worksheet, Model model, String file, Workbook workbook) {
    this.file = file;
    this.workbook = workbook;
    this.axes = new ArrayList<>(model.axes());
    Problems problems = new Problems();
    model.addresses().keys().forEach((axis, range) -> problems.run(() -> addAxis(axis, range)));
    problems.throwIfErrors();
    for (LineDefinition line : model.lines()) {
      DataTable.Cell address = model.addresses().lines().get(line.id());
      if (address != null) {
        problems.run(() -> place(FigureName.of(worksheet, line.id()), line, address));
      }
    }
    problems.throwIfErrors();
  }

  List<Axis> axes() {
    return List.copyOf(axes);
  }

  Map<FigureName, SheetRange> cells() {
    return Collections.unmodifiableMap(cells);
  }

  /** The cells that the keys were read from, and what they held. */
  Map<SheetRange, CellValue> keyCells() {
    return Collections.unmodifiableMap(keyCells);
  }

  Optional<FigureName> figureIn(SheetRange cell) {
    return Optional.ofNullable(figures.get(cell));
  }

  SheetRange area(DataTable.Cell written) {
    Matcher address =
        ADDRESS.matcher(
            WorkbookLookups.definedName(written.text(), -1, workbook)
                .map(Name::getRefersToFormula)
                .orElse(written.text()));
    if (!address.matches()) {
      throw new ProblemException(
          written.place(),
          "\"" + written.text() + "\" is not a cell, a range or a name for one in " + file,
          "Give the sheet too, as in Rates!D14 or Rates!D5:D9.");
    }
    String sheet =
        address.group(1) == null ? address.group(2) : address.group(1).replace("''", "'");
    SheetRange area =
        SheetRange.of(
            WorkbookLookups.sheet(sheet, file, workbook, written.place()).getSheetName(),
            address.group(3));
    SpreadsheetVersion version = workbook.getSpreadsheetVersion();
    if (area.size() > MOST_CELLS
        || area.bottom() > version.getLastRowIndex()
        || area.right() > version.getLastColumnIndex()) {
      throw new ProblemException(
          written.place(),
          written.text() + " is too large, or lies beyond the edge of the sheet",
          "Give the first and the last cell that hold figures, as in Rates!D5:D9.");
    }
    return area;
  }

  private void addAxis(String name, DataTable.Cell written) {
    if (axes.stream().anyMatch(axis -> axis.name().equals(name))) {
      throw new ProblemException(
          written.place(), name + " is under both \"axes\" and \"keys\"", "Keep one of the two.");
    }
    SheetRange range = area(written);
    SheetPrinter printer =
        new SheetPrinter(file, workbook, area -> CellValue.in(area.in(workbook)));
    Set<String> keys = new LinkedHashSet<>();
    for (int i = 0; i < range.size(); i++) {
      String key = printer.text(range.cellAt(i));
      keyCells.put(range.cellAt(i), CellValue.in(range.cellAt(i).in(workbook)));
      if (key.isEmpty() || key.matches("(?i)(sub|grand )?totals?") || !keys.add(key)) {
        throw new ProblemException(
            range.cellAt(i).place(file),
            "this key of "
                + name
                + (key.isEmpty() ? " is empty" : ", \"" + key + "\", is a total or is repeated"),
            "The range at " + written.place() + " must hold each key once, and nothing else.");
      }
    }
    axes.add(new Axis(name, List.copyOf(keys), range.place(file)));
  }

  private void place(FigureName name, LineDefinition line, DataTable.Cell written) {
    SheetRange range = area(written);
    List<List<String>> keyLists = line.by().stream().map(by -> keys(by, written.place())).toList();
    List<List<String>> keys = Axis.combinations(keyLists);
    int rows = keyLists.isEmpty() ? 1 : keyLists.get(0).size();
    if (range.size() != keys.size()
        || (range.height() != rows && (keyLists.size() == 2 || range.height() != 1))) {
      throw new ProblemException(
          written.place(),
          "%s has %s by %s cells, but %s needs %s by %s"
              .formatted(range, range.height(), range.width(), name, rows, keys.size() / rows),
          "A line needs one cell for each key of its \"by\". With two axes, the first runs down.");
    }
    for (int i = 0; i < keys.size(); i++) {
      SheetRange cell = range.cellAt(i);
      boolean isEntered = !(line.value() instanceof LineDefinition.InWorkbook);
      if (isEntered && isWorkedOut(cell)) {
        throw new ProblemException(
            written.place(),
            cell + " holds a formula, which " + name + " would overwrite",
            "Name the cell in which the figure is typed. To read this one, give only \"cell\".");
      }
      FigureName earlier = figures.putIfAbsent(cell, name.withKeys(keys.get(i)));
      if (isEntered && entered.add(cell)) {
        // An earlier line may read the cell that this one fills.
        figures.put(cell, name.withKeys(keys.get(i)));
      } else if (earlier != null) {
        throw new ProblemException(
            written.place(), cell + " is already " + earlier, "Give each cell one name.");
      }
      cells.put(name.withKeys(keys.get(i)), cell);
    }
  }

  private boolean isWorkedOut(SheetRange cell) {
    Cell held = cell.in(workbook);
    return held.getCellType() == CellType.FORMULA
        && !InputFinder.isTyped(ExcelFormula.of(held.getCellFormula(), cell, workbook));
  }

  boolean isEntered(SheetRange cell) {
    return entered.contains(cell);
  }

  private List<String> keys(String axis, Place asked) {
    return axes.stream()
        .filter(each -> each.name().equals(axis))
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "nothing says which " + axis + " each of these cells is for",
                    "Under \"keys:\" in the model, write \""
                        + axis
                        + ":\" and the range of their names."))
        .keys();
  }
}
