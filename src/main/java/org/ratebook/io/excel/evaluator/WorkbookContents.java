package org.ratebook.io.excel.evaluator;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.Usage;
import org.ratebook.io.excel.WorkbookLookups;

/** A workbook's formulas, typed values and settings. Nothing here changes the workbook. */
final class WorkbookContents {
  private final Workbook workbook;
  private final Map<SheetRange, ExcelFormula> formulas;
  private final Map<SheetRange, ValueEval> typed = new HashMap<>();
  private final Map<String, SheetRange> filled = new HashMap<>();
  private final boolean from1904;
  private final boolean precisionAsDisplayed;

  WorkbookContents(Workbook workbook, Map<SheetRange, ExcelFormula> formulas) {
    this.workbook = workbook;
    this.formulas = formulas;
    this.from1904 = WorkbookLookups.countsFrom1904(workbook);
    for (Sheet sheet : workbook) {
      for (Row row : sheet) {
        row.forEach(cell -> fill(SheetRange.of(cell)));
      }
    }
    if (workbook instanceof XSSFWorkbook xlsx) {

      precisionAsDisplayed =
          xlsx.getCTWorkbook().isSetCalcPr()
              && !xlsx.getCTWorkbook().getCalcPr().getFullPrecision();
    } else {
      HSSFWorkbook xls = (HSSFWorkbook) workbook;

      precisionAsDisplayed =
          xls.getInternalWorkbook().findFirstRecordBySid(PrecisionRecord.sid)
                  instanceof PrecisionRecord setting
              && !setting.getFullPrecision();
    }
  }

  Workbook workbook() {
    return workbook;
  }

  Map<SheetRange, ExcelFormula> formulas() {
    return formulas;
  }

  boolean from1904() {
    return from1904;
  }

  void fill(SheetRange cell) {
    filled.merge(cell.sheet(), cell, SheetRange::spanning);
  }

  /** Every cell of the sheet outside this range is empty. */
  SheetRange filled(String sheet) {
    return filled.getOrDefault(sheet, SheetRange.cell(sheet, 0, 0));
  }

  private Optional<Row> row(SheetRange cell) {
    return Optional.ofNullable(workbook.getSheet(cell.sheet()).getRow(cell.top()));
  }

  private Optional<Cell> cell(SheetRange cell) {
    return row(cell).map(row -> row.getCell(cell.left()));
  }

  boolean isInHiddenRow(SheetRange cell) {
    return row(cell).filter(Row::getZeroHeight).isPresent();
  }

  boolean hasFilter(String sheet) {
    int index = workbook.getSheetIndex(sheet);
    return WorkbookLookups.definedName("_xlnm._FilterDatabase", index, workbook).isPresent()
        || !(workbook.getSheet(sheet) instanceof XSSFSheet xlsx)
        || xlsx.getCTWorksheet().isSetAutoFilter()
        || !xlsx.getTables().isEmpty();
  }

  boolean lacksSavedValue(SheetRange formula) {
    return formulas.containsKey(formula) && cell(formula).filter(CellValue::isUnsaved).isPresent();
  }

  /** What was typed in a cell, or saved with its formula. */
  ValueEval saved(SheetRange cell) {
    return typed.computeIfAbsent(cell, this::read);
  }

  private ValueEval read(SheetRange cell) {
    Optional<Cell> filled = cell(cell).filter(its -> its.getCellType() != CellType.BLANK);
    return filled.map(its -> CellValue.in(its).operand()).orElse(BlankEval.instance);
  }

  /** The value as a cell keeps it, which under "precision as displayed" is as the cell shows it. */
  ValueEval stored(SheetRange cell, ValueEval value, Consumer<Usage> usages) {
    if (!precisionAsDisplayed || !(value instanceof NumberEval number)) {
      return value;
    }
    String format =
        cell(cell).map(its -> its.getCellStyle().getDataFormatString()).orElse("General");
    return new NumberEval(DisplayedPrecision.round(number.getNumberValue(), format, usages));
  }
}
