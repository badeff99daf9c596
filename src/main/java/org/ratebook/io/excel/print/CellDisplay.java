package org.ratebook.io.excel.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.calc.PrintedWorkbook;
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

  /** Quoted text and tags, and then the * that fills a cell with the character after it. */
  private static final Pattern FILL_CODE =
      Pattern.compile("(\"[^\"]*\"|[\\\\_].|\\[[^\\]]*])|\\*.");

  /** An em space, which stands for a format's fill until the text is divided there. */
  private static final String FILL = "\u2003";

  private static final Pattern PICTURE_FONT = Pattern.compile("(?i)symbol|w[a-z]+dings.*|marlett");

  private final Map<String, ExcelFormat> formats = new HashMap<>();
  private final CellColors colors;
  private final boolean from1904;

  CellDisplay(Workbook workbook) {
    this.colors = new CellColors(workbook);
    this.from1904 = WorkbookLookups.countsFrom1904(workbook);
  }

  /** What can be seen in a cell, without spaces at its ends. It may be nothing. */
  List<Run> show(Cell cell, CellValue value, Consumer<PrintWarning> warn) {
    List<FontRun> runs = runs(cell, value, code -> code, warn);
    return stripped(
        runs.stream()
            .map(FontRun::printed)
            .map(
                run -> value instanceof CellValue.Amount ? run.withText(closedUp(run.text())) : run)
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  /** What can be seen in a cell, with its spaces and in the largest of its fonts. */
  Optional<PrintedWorkbook.Text> inPlace(Cell cell, CellValue value, Consumer<PrintWarning> warn) {
    boolean number = value instanceof CellValue.Amount;
    List<FontRun> runs = runs(cell, value, code -> number ? withFillMarked(code) : code, warn);
    List<Font> fonts =
        runs.stream().filter(run -> !run.text().isBlank()).map(FontRun::font).toList();
    if (fonts.isEmpty()) {
      return Optional.empty();
    }
    if (fonts.stream().anyMatch(font -> PICTURE_FONT.matcher(font.getFontName()).matches())) {
      warn.accept(PrintWarning.PICTURE_FONT);
    }
    Font font = Collections.max(fonts, Comparator.comparingDouble(FontRun::size));
    String lead = "";
    if (number) {
      String[] sides = runs.get(0).text().split(FILL, 2);
      boolean divided = sides.length == 2 && !sides[1].isBlank();
      lead = divided && !sides[0].isBlank() ? sides[0] : "";
      runs = List.of(new FontRun(sides[divided ? 1 : 0], font));
    }
    return Optional.of(
        new PrintedWorkbook.Text(
            lead,
            runs.stream().map(FontRun::styled).toList(),
            font.getFontName(),
            FontRun.size(font)));
  }

  private static String withFillMarked(String code) {
    return FILL_CODE
        .matcher(code)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? '"' + FILL + '"'
                    : Matcher.quoteReplacement(match.group()));
  }

  private List<FontRun> runs(
      Cell cell, CellValue value, UnaryOperator<String> recoded, Consumer<PrintWarning> warn) {
    String code = code(cell.getCellStyle());
    try {
      return formatted(cell, value, format(recoded.apply(code)), warn);
    } catch (UnsupportedFormatException e) {
      warn.accept(PrintWarning.unsupported(code, Objects.toString(e.getMessage())));
      return formatted(cell, value, ExcelFormat.GENERAL, warn);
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

  private List<FontRun> formatted(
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

  private List<FontRun> number(
      Cell cell, BigDecimal number, ExcelFormat format, Consumer<PrintWarning> warn) {
    if (number.signum() == 0 && !cell.getSheet().isDisplayZeros() && !format.hasSectionForZero()) {
      return List.of();
    }
    ExcelFormat.Shown shown = format.show(number, from1904);
    String text = shown.text();
    if (number.signum() < 0 && text.matches(".*[1-9].*")) {
      ExcelFormat.Shown positive = format.show(number.negate(), from1904);
      if (!positive.color().equals(shown.color())
          && closedUp(positive.text()).equals(closedUp(text))) {
        warn.accept(PrintWarning.negativeByColor(code(cell.getCellStyle())));
        text = "-" + text.stripLeading();
      }
    }
    return visible(cell, List.of(new FontRun(text, FontRun.fontOf(cell))), shown.color(), warn);
  }

  private List<FontRun> visible(
      Cell cell, List<FontRun> runs, OptionalInt color, Consumer<PrintWarning> warn) {
    List<FontRun> visible = new ArrayList<>();
    for (FontRun run : runs) {
      if (!run.text().isBlank()
          && colors
              .background(cell)
              .filter(colors.text(run.font(), color)::blendsWith)
              .isPresent()) {
        warn.accept(PrintWarning.INVISIBLE);
        visible.add(new FontRun(" ", FontRun.fontOf(cell)));
      } else if (!run.text().isEmpty()) {
        visible.add(run);
      }
    }
    return visible;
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
        .matcher(padded.replaceAll("[ " + FILL + "]+", " "))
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
