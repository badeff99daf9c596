package org.ratebook.io.excel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * A cell's formula.
 *
 * @param array the cells that it fills, if it is an array formula
 * @param spills whether Excel would fill more or fewer cells as the size of its result changed
 */
record ExcelFormula(
    String text, ExcelExpression expression, Optional<SheetRange> array, boolean spills) {
  static ExcelFormula in(Cell cell) {
    String text;
    try {
      text = cell.getCellFormula();
    } catch (RuntimeException filledFromOneThatPoiCannotParse) {
      return new ExcelFormula(
          "(a formula that cannot be read)",
          new ExcelExpression.Unreadable(),
          Optional.empty(),
          false);
    }
    SheetRange at = SheetRange.of(cell);
    Optional<SheetRange> array =
        cell.isPartOfArrayFormulaGroup()
            ? Optional.of(SheetRange.of(at.sheet(), cell.getArrayFormulaRange()))
            : Optional.empty();
    return new ExcelFormula(
        text,
        ExpressionParser.parse(text, at, cell.getSheet().getWorkbook()),
        array,
        cell instanceof XSSFCell xlsx && xlsx.getCTCell().isSetCm());
  }

  /** The formula of each cell of the data table that starts at this cell, if one does. */
  static Map<SheetRange, ExcelFormula> dataTableAt(Cell cell) {
    Map<SheetRange, ExcelFormula> formulas = new LinkedHashMap<>();
    if (cell instanceof XSSFCell xlsx
        && xlsx.getCTCell().isSetF()
        && STCellFormulaType.DATA_TABLE.equals(xlsx.getCTCell().getF().getT())) {
      CTCellFormula table = xlsx.getCTCell().getF();
      SheetRange cells =
          SheetRange.of(cell.getSheet().getSheetName(), CellRangeAddress.valueOf(table.getRef()));
      for (Row row : cell.getSheet()) {
        for (Cell each : row) {
          cells
              .overlap(SheetRange.of(each))
              .ifPresent(at -> formulas.put(at, whatIf(table, cells, at)));
        }
      }
    }
    return formulas;
  }

  /** ECMA-376, part 1, section 18.3.1.40. The headings are just above and left of the cells. */
  private static ExcelFormula whatIf(CTCellFormula table, SheetRange cells, SheetRange at) {
    if (table.getDel1()
        || table.getDel2()
        || !table.isSetR1()
        || cells.top() == 0
        || cells.left() == 0) {
      return new ExcelFormula("TABLE()", new ExcelExpression.Unreadable(), Optional.empty(), false);
    }
    SheetRange above = SheetRange.cell(at.sheet(), cells.top() - 1, at.left());
    SheetRange beside = SheetRange.cell(at.sheet(), at.top(), cells.left() - 1);
    Map<SheetRange, SheetRange> headings = new LinkedHashMap<>();
    boolean across = table.getDt2D() || table.getDtr();
    headings.put(
        SheetRange.of(at.sheet(), CellRangeAddress.valueOf(table.getR1())),
        across ? above : beside);
    SheetRange result = across ? beside : above;
    String inputs = across ? table.getR1() + "," : "," + table.getR1();
    if (table.getDt2D()) {
      headings.put(SheetRange.of(at.sheet(), CellRangeAddress.valueOf(table.getR2())), beside);
      result = cells.cellAt(-1, -1);
      inputs += table.getR2();
    }
    return new ExcelFormula(
        "TABLE(" + inputs + ")",
        new ExcelExpression.WhatIf(result, headings),
        Optional.empty(),
        false);
  }
}
