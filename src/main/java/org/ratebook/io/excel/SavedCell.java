package org.ratebook.io.excel;

import org.ratebook.audit.CellFormula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.apache.poi.ss.util.CellReference;

/**
 * A cell as it was saved. Its number is Excel's own binary one, which is compared and never
 * reported as a figure of a filing.
 *
 * @param text the text or the error that it shows, if any
 * @param shape what all copies of its formula share; empty for a typed cell
 */
record SavedCell(
    SavedSheet tab,
    int row,
    int column,
    Type type,
    double number,
    String text,
    String format,
    CellFormula formula,
    String shape) {

  enum Type {
    BLANK,
    NUMBER,
    DATE,
    TEXT,
    TRUTH,
    ERROR,
    /** A formula that was saved with no value. */
    UNSAVED
  }

  static SavedCell blank(SavedSheet tab, int row, int column) {
    return new SavedCell(tab, row, column, Type.BLANK, 0, "", "", CellFormula.NONE, "");
  }

  SavedCell step(Direction direction, int steps) {
    return tab.at(row + direction.rows * steps, column + direction.columns * steps);
  }

  boolean isFormula() {
    return !shape.isEmpty();
  }

  boolean isTypedNumber() {
    return type == Type.NUMBER && !isFormula();
  }

  boolean isNumberOrDate() {
    return type == Type.NUMBER || type == Type.DATE;
  }

  /** A number, or a formula that would give one. */
  boolean isAmount() {
    return type == Type.NUMBER || type == Type.UNSAVED || type == Type.ERROR;
  }

  /** Text that says something, as a dash for zero or a rule under a column does not. */
  boolean isWords() {
    return type == Type.TEXT && text.chars().anyMatch(Character::isLetterOrDigit);
  }

  /** Whether this could be the year at the head of a column. */
  boolean isYear() {
    return number >= 1950 && number <= 2100 && number % 1 == 0 && !format.contains(",");
  }

  boolean isPercent() {
    return format.contains("%");
  }

  /** Whether the two show the same sort of thing, whatever their dollar signs and underlines. */
  boolean looksLike(SavedCell other) {
    return isPercent() == other.isPercent() && decimalsShown() == other.decimalsShown();
  }

  private int decimalsShown() {
    return format.replaceFirst("^[^.;]*\\.?(0*).*", "$1").length();
  }

  /** Half of the last digit typed, by which a rounded number may be out. */
  double rounding() {
    return 0.5 * Math.pow(10, -Math.max(0, decimal(number).scale()));
  }

  /** This cell's formula, as it would be if copied to another. */
  CellFormula copiedTo(SavedCell other) {
    return formula.copied(other.row - row, other.column - column);
  }

  String address() {
    return CellReference.convertNumToColString(column) + (row + 1);
  }

  String fullAddress() {
    return tab.name() + "!" + address();
  }

  static String shown(double number) {
    BigDecimal value = decimal(number);
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  private static BigDecimal decimal(double number) {
    return new BigDecimal(Double.isFinite(number) ? number : 0, new MathContext(13))
        .stripTrailingZeros();
  }
}
