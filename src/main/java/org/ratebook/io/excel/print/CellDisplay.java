package org.ratebook.io.excel.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.format.ExcelFormat;
import org.ratebook.io.excel.format.UnsupportedFormatException;

/** Works out what one cell shows, from its value, its number format, its fonts and its colors. */
final class CellDisplay {
  /** These follow the machine's short date, for which POI gives a two-digit year. */
  private static final Map<Integer, String> SHORT_DATES =
      Map.of(14, "m/d/yyyy", 22, "m/d/yyyy h:mm");

  private static final Pattern GAP_AFTER_SIGN =
      Pattern.compile("(?<=[\\p{Sc}(]|^ ?-) +(?![^\\d(.\\p{Sc}-])");
  private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(?<!y)yy(?!y)");

  private final Map<String, ExcelFormat> formats = new HashMap<>();
  private final CellColors colors;
  private final boolean from1904;

  CellDisplay(Workbook workbook) {
    this.colors = new CellColors(workbook);
    this.from1904 = WorkbookLookups.countsFrom1904(workbook);
  }

  /** What can be seen in a cell, without spaces at its ends. It may be nothing. */
  List<Run> show(Cell cell, CellValue value, Consumer<PrintWarning> warn) {
    String code = code(cell.getCellStyle());
    try {
      return show(cell, value, format(code), warn);
    } catch (UnsupportedFormatException e) {
      warn.accept(PrintWarning.unsupported(code, Objects.toString(e.getMessage())));
      return show(cell, value, ExcelFormat.GENERAL, warn);
    }
  }

  /** A number as the name of a row or column: never hidden, and with any year in full. */
  String asKey(Cell cell, BigDecimal number) {
    String general = ExcelFormat.GENERAL.show(number, from1904).text();
    try {
      String code = SHORT_YEAR.matcher(code(cell.getCellStyle())).replaceAll("yyyy");
      String shown = closedUp(format(code).show(number, from1904).text());
      return shown.isEmpty() ? general : shown;
    } catch (UnsupportedFormatException e) {
      return general;
    }
  }

  private List<Run> show(
      Cell cell, CellValue value, ExcelFormat format, Consumer<PrintWarning> warn) {
    if (value instanceof CellValue.Amount amount) {
      return number(cell, amount.decimal(), format, warn);
    }
    String text = value instanceof CellValue.Text typed ? typed.text() : value.toString();
    ExcelFormat.TextLayout layout = format.textLayout();
    List<FontRun> runs = new ArrayList<>();
    for (String words : layout.around()) {
      if (!runs.isEmpty()) {
        runs.addAll(FontRun.in(cell, text));
      }
      runs.add(new FontRun(words, FontRun.fontOf(cell)));
    }
    return visible(cell, runs, layout.color(), warn);
  }

  private List<Run> number(
      Cell cell, BigDecimal number, ExcelFormat format, Consumer<PrintWarning> warn) {
    if (number.signum() == 0 && !cell.getSheet().isDisplayZeros() && !format.hasSectionForZero()) {
      return List.of();
    }
    ExcelFormat.Shown shown = format.show(number, from1904);
    String text = closedUp(shown.text());
    if (number.signum() < 0 && text.matches(".*[1-9].*")) {
      ExcelFormat.Shown positive = format.show(number.negate(), from1904);
      if (!positive.color().equals(shown.color()) && closedUp(positive.text()).equals(text)) {
        warn.accept(PrintWarning.negativeByColor(code(cell.getCellStyle())));
        text = "-" + text;
      }
    }
    return visible(cell, List.of(new FontRun(text, FontRun.fontOf(cell))), shown.color(), warn);
  }

  private List<Run> visible(
      Cell cell, List<FontRun> runs, OptionalInt color, Consumer<PrintWarning> warn) {
    List<Run> visible = new ArrayList<>();
    for (FontRun run : runs) {
      if (!run.text().isBlank()
          && colors
              .background(cell)
              .filter(colors.text(run.font(), color)::blendsWith)
              .isPresent()) {
        warn.accept(PrintWarning.INVISIBLE);
        visible.add(Run.plain(" "));
      } else if (!run.text().isEmpty()) {
        visible.add(run.printed());
      }
    }
    return stripped(visible);
  }

  private static List<Run> stripped(List<Run> runs) {
    while (!runs.isEmpty() && runs.get(0).text().isBlank()) {
      runs.remove(0);
    }
    while (!runs.isEmpty() && runs.get(runs.size() - 1).text().isBlank()) {
      runs.remove(runs.size() - 1);
    }
    if (!runs.isEmpty()) {
      int last = runs.size() - 1;
      runs.set(0, runs.get(0).withText(runs.get(0).text().stripLeading()));
      runs.set(last, runs.get(last).withText(runs.get(last).text().stripTrailing()));
    }
    return runs;
  }

  /** Without the padding that lines figures up in Excel, since a table does that itself. */
  private static String closedUp(String padded) {
    return GAP_AFTER_SIGN
        .matcher(padded.replaceAll(" +", " "))
        .replaceAll("")
        .replace(" )", ")")
        .strip();
  }

  private ExcelFormat format(String code) {
    return formats.computeIfAbsent(code, ExcelFormat::parse);
  }

  /** A format that has a number but no code is one of a country's own, such as a Japanese date. */
  private static String code(CellStyle style) {
    int id = Short.toUnsignedInt(style.getDataFormat());
    String code = style.getDataFormatString();
    if (code == null || code.startsWith("reserved-")) {
      return "[built-in " + id + "]";
    }
    return code.equals(BuiltinFormats.getBuiltinFormat(id))
        ? SHORT_DATES.getOrDefault(id, code)
        : code;
  }
}
