package org.ratebook.io.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Finds what the addresses, names and tables in one cell's formula stand for. */
final class Addresses {
  /** One end of an address. Groups 1 and 3 are the $ signs, 2 is the column and 4 the row. */
  static final Pattern CORNER = Pattern.compile("(?:(\\$)?([A-Za-z]+))?(?:(\\$)?(\\d+))?");

  /** Names that each use the last one twice would otherwise never be spelled out. */
  private static final int MOST_NAMES = 10_000;

  private final Workbook workbook;
  private final SheetRange cell;
  private final boolean inName;
  private final List<Name> followed;

  Addresses(Workbook workbook, SheetRange cell) {
    this(workbook, cell, false, new ArrayList<>());
  }

  private Addresses(Workbook workbook, SheetRange cell, boolean inName, List<Name> followed) {
    this.workbook = workbook;
    this.cell = cell;
    this.inName = inName;
    this.followed = followed;
  }

  private static boolean isExternal(Optional<String> sheets) {
    return sheets
        .filter(written -> written.contains("[") && !written.startsWith("[0]"))
        .isPresent();
  }

  private List<String> sheets(Optional<String> sheets) {
    String written =
        sheets
            .map(all -> all.replace("[0]", ""))
            .filter(all -> !all.isEmpty())
            .orElse(cell.sheet());
    int colon = written.indexOf(':');
    int first = workbook.getSheetIndex(colon < 0 ? written : written.substring(0, colon));
    int last = workbook.getSheetIndex(written.substring(colon + 1));
    return first < 0 || last < 0
        ? List.of()
        : IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
            .mapToObj(workbook::getSheetName)
            .toList();
  }

  /** The cells of an address, even in another file. Of several sheets, it takes the last. */
  SheetRange asWritten(Optional<String> sheets, String address) {
    String name = sheets.orElse(cell.sheet());
    Sheet sheet = workbook.getSheet(name.substring(name.indexOf(':') + 1));
    return SheetRange.of(sheet == null ? name : sheet.getSheetName(), address);
  }

  /** Reads "B2", "$B$2:$D$9", "B:D" or "2:9". Empty if it lies beyond the edge of any sheet. */
  Optional<ExcelExpression> cells(Optional<String> sheets, String written) {

    SheetRange box = span(written, false);
    if (box.right() >= workbook.getSpreadsheetVersion().getMaxColumns()
        || box.bottom() >= SheetRange.ROWS
        || box.top() < 0) {
      return Optional.empty();
    }
    if (isExternal(sheets)) {
      return Optional.of(new ExcelExpression.External(sheets.orElse("")));
    }
    SheetRange moved = inName ? span(written, true) : box;
    List<SheetRange> ranges =
        sheets(sheets).stream()
            .map(
                sheet ->
                    new SheetRange(sheet, moved.top(), moved.left(), moved.bottom(), moved.right()))
            .toList();
    ExcelExpression cells =
        ranges.isEmpty()
            ? new ExcelExpression.Constant(ErrorEval.REF_INVALID)
            : new ExcelExpression.Reference(ranges);
    cells = notedIf(ranges.size() > 1, FormulaFeature.SEVERAL_SHEETS, cells);
    cells = notedIf(!moved.equals(box), FormulaFeature.RELATIVE_NAME, cells);
    boolean whole = box.height() == SheetRange.ROWS || box.width() == SheetRange.COLUMNS;
    return Optional.of(notedIf(whole, FormulaFeature.WHOLE_COLUMNS, cells));
  }

  private static ExcelExpression notedIf(
      boolean uses, FormulaFeature feature, ExcelExpression cells) {
    return uses ? new ExcelExpression.WithFeature(feature, cells) : cells;
  }

  private SheetRange span(String written, boolean fromA1) {
    return Stream.of(written.split(":", -1))
        .map(corner -> corner(corner, fromA1))
        .reduce(SheetRange::spanning)
        .orElseThrow();
  }

  /** A name's address without $ is saved as seen from A1, and wraps round the sheet's edge. */
  private SheetRange corner(String written, boolean fromA1) {
    Matcher parts = CORNER.matcher(written);
    if (!parts.matches()) {
      throw ExpressionParser.unreadable();
    }
    SpreadsheetVersion version = workbook.getSpreadsheetVersion();
    int top = 0;
    int left = 0;
    if (parts.group(2) != null) {
      left = CellReference.convertColStringToIndex(parts.group(2));
      left =
          fromA1 && parts.group(1) == null ? (left + cell.left()) % version.getMaxColumns() : left;
    }
    if (parts.group(4) != null) {
      top = Integer.parseInt(parts.group(4)) - 1;
      top = fromA1 && parts.group(3) == null ? (top + cell.top()) % version.getMaxRows() : top;
    }
    return new SheetRange(
        cell.sheet(),
        top,
        left,
        parts.group(4) == null ? version.getLastRowIndex() : top,
        parts.group(2) == null ? version.getLastColumnIndex() : left);
  }

  boolean definesFunction(String word) {
    return WorkbookLookups.definedName(word, workbook.getSheetIndex(cell.sheet()), workbook)
        .filter(name -> name.getRefersToFormula().contains("LAMBDA("))
        .isPresent();
  }

  ExcelExpression name(
      Optional<String> sheets, String word, BiFunction<String, Addresses, ExcelExpression> parser) {
    if (isExternal(sheets) || sheets(sheets).isEmpty()) {
      return new ExcelExpression.External(sheets.orElse(""));
    }
    Optional<Name> name =
        WorkbookLookups.definedName(word, workbook.getSheetIndex(sheets(sheets).get(0)), workbook);
    if (name.isEmpty()) {
      return workbook instanceof XSSFWorkbook xlsx && xlsx.getTable(word) != null
          ? table(sheets, word + "[#Data]")
          : new ExcelExpression.Constant(ErrorEval.NAME_INVALID);
    }
    followed.add(name.get());
    if (followed.size() > MOST_NAMES) {
      throw ExpressionParser.unreadable();
    }
    return new ExcelExpression.WithFeature(
        FormulaFeature.DEFINED_NAME,
        parser.apply(
            name.get().getRefersToFormula(), new Addresses(workbook, cell, true, followed)));
  }

  ExcelExpression table(Optional<String> sheets, String reference) {
    if (isExternal(sheets)) {
      return new ExcelExpression.External(sheets.orElse(""));
    }
    try {
      Area3DPxg part =
          FormulaParser.parseStructuredReference(
              reference.replace("[]", "[#Data]"),
              XSSFEvaluationWorkbook.create((XSSFWorkbook) workbook),
              cell.top());
      return new ExcelExpression.WithFeature(
          FormulaFeature.TABLE_REFERENCE,
          new ExcelExpression.Reference(
              List.of(
                  new SheetRange(
                      part.getSheetName(),
                      part.getFirstRow(),
                      part.getFirstColumn(),
                      part.getLastRow(),
                      part.getLastColumn()))));
    } catch (RuntimeException unreadable) {
      return new ExcelExpression.Unreadable();
    }
  }
}
