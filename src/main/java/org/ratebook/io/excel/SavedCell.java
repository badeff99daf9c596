package org.ratebook.io.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/**
 * A cell as it was saved. Its number is Excel's own binary one, which is compared and never
 * reported as a figure of a filing.
 *
 * @param value nothing, for a formula that was saved without one
 * @param text the text or the error that it shows, if any, without spaces at its ends
 * @param formula one with no text, for a typed cell
 */
public record SavedCell(
    SavedSheet sheet,
    int row,
    int column,
    Optional<CellValue> value,
    boolean isDate,
    String text,
    String format,
    ExcelFormula formula) {

  static SavedCell blank(SavedSheet sheet, int row, int column) {
    return new SavedCell(
        sheet, row, column, Optional.of(CellValue.Text.BLANK), false, "", "", sheet.noFormula());
  }

  static SavedCell of(Cell cell, SavedSheet sheet, ExcelFormula formula) {
    Optional<CellValue> value =
        cell.getCellType() == CellType.FORMULA && CellValue.isUnsaved(cell)
            ? Optional.empty()
            : Optional.of(CellValue.in(cell));
    return new SavedCell(
        sheet,
        cell.getRowIndex(),
        cell.getColumnIndex(),
        value,
        value.orElse(null) instanceof CellValue.Amount && DateUtil.isCellDateFormatted(cell),
        value.map(saved -> textOf(saved, cell)).orElse(""),
        Objects.toString(cell.getCellStyle().getDataFormatString(), "General"),
        formula);
  }

  private static String textOf(CellValue value, Cell cell) {
    if (value instanceof CellValue.Text words) {
      return words.text().replace('\u00a0', ' ').strip();
    }
    // The file may hold an error that is newer than POI, such as #SPILL!.
    if (value instanceof CellValue.ErrorValue
        && cell instanceof XSSFCell xlsx
        && xlsx.getCTCell().getT() == STCellType.E) {
      return xlsx.getErrorCellString();
    }
    return value instanceof CellValue.Amount ? "" : value.toString();
  }

  public SheetRange range() {
    return SheetRange.cell(sheet.name(), row, column);
  }

  /** Zero unless it is a number or a date. */
  public double number() {
    return value.orElse(null) instanceof CellValue.Amount amount ? amount.binary() : 0;
  }

  /** The same as a decimal. */
  public BigDecimal decimal() {
    return new CellValue.Amount(number()).decimal();
  }

  public boolean isNumber() {
    return isNumberOrDate() && !isDate;
  }

  public boolean isText() {
    return value.orElse(null) instanceof CellValue.Text && !text.isEmpty();
  }

  public boolean isError() {
    return value.orElse(null) instanceof CellValue.ErrorValue;
  }

  public boolean isIn(SheetRange range) {
    return range.contains(range());
  }

  /** Whether a range lies wholly in this cell's own column, or its own row. */
  public boolean isInLineWith(SheetRange range, Direction direction) {
    return range.sheet().equals(sheet.name())
        && (direction == Direction.DOWN
            ? range.left() == column && range.right() == column
            : range.top() == row && range.bottom() == row);
  }

  /** Whether its formula has an address that takes in the other cell. */
  public boolean refersTo(SavedCell other) {
    return formula.references().stream().anyMatch(other::isIn);
  }

  public SavedCell step(Direction direction, int steps) {
    return sheet.at(row + direction.rows * steps, column + direction.columns * steps);
  }

  public boolean isFormula() {
    return !formula.text().isEmpty();
  }

  public boolean isTypedNumber() {
    return isNumber() && !isFormula();
  }

  public boolean isNumberOrDate() {
    return value.orElse(null) instanceof CellValue.Amount;
  }

  /** A number, or a formula that would give one. */
  public boolean isAmount() {
    return isNumber() || value.isEmpty() || isError();
  }

  /** Text that says something, as a dash for zero or a rule under a column does not. */
  public boolean isWords() {
    return isText() && text.chars().anyMatch(Character::isLetterOrDigit);
  }

  /** Whether this could be the year at the head of a column. */
  public boolean isYear() {
    return number() >= 1950 && number() <= 2100 && number() % 1 == 0 && !format.contains(",");
  }

  public boolean isPercent() {
    return format.contains("%");
  }

  /** Whether the two show the same sort of thing, whatever their dollar signs and underlines. */
  public boolean looksLike(SavedCell other) {
    return isPercent() == other.isPercent() && decimalsShown() == other.decimalsShown();
  }

  public int decimalsShown() {
    return format.replaceFirst("^[^.;]*\\.?(0*).*", "$1").length();
  }

  /** Half of the last digit typed, by which a rounded number may be out. */
  public double rounding() {
    return 0.5 * Math.pow(10, -Math.max(0, decimal(number()).scale()));
  }

  /** This cell's formula, as it would be if copied to another. */
  public ExcelFormula copiedTo(SavedCell other) {
    return formula.copiedTo(other.range());
  }

  public String address() {
    return CellReference.convertNumToColString(column) + (row + 1);
  }

  public String fullAddress() {
    return sheet.name() + "!" + address();
  }

  public static String shown(double number) {
    BigDecimal value = decimal(number);
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  private static BigDecimal decimal(double number) {
    return new BigDecimal(Double.isFinite(number) ? number : 0, new MathContext(13))
        .stripTrailingZeros();
  }
}
