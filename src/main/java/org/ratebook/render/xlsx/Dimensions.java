package org.ratebook.render.xlsx;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ratebook.calc.Format;
import org.ratebook.render.xlsx.CellStyle.Role;

/** The column widths and row heights at which nothing in a grid is clipped. */
final class Dimensions {
  private static final double PADDING = 1.5;
  private static final double INDENT = 1.5;
  private static final double WIDEST_COLUMN = 255;
  private static final double WIDEST_LABEL = 54;
  private static final double WIDEST_REFERENCE = 42;
  private static final double WIDEST_HEADING = 14;
  private static final double NARROWEST_PROSE = 70;

  /** Leaves an amount room to grow by two digits when an input is changed. */
  private static final double GROWTH = 2.5;

  /** For an amount still to be filled in: billions of dollars, or a date in September. */
  private static final double UNKNOWN_AMOUNT = 19;

  private static final float TALLEST_ROW = 409;
  private static final int MOST_LINES = 24;
  private static final float LEADING = 1.3f;
  private static final float SHORTEST_ROW = 15;

  /** The range of the amounts lately measured in a column. */
  private record Measured(CellStyle style, BigDecimal least, BigDecimal greatest) {}

  private final CellGrid grid;
  private final NavigableMap<Integer, Double> widths = new TreeMap<>();

  Dimensions(CellGrid grid) {
    this.grid = grid;
    List<CellGrid.Cell> merged = new ArrayList<>();
    Map<Integer, Measured> measured = new HashMap<>();
    for (int row = 0; row < grid.rowCount(); row++) {
      for (CellGrid.Cell cell : grid.row(row)) {
        if (cell.lastColumn() > cell.column()) {
          merged.add(cell);
        } else if (mayWiden(cell, measured)) {
          widths.merge(cell.column(), Math.min(WIDEST_COLUMN, needed(cell)), Math::max);
        }
      }
    }
    for (CellGrid.Cell cell : merged) {
      double shortfall = Math.max(0, needed(cell) - width(cell.column(), cell.lastColumn()));
      double widened = widths.getOrDefault(TabColumns.DESCRIPTION, 0.0) + shortfall;
      widths.put(TabColumns.DESCRIPTION, Math.min(WIDEST_COLUMN, widened));
    }
  }

  /** Digits are all one width, so an amount is no wider than a larger one of its sign and style. */
  private static boolean mayWiden(CellGrid.Cell cell, Map<Integer, Measured> byColumn) {
    CellStyle style = cell.style();
    if (!(shown(cell) instanceof CellContent.Amount amount)
        || style.format().isEmpty()
        || style.format().get().kind() == Format.Kind.DATE) {
      return true;
    }
    BigDecimal value = amount.value();
    Measured above = byColumn.get(cell.column());
    if (above == null || !above.style().equals(style)) {
      above = new Measured(style, value, value);
    } else if (value.compareTo(above.least()) >= 0 && value.compareTo(above.greatest()) <= 0) {
      return false;
    }
    byColumn.put(
        cell.column(), new Measured(style, value.min(above.least()), value.max(above.greatest())));
    return true;
  }

  private static CellContent shown(CellGrid.Cell cell) {
    return cell.content() instanceof CellContent.Live live ? live.saved() : cell.content();
  }

  /** By column, in digits. */
  Map<Integer, Double> widths() {
    return widths;
  }

  double width(int first, int last) {
    double width = 0;
    for (int column = first; column <= last; column++) {
      width += widths.getOrDefault(column, 0.0);
    }
    return width;
  }

  /** In points, of the rows from the first up to, but without, the last. */
  double height(int from, int to) {
    return IntStream.range(from, to).mapToDouble(this::height).sum();
  }

  /** In points. */
  float height(int row) {
    float height = SHORTEST_ROW;
    for (CellGrid.Cell cell : grid.row(row)) {
      if (cell.content() instanceof CellContent.Text words) {
        CellStyle style = cell.style();
        double room = Math.max(1, width(cell.column(), cell.lastColumn()) - margins(style));
        int lines = TextWidth.lines(words.text(), style, room);
        height = Math.max(height, lines * style.role().points() * LEADING + 2);
      }
    }
    return Math.min(TALLEST_ROW, height);
  }

  private static double needed(CellGrid.Cell cell) {
    CellStyle style = cell.style();
    CellContent shown = shown(cell);
    if (style.format().isPresent()) {
      return shown instanceof CellContent.Amount amount
          ? TextWidth.of(style.format().get().inTable(amount.value()), style) + GROWTH + PADDING
          : UNKNOWN_AMOUNT;
    }
    if (shown instanceof CellContent.Link link) {
      return TextWidth.of(link.tab(), style) + GROWTH + PADDING;
    }
    if (!(shown instanceof CellContent.Text words)) {
      return PADDING;
    }
    double whole = TextWidth.of(words.text(), style);
    double wrapAt = cell.lastColumn() > cell.column() ? NARROWEST_PROSE : wrapAt(style.role());
    if (whole > wrapAt) {
      double word = Math.min(WIDEST_LABEL, TextWidth.ofLongestWord(words.text(), style));
      whole = Math.max(wrapAt, Math.max(word, whole / MOST_LINES));
    }
    // The allowance keeps text that just fits from being counted as two lines.
    return whole + margins(style) + 0.1;
  }

  private static double wrapAt(Role role) {
    return switch (role) {
      case COLUMN_HEADING, COLUMN_REFERENCE -> WIDEST_HEADING;
      case REFERENCE -> WIDEST_REFERENCE;
      default -> WIDEST_LABEL;
    };
  }

  private static double margins(CellStyle style) {
    return PADDING + style.indent() * INDENT;
  }
}
