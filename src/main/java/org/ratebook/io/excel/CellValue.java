package org.ratebook.io.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** The value of a cell: a number, text, a truth value or an error. */
public sealed interface CellValue {

  /** A spreadsheet keeps 15 digits; those beyond are the noise of binary arithmetic. */
  MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  /** A number or a date. */
  record Amount(double binary) implements CellValue {
    /** Two programs may add in a different order, and so differ in the last digits. */
    private static final double DRIFT = 1e-9;

    private static final MathContext SAVED_BY_GOOGLE_SHEETS =
        new MathContext(10, RoundingMode.HALF_UP);

    public BigDecimal decimal() {
      return new BigDecimal(
          BigDecimal.valueOf(binary).round(DIGITS).stripTrailingZeros().toPlainString());
    }

    @Override
    public boolean agreesWith(CellValue other) {
      return other instanceof Amount amount
          && (Math.abs(binary - amount.binary) <= Math.max(DRIFT, Math.abs(binary) * DRIFT / 100)
              || decimal().round(SAVED_BY_GOOGLE_SHEETS).compareTo(amount.decimal()) == 0);
    }

    @Override
    public String toString() {
      return decimal().toPlainString();
    }
  }

  /** Words, or nothing. */
  record Text(String text) implements CellValue {
    public static final Text BLANK = new Text("");

    @Override
    public String toString() {
      return text.isEmpty() ? "blank" : '"' + text + '"';
    }
  }

  /** TRUE or FALSE. */
  record Truth(boolean holds) implements CellValue {
    /** LibreOffice may save a truth value as a number. */
    @Override
    public boolean agreesWith(CellValue other) {
      return equals(other) || other.equals(new Amount(holds ? 1 : 0));
    }

    @Override
    public String toString() {
      return holds ? "TRUE" : "FALSE";
    }
  }

  /** An error, such as #DIV/0!. */
  record ErrorValue(byte code) implements CellValue {
    @Override
    public String toString() {
      return ErrorEval.getText(code);
    }
  }

  default boolean agreesWith(CellValue other) {
    return equals(other);
  }

  /** What was typed in a cell, or saved with its formula. */
  static CellValue in(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> amount(cell.getNumericCellValue());
      case STRING -> new Text(cell.getStringCellValue());
      case BOOLEAN -> new Truth(cell.getBooleanCellValue());
      case ERROR -> error(cell);
      default -> Text.BLANK;
    };
  }

  /** Whether the program that saved the workbook left a formula without a value. */
  static boolean isUnsaved(Cell formula) {
    return formula instanceof XSSFCell xlsx
        && Objects.toString(xlsx.getRawValue(), "").isEmpty()
        && (formula.getCellType() != CellType.FORMULA
            || formula.getCachedFormulaResultType() != CellType.STRING);
  }

  static CellValue of(ValueEval result) {
    if (result instanceof NumberEval number) {
      return amount(number.getNumberValue());
    } else if (result instanceof StringEval text) {
      return new Text(text.getStringValue());
    } else if (result instanceof BoolEval truth) {
      return new Truth(truth.getBooleanValue());
    }
    return result instanceof ErrorEval error
        ? new ErrorValue((byte) error.getErrorCode())
        : Text.BLANK;
  }

  /** In the form that POI and the evaluator work with. */
  default ValueEval operand() {
    if (this instanceof Amount amount) {
      return new NumberEval(amount.binary);
    } else if (this instanceof Text text) {
      return new StringEval(text.text);
    } else if (this instanceof Truth truth) {
      return BoolEval.valueOf(truth.holds);
    }
    return ErrorEval.valueOf(((ErrorValue) this).code);
  }

  private static CellValue amount(double binary) {
    return Double.isFinite(binary)
        ? new Amount(binary + 0.0)
        : new ErrorValue(FormulaError.NUM.getCode());
  }

  private static CellValue error(Cell cell) {
    try {
      return new ErrorValue(cell.getErrorCellValue());
    } catch (IllegalStateException newerThanPoi) {
      return new ErrorValue(FormulaError.VALUE.getCode());
    }
  }

  /** A formula in the cell stays, and this becomes its saved value. */
  default void writeTo(Cell cell) {
    if (this instanceof Amount amount) {
      cell.setCellValue(amount.binary);
    } else if (this instanceof Text text) {
      cell.setCellValue(text.text);
    } else if (this instanceof Truth truth) {
      cell.setCellValue(truth.holds);
    } else if (this instanceof ErrorValue error) {
      cell.setCellErrorValue(error.code);
    }
  }

  /** Takes the place of any formula in the cell. */
  default void typeInto(Cell cell) {
    if (cell.isPartOfArrayFormulaGroup()) {
      cell.getSheet().removeArrayFormula(cell);
    }
    cell.setBlank();
    if (!equals(Text.BLANK)) {
      writeTo(cell);
    }
  }
}
