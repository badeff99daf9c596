package org.ratebook.io.excel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** A workbook's filled cells as they were saved, and which formulas use which. */
public final class SavedWorkbook {
  private final List<SavedCell> cells = new ArrayList<>();
  private final Map<String, SavedSheet> sheets = new LinkedHashMap<>();
  private final List<SavedCell> unreadable = new ArrayList<>();
  private final Workbook workbook;
  private final CellDependencies dependencies;

  public SavedWorkbook(Workbook workbook) {
    this.workbook = workbook;
    this.dependencies = new CellDependencies(workbook);
    for (Sheet each : workbook) {
      SavedSheet sheet = new SavedSheet(each);
      sheets.put(sheet.name(), sheet);
      for (Row row : each) {
        row.forEach(cell -> read(cell, sheet));
      }
    }
  }

  private void read(Cell cell, SavedSheet sheet) {
    ExcelFormula formula = sheet.noFormula();
    if (cell.getCellType() == CellType.FORMULA) {
      formula = Objects.requireNonNull(dependencies.formulas().get(SheetRange.of(cell)));
      if (formula.text().equals(ExcelFormula.UNREADABLE)) {
        formula = ExcelFormula.of("?", SheetRange.of(cell), workbook);
        unreadable.add(SavedCell.blank(sheet, cell.getRowIndex(), cell.getColumnIndex()));
      }
    }
    SavedCell saved = SavedCell.of(cell, sheet, formula);
    if (saved.isNumberOrDate() || !saved.text().isEmpty() || saved.isFormula()) {
      sheet.add(saved);
      cells.add(saved);
    }
  }

  /** The open workbook, for what is not kept here, such as fonts and hidden rows. */
  public Workbook workbook() {
    return workbook;
  }

  public List<SavedSheet> sheets() {
    return List.copyOf(sheets.values());
  }

  /** Sheet by sheet, in reading order. */
  public List<SavedCell> cells() {
    return Collections.unmodifiableList(cells);
  }

  /** The cells whose formulas could not be read at all. */
  public List<SavedCell> unreadable() {
    return Collections.unmodifiableList(unreadable);
  }

  public CellDependencies dependencies() {
    return dependencies;
  }

  /** The filled cells of a range. There are none if it is in another file. */
  public Stream<SavedCell> within(SheetRange range) {
    SavedSheet sheet = sheets.get(range.sheet());
    return sheet == null ? Stream.empty() : sheet.within(range);
  }

  /** The formulas that read a cell directly. */
  public Stream<SavedCell> usersOf(SavedCell cell) {
    return dependencies.readers(cell.range()).flatMap(this::within).filter(SavedCell::isFormula);
  }
}
