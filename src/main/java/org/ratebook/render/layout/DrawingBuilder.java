package org.ratebook.render.layout;

import static org.ratebook.render.layout.ChartDrawing.HAIRLINE;
import static org.ratebook.render.layout.ChartDrawing.LEADING;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Chart;
import org.ratebook.render.layout.ChartDrawing.Box;
import org.ratebook.render.layout.ChartDrawing.Label;

/** Collects the boxes and labels of a chart drawing. */
final class DrawingBuilder {
  static final float GAP = 4;
  static final int BLACK = 0;

  private static final float SWATCH = 8;
  private static final float BETWEEN_SERIES = 16;

  /** Room to spare, lest a program that measures a hair differently wrap a label. */
  private static final float SLACK = 4;

  private final float width;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  DrawingBuilder(float width) {
    this.width = width;
  }

  /** A bar between two opposite corners. */
  void bar(float x1, float y1, float x2, float y2, Chart.Shade shade) {
    float left = Math.min(x1, x2);
    float top = Math.min(y1, y2);
    boxes.add(new Box(left, top, Math.abs(x2 - x1), Math.abs(y2 - y1), shade.level(), true));
  }

  void horizontalLine(float left, float right, float y, int grey) {
    boxes.add(new Box(left, y - HAIRLINE / 2, right - left, HAIRLINE, grey, false));
  }

  void verticalLine(float x, float top, float bottom) {
    boxes.add(new Box(x - HAIRLINE / 2, top, HAIRLINE, bottom - top, BLACK, false));
  }

  /** Text that starts at, is centred on or ends at {@code x}. */
  void label(String text, float x, float top, Alignment alignment) {
    float room = ChartLabels.width(text) + SLACK;
    float left =
        switch (alignment) {
          case LEFT -> x;
          case CENTER -> x - room / 2;
          case RIGHT -> x - room;
        };
    if (!text.isEmpty()) {
      labels.add(new Label(left, top, room, alignment, text));
    }
  }

  /** Lines one under another. Returns where they end. */
  float lines(List<String> lines, float x, float top, Alignment alignment) {
    for (int i = 0; i < lines.size(); i++) {
      label(lines.get(i), x, top + i * LEADING, alignment);
    }
    return top + lines.size() * LEADING;
  }

  /** A legend at the top: across the middle if it fits, or else down the side. Returns its end. */
  float legend(List<Chart.Series> legend) {
    float indent = SWATCH + GAP;
    float whole = -BETWEEN_SERIES;
    for (Chart.Series series : legend) {
      whole += indent + ChartLabels.width(series.name()) + BETWEEN_SERIES;
    }
    boolean across = whole + SLACK <= width;
    float x = across ? (width - whole) / 2 : HAIRLINE;
    float bottom = 0;
    for (Chart.Series series : legend) {
      float top = across ? 0 : bottom;
      float swatch = top + (LEADING - SWATCH) / 2;
      bar(x, swatch, x + SWATCH, swatch + SWATCH, series.shade());
      List<String> name = ChartLabels.wrapped(series.name(), width - indent - SLACK);
      bottom = lines(name, x + indent, top, Alignment.LEFT);
      x += across ? indent + ChartLabels.width(series.name()) + BETWEEN_SERIES : 0;
    }
    return legend.isEmpty() ? 0 : bottom + GAP;
  }

  /** The drawing, with a note if there is one, under what ends at {@code bottom}. */
  ChartDrawing finish(float bottom, String note) {
    List<String> wrapped = ChartLabels.wrapped(note, width - SLACK);
    float end = note.isEmpty() ? bottom : lines(wrapped, width / 2, bottom + GAP, Alignment.CENTER);
    return new ChartDrawing(width, end + HAIRLINE, boxes, labels);
  }
}
