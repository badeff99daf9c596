package org.ratebook.io.excel.print;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.ratebook.calc.PrintedWorkbook.Border;
import org.ratebook.calc.PrintedWorkbook.Flow;
import org.ratebook.calc.PrintedWorkbook.Horizontal;
import org.ratebook.calc.PrintedWorkbook.Layout;
import org.ratebook.calc.PrintedWorkbook.Side;
import org.ratebook.calc.PrintedWorkbook.Vertical;
import org.ratebook.io.excel.CellValue;

/** Reads the alignment and the borders of a cell's style. */
final class CellStyles {
  /** An indent is three spaces (ECMA-376 18.8.1), and a space is half a digit. */
  private static final double DIGITS_PER_INDENT = 1.5;

  private static final int STEEP = 45;

  private CellStyles() {}

  static Layout layout(CellStyle style, CellValue value, boolean merged, double digit) {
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

  /** The borders of a range, given the styles of its first and its last cell. */
  static Map<Side, Border> borders(CellStyle first, CellStyle last) {
    Map<Side, Border> borders = new EnumMap<>(Side.class);
    border(first.getBorderTop()).ifPresent(line -> borders.put(Side.TOP, line));
    border(first.getBorderLeft()).ifPresent(line -> borders.put(Side.LEFT, line));
    border(last.getBorderBottom())
        .or(() -> border(first.getBorderBottom()))
        .ifPresent(line -> borders.put(Side.BOTTOM, line));
    border(last.getBorderRight())
        .or(() -> border(first.getBorderRight()))
        .ifPresent(line -> borders.put(Side.RIGHT, line));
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
