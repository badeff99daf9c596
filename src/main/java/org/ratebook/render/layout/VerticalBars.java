package org.ratebook.render.layout;

import static org.ratebook.render.layout.ChartDrawing.LEADING;
import static org.ratebook.render.layout.DrawingBuilder.GAP;

import java.math.BigDecimal;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Chart;

/**
 * Lays out a chart with vertical bars. Each bears its figure if all have room to; if not, there is
 * a scale.
 */
final class VerticalBars {
  private static final float PLOT_HEIGHT = 130;
  private static final float SHARE_OF_SLOT = 0.8f;
  private static final float WIDEST_BAR = 60;
  private static final float WIDEST_NAME_BY_TURNS = 1.4f;
  private static final int GRID_GREY = 0xB0;
  private static final int MOST_LINES_IN_NAME = 4;

  private final Chart chart;
  private final DrawingBuilder drawing;
  private final float width;
  private final AxisRange range;
  private final boolean figured;
  private final float left;
  private final float slot;
  private final float top;

  VerticalBars(Chart chart, float width) {
    this.chart = chart;
    this.width = width;
    drawing = new DrawingBuilder(width);
    int count = chart.categories().size();
    figured =
        ChartLabels.widest(chart.bars().map(Chart.Bar::figure)) + GAP / 2
            <= thickness(width / count);
    range = figured ? AxisRange.ofBars(chart) : AxisRange.ofScale(chart);
    left =
        figured ? 0 : ChartLabels.widest(chart.scale().stream().map(Chart.Tick::figure)) + 2 * GAP;
    slot = (width - left) / count;
    top = drawing.legend(chart.legend()) + LEADING;
  }

  /** Whether the names have room under the bars. */
  boolean fits() {
    return namesFit() || namesFitByTurns();
  }

  private boolean namesFit() {
    return chart.categories().stream()
        .allMatch(
            category ->
                ChartLabels.widest(ChartLabels.words(category.name()).stream()) <= slot - GAP
                    && name(category).size() <= MOST_LINES_IN_NAME);
  }

  /** Whether the names fit when every other one is a line lower, as those of twelve months do. */
  private boolean namesFitByTurns() {
    return ChartLabels.widest(chart.categories().stream().map(Chart.Category::name))
        <= slot * WIDEST_NAME_BY_TURNS;
  }

  ChartDrawing draw() {
    if (!figured) {
      for (Chart.Tick tick : chart.scale()) {
        drawing.horizontalLine(left, width, y(tick.value()), GRID_GREY);
        drawing.label(tick.figure(), left - GAP, y(tick.value()) - LEADING / 2, Alignment.RIGHT);
      }
    }
    float names = top + PLOT_HEIGHT + GAP + (figured && range.low().signum() < 0 ? LEADING : 0);
    float bottom = names;
    boolean byTurns = !namesFit();
    for (int i = 0; i < chart.categories().size(); i++) {
      Chart.Category category = chart.categories().get(i);
      float middle = left + slot * (i + 0.5f);
      draw(category.bars(), middle);
      List<String> name = byTurns ? List.of(category.name()) : name(category);
      float line = byTurns ? names + i % 2 * LEADING : names;
      bottom = Math.max(bottom, drawing.lines(name, middle, line, Alignment.CENTER));
    }
    drawing.horizontalLine(left, width, y(BigDecimal.ZERO), DrawingBuilder.BLACK);
    return drawing.finish(bottom, chart.note());
  }

  private void draw(List<Chart.Bar> bars, float middle) {
    float thickness = thickness(slot);
    float x = middle - bars.size() * thickness / 2;
    for (Chart.Bar bar : bars) {
      float end = y(bar.to());
      drawing.bar(x, y(bar.from()), x + thickness, end, bar.shade());
      if (figured) {
        float line = bar.to().signum() < 0 ? end + 1 : end - LEADING;
        drawing.label(bar.figure(), x + thickness / 2, line, Alignment.CENTER);
      }
      x += thickness;
    }
  }

  private List<String> name(Chart.Category category) {
    return ChartLabels.wrapped(category.name(), slot - GAP);
  }

  private float thickness(float room) {
    return Math.min(WIDEST_BAR, room * SHARE_OF_SLOT / chart.categories().get(0).bars().size());
  }

  private float y(BigDecimal value) {
    return top + PLOT_HEIGHT * (1 - range.share(value));
  }
}
