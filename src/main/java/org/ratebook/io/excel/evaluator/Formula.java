package org.ratebook.io.excel.evaluator;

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
record Formula(String text, Expression expression, Optional<Range> array, boolean spills) {
  static Formula in(Cell cell) {
    String text;
    try {
      text = cell.getCellFormula();
    } catch (RuntimeException filledFromOneThatPoiCannotParse) {
      return new Formula(
          "(a formula that cannot be read)", new Expression.Unreadable(), Optional.empty(), false);
    }
    Range at = Range.of(cell);
    Optional<Range> array =
        cell.isPartOfArrayFormulaGroup()
            ? Optional.of(Range.of(at.sheet(), cell.getArrayFormulaRange()))
            : Optional.empty();
    return new Formula(
        text,
        ExpressionParser.parse(text, at, cell.getSheet().getWorkbook()),
        array,
        cell instanceof XSSFCell xlsx && xlsx.getCTCell().isSetCm());
  }

  /** The formula of each cell of the data table that starts at this cell, if one does. */
  static Map<Range, Formula> dataTableAt(Cell cell) {
    Map<Range, Formula> formulas = new LinkedHashMap<>();
    if (cell instanceof XSSFCell xlsx
        && xlsx.getCTCell().isSetF()
        && STCellFormulaType.DATA_TABLE.equals(xlsx.getCTCell().getF().getT())) {
      CTCellFormula table = xlsx.getCTCell().getF();
      Range cells =
          Range.of(cell.getSheet().getSheetName(), CellRangeAddress.valueOf(table.getRef()));
      for (Row row : cell.getSheet()) {
        for (Cell each : row) {
          cells.overlap(Range.of(each)).ifPresent(at -> formulas.put(at, whatIf(table, cells, at)));
        }
      }
    }
    return formulas;
  }

  /** ECMA-376, part 1, section 18.3.1.40. The headings are just above and left of the cells. */
  private static Formula whatIf(CTCellFormula table, Range cells, Range at) {
    if (table.getDel1()
        || table.getDel2()
        || !table.isSetR1()
        || cells.top() == 0
        || cells.left() == 0) {
      return new Formula("TABLE()", new Expression.Unreadable(), Optional.empty(), false);
    }
    Range above = Range.cell(at.sheet(), cells.top() - 1, at.left());
    Range beside = Range.cell(at.sheet(), at.top(), cells.left() - 1);
    Map<Range, Range> headings = new LinkedHashMap<>();
    boolean across = table.getDt2D() || table.getDtr();
    headings.put(
        Range.of(at.sheet(), CellRangeAddress.valueOf(table.getR1())), across ? above : beside);
    Range result = across ? beside : above;
    String inputs = across ? table.getR1() + "," : "," + table.getR1();
    if (table.getDt2D()) {
      headings.put(Range.of(at.sheet(), CellRangeAddress.valueOf(table.getR2())), beside);
      result = cells.cellAt(-1, -1);
      inputs += table.getR2();
    }
    return new Formula(
        "TABLE(" + inputs + ")", new Expression.WhatIf(result, headings), Optional.empty(), false);
  }
}
