package org.ratebook.io.excel.evaluator;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.util.CellReference;
import org.ratebook.io.excel.SheetRange;

/** Addresses in the style R2C3 or R[-1]C, which INDIRECT can take. */
final class RowColumnAddress {
  private static final Pattern CELL =
      Pattern.compile(
          "(?i)(?<![^!:])R(\\d{1,7}|\\[-?\\d{1,7}]|)C(\\d{1,5}|\\[-?\\d{1,5}]|)(?![^:])");

  private RowColumnAddress() {}

  static String inA1Style(String address, SheetRange from) {
    Matcher cells = CELL.matcher(address);
    if (!cells.find()) {
      throw CannotEvaluateException.unreadable();
    }
    return cells.replaceAll(
        cell ->
            CellReference.convertNumToColString(index(cell.group(2), from.left()))
                + (index(cell.group(1), from.top()) + 1));
  }

  private static int index(String written, int own) {
    int index =
        written.isEmpty()
            ? own
            : written.startsWith("[")
                ? own + Integer.parseInt(written.substring(1, written.length() - 1))
                : Integer.parseInt(written) - 1;
    ErrorValueException.require(index >= 0, ErrorEval.REF_INVALID);
    return index;
  }
}
