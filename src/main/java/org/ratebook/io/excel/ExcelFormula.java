package org.ratebook.io.excel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.ratebook.io.excel.ExpressionParser.WrittenAddress;

/** The formula in one cell: its text, its parsed form and the cells that it reads. */
public final class ExcelFormula {
  static final String UNREADABLE = "(a formula that cannot be read)";

  private final String text;
  private final SheetRange cell;
  private final Workbook workbook;
  private Optional<SheetRange> array = Optional.empty();
  private boolean spills;

  // Each is worked out when first asked for, since most uses need only one of them.
  private @Nullable ExcelExpression expression;
  private @Nullable List<WrittenAddress> addresses;
  private @Nullable String shape;

  private ExcelFormula(String text, SheetRange cell, Workbook workbook) {
    this.text = text;
    this.cell = cell;
    this.workbook = workbook;
  }

  /** A formula, without its = sign, as if it stood in the cell. */
  public static ExcelFormula of(String text, SheetRange cell, Workbook workbook) {
    return new ExcelFormula(text, cell, workbook);
  }

  /** What stands for the formula of a sheet's typed cells. It has no text and reads nothing. */
  static ExcelFormula none(Sheet sheet) {
    return of("", SheetRange.cell(sheet.getSheetName(), 0, 0), sheet.getWorkbook())
        .meaning(new ExcelExpression.Constant(BlankEval.instance));
  }

  /** Every formula, a data table's among them, sheet by sheet and row by row. */
  public static Map<SheetRange, ExcelFormula> allIn(Workbook workbook) {
    Map<SheetRange, ExcelFormula> formulas = new LinkedHashMap<>();
    for (Sheet sheet : workbook) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          formulas.putAll(dataTableAt(cell));
          if (cell.getCellType() == CellType.FORMULA) {
            formulas.computeIfAbsent(SheetRange.of(cell), at -> in(cell, at, workbook));
          }
        }
      }
    }
    return Collections.unmodifiableMap(formulas);
  }

  private static ExcelFormula in(Cell cell, SheetRange at, Workbook workbook) {
    ExcelFormula formula;
    try {
      formula = of(cell.getCellFormula(), at, workbook);
    } catch (RuntimeException filledFromOneThatPoiCannotParse) {
      return of(UNREADABLE, at, workbook).meaning(new ExcelExpression.Unreadable());
    }
    if (cell.isPartOfArrayFormulaGroup()) {
      formula.array = Optional.of(SheetRange.of(at.sheet(), cell.getArrayFormulaRange()));
    }
    formula.spills = cell instanceof XSSFCell xlsx && xlsx.getCTCell().isSetCm();
    return formula;
  }

  private ExcelFormula meaning(ExcelExpression known) {
    expression = known;
    return this;
  }

  /** As the file holds it, without the = sign. */
  public String text() {
    return text;
  }

  /** The cells that it fills, if it is an array formula. */
  public Optional<SheetRange> array() {
    return array;
  }

  /** Whether Excel would fill more or fewer cells as the size of its result changed. */
  public boolean spills() {
    return spills;
  }

  public ExcelExpression expression() {
    if (expression == null) {
      expression = ExpressionParser.parse(text, cell, workbook);
    }
    return expression;
  }

  /** Every cell that it could read, through names and tables too. */
  public Precedents precedents() {
    return Precedents.of(expression());
  }

  /** Whether it reads nothing at all, as an amount that is typed as a sum does not. */
  public boolean isConstant() {
    Precedents reads = precedents();
    return reads.ranges().isEmpty() && reads.external().isEmpty() && !reads.anywhere();
  }

  /** The ranges whose addresses are written in it, in order and with any repeats. */
  public List<SheetRange> references() {
    return addresses().stream().map(WrittenAddress::range).toList();
  }

  private List<WrittenAddress> addresses() {
    if (addresses == null) {
      addresses = ExpressionParser.addressesIn(text, cell, workbook);
    }
    return addresses;
  }

  /** What Excel would make of it in another cell. An address stops at the top or left edge. */
  public ExcelFormula copiedTo(SheetRange other) {
    int down = other.top() - cell.top();
    int across = other.left() - cell.left();
    return of(
        withRelativeParts(
            column -> CellReference.convertNumToColString(Math.max(0, column + across)),
            row -> Integer.toString(Math.max(0, row + down) + 1)),
        other,
        workbook);
  }

  /** A text that is the same for all copies of one formula, wherever they stand. */
  public String shape() {
    if (shape == null) {
      shape =
          compact(
              withRelativeParts(
                  column -> "C[" + (column - cell.left()) + "]",
                  row -> "R[" + (row - cell.top()) + "]"));
    }
    return shape;
  }

  /** Its functions, operators and numbers, with # for each cell: SUM(#:#)*2. */
  public String skeleton() {
    return compact(withCorners(corner -> "#"));
  }

  /** Its text in capitals, without spaces or $ signs. */
  public String compactText() {
    return compact(text);
  }

  /** Its text in capitals, with nothing between its quotation marks. */
  public String code() {
    return text.replaceAll("\"[^\"]*+\"", "\"\"").toUpperCase(Locale.ROOT);
  }

  private static String compact(String formula) {
    return withoutLeadingPlus(formula).replace(" ", "").replace("$", "").toUpperCase(Locale.ROOT);
  }

  private static String withoutLeadingPlus(String formula) {
    return formula.replaceFirst("^[\\s+]+", "");
  }

  /** Rewrites each column and row that has no $ sign, given its index from 0. */
  private String withRelativeParts(IntFunction<String> column, IntFunction<String> row) {
    return withCorners(
        corner ->
            part(
                    corner.group(1),
                    corner.group(2),
                    letters -> column.apply(CellReference.convertColStringToIndex(letters)))
                + part(
                    corner.group(3),
                    corner.group(4),
                    digits -> row.apply(Integer.parseInt(digits) - 1)));
  }

  private static String part(
      @Nullable String dollar, @Nullable String written, UnaryOperator<String> rewrite) {
    if (written == null) {
      return "";
    }
    return dollar == null ? rewrite.apply(written) : dollar + written;
  }

  private String withCorners(Function<MatchResult, String> rewrite) {
    StringBuilder rewritten = new StringBuilder();
    int copied = 0;
    for (WrittenAddress address : addresses()) {
      rewritten
          .append(text, copied, address.start())
          .append(
              Addresses.CORNER
                  .matcher(text.substring(address.start(), address.end()))
                  .replaceAll(
                      corner ->
                          corner.group().isEmpty()
                              ? ""
                              : Matcher.quoteReplacement(rewrite.apply(corner))));
      copied = address.end();
    }
    return rewritten.append(text, copied, text.length()).toString();
  }

  /** As a message quotes it: =A1+B1. */
  @Override
  public String toString() {
    return "=" + withoutLeadingPlus(text);
  }

  /** The formula of each cell of the data table that starts at this cell, if one does. */
  private static Map<SheetRange, ExcelFormula> dataTableAt(Cell cell) {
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
              .ifPresent(
                  at -> formulas.put(at, whatIf(table, cells, at, cell.getSheet().getWorkbook())));
        }
      }
    }
    return formulas;
  }

  /** ECMA-376, part 1, section 18.3.1.40. The headings are just above and left of the cells. */
  private static ExcelFormula whatIf(
      CTCellFormula table, SheetRange cells, SheetRange at, Workbook workbook) {
    if (table.getDel1()
        || table.getDel2()
        || !table.isSetR1()
        || cells.top() == 0
        || cells.left() == 0) {
      return of("TABLE()", at, workbook).meaning(new ExcelExpression.Unreadable());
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
    return of("TABLE(" + inputs + ")", at, workbook)
        .meaning(new ExcelExpression.WhatIf(result, headings));
  }
}
