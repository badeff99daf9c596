package org.ratebook.io.excel.print;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.ratebook.calc.PrintedWorkbook.Border;
import org.ratebook.calc.PrintedWorkbook.Flow;
import org.ratebook.calc.PrintedWorkbook.Horizontal;
import org.ratebook.calc.PrintedWorkbook.Layout;
import org.ratebook.calc.PrintedWorkbook.Side;
import org.ratebook.calc.PrintedWorkbook.Vertical;
import org.ratebook.io.excel.CellValue;

/** Reads the alignment, borders and fills of one sheet's cells. */
final class CellStyles {
  /** An indent is three spaces (ECMA-376 18.8.1), and a space is half a digit. */
  private static final double DIGITS_PER_INDENT = 1.5;

  private static final int STEEP = 45;

  /** What a style draws, with or without a value. */
  record Look(Map<Side, Border> borders, OptionalInt fill, boolean centersAcross) {
    boolean isDrawn() {
      return !borders.isEmpty() || fill.isPresent();
    }

    /** The borders of a merged cell that starts with this look and ends with another. */
    Map<Side, Border> bordersTo(Look last) {
      Map<Side, Border> all = new EnumMap<>(Side.class);
      all.putAll(last.borders);
      all.keySet().removeAll(List.of(Side.TOP, Side.LEFT));
      borders.forEach(all::putIfAbsent);
      return all;
    }
  }

  private final Sheet sheet;
  private final double digit;
  private final Map<Short, Look> looks = new HashMap<>();
  private final Map<Integer, CellStyle> ofColumns = new HashMap<>();

  CellStyles(Sheet sheet, double digit) {
    this.sheet = sheet;
    this.digit = digit;
  }

  /** A cell that was never written has the style of its row, or else of its column. */
  CellStyle at(int row, int column) {
    Optional<Row> found = Optional.ofNullable(sheet.getRow(row));
    return found
        .map(own -> own.getCell(column))
        .map(Cell::getCellStyle)
        .or(() -> found.map(Row::getRowStyle))
        .orElseGet(() -> ofColumns.computeIfAbsent(column, this::ofColumn));
  }

  private CellStyle ofColumn(int column) {
    return Objects.requireNonNullElse(
        sheet.getColumnStyle(column), sheet.getWorkbook().getCellStyleAt(0));
  }

  Look look(CellStyle style) {
    return looks.computeIfAbsent(
        style.getIndex(),
        index ->
            new Look(
                borders(style),
                sheet.getPrintSetup().getNoColor()
                    ? OptionalInt.empty()
                    : new CellColors(sheet.getWorkbook()).fill(style),
                style.getAlignment() == HorizontalAlignment.CENTER_SELECTION));
  }

  Layout layout(CellStyle style, CellValue value, boolean merged) {
    Vertical vertical =
        switch (style.getVerticalAlignment()) {
          case TOP, JUSTIFY -> Vertical.TOP;
          case CENTER, DISTRIBUTED -> Vertical.MIDDLE;
          case BOTTOM -> Vertical.BOTTOM;
        };
    return new Layout(
        horizontal(style, value),
        vertical,
        style.getIndention() * DIGITS_PER_INDENT * digit,
        flow(style, value, merged));
  }

  private static Horizontal horizontal(CellStyle style, CellValue value) {
    return switch (style.getAlignment()) {
      case LEFT, FILL, JUSTIFY -> Horizontal.LEFT;
      case CENTER, DISTRIBUTED -> Horizontal.CENTER;
      case RIGHT -> Horizontal.RIGHT;
      case CENTER_SELECTION -> Horizontal.ACROSS;
      case GENERAL -> {
        if (value instanceof CellValue.Amount) {
          yield "@".equals(style.getDataFormatString()) ? Horizontal.LEFT : Horizontal.RIGHT;
        }
        yield value instanceof CellValue.Text ? Horizontal.LEFT : Horizontal.CENTER;
      }
    };
  }

  private static Flow flow(CellStyle style, CellValue value, boolean merged) {
    // An .xlsx file counts downward slopes from 91 to 180, and 255 is for stacked letters.
    int rotation = Math.abs(style.getRotation());
    if ((rotation > 90 ? rotation - 90 : rotation) >= STEEP) {
      return Flow.UPWARD;
    }
    if (!(value instanceof CellValue.Text)) {
      return Flow.STAYS;
    }
    if (style.getWrapText() || style.getAlignment() == HorizontalAlignment.JUSTIFY) {
      return Flow.WRAPS;
    }
    return merged || style.getShrinkToFit() ? Flow.STAYS : Flow.RUNS_ON;
  }

  private static Map<Side, Border> borders(CellStyle style) {
    Map<Side, Border> borders = new EnumMap<>(Side.class);
    border(style.getBorderTop()).ifPresent(line -> borders.put(Side.TOP, line));
    border(style.getBorderBottom()).ifPresent(line -> borders.put(Side.BOTTOM, line));
    border(style.getBorderLeft()).ifPresent(line -> borders.put(Side.LEFT, line));
    border(style.getBorderRight()).ifPresent(line -> borders.put(Side.RIGHT, line));
    return borders;
  }

  /** A broken line prints as a solid one that is lighter. */
  private static Optional<Border> border(BorderStyle style) {
    return switch (style) {
      case NONE -> Optional.empty();
      case HAIR, DOTTED, DASHED, DASH_DOT, DASH_DOT_DOT -> Optional.of(new Border(0.25, false));
      case MEDIUM -> Optional.of(new Border(1.5, false));
      case THICK -> Optional.of(new Border(2.25, false));
      case DOUBLE -> Optional.of(new Border(0.6, true));
      default -> Optional.of(new Border(0.75, false));
    };
  }
}
