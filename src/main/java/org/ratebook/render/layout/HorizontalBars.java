package org.ratebook.render.layout;

import static org.ratebook.render.layout.ChartDrawing.LEADING;
import static org.ratebook.render.layout.DrawingBuilder.GAP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Chart;

/**
 * Lays out a chart with horizontal bars, with names to their left. Each bears its figure, so needs
 * no scale.
 */
final class HorizontalBars {
  private static final float GREATEST_SHARE_FOR_NAMES = 0.36f;
  private static final float THICKNESS = 11.5f;
  private static final float BETWEEN_CATEGORIES = 6;
  private static final float SHORTEST_SPAN = 20;

  private final Chart chart;
  private final float width;
  private final float names;
  private final float left;
  private final float span;
  private final AxisRange range;

  HorizontalBars(Chart chart, float width) {
    this.chart = chart;
    this.width = width;
    float wanted = ChartLabels.widest(chart.categories().stream().map(Chart.Category::name));
    names = Math.min(wanted, width * GREATEST_SHARE_FOR_NAMES) + GAP;
    left = names + 2 * GAP + roomForFigures(true);
    span = Math.max(SHORTEST_SPAN, width - left - roomForFigures(false) - GAP);
    range = AxisRange.ofBars(chart);
  }

  /** Drawings on one scale, each with the legend. */
  List<ChartDrawing> draw(float greatestHeight) {
    List<ChartDrawing> drawings = new ArrayList<>();
    List<Chart.Category> categories = chart.categories();
    int next = 0;
    while (next < categories.size()) {
      DrawingBuilder drawing = new DrawingBuilder(width);
      float top = drawing.legend(chart.legend());
      float y = top;
      do {
        y = draw(next++, drawing, y);
      } while (next < categories.size() && y + height(categories.get(next)) <= greatestHeight);
      drawing.verticalLine(x(categories.get(0).bars().get(0).from()), top, y);
      drawings.add(drawing.finish(y, chart.note()));
    }
    return drawings;
  }

  private float draw(int index, DrawingBuilder drawing, float top) {
    Chart.Category category = chart.categories().get(index);
    float bottom = top + height(category);
    float middle = (top + bottom) / 2;
    if (chart.form() == Chart.Form.WATERFALL && index > 0) {
      drawing.verticalLine(x(chart.categories().get(index - 1).bars().get(0).to()), top, middle);
    }
    if (chart.form() == Chart.Form.WATERFALL && index < chart.categories().size() - 1) {
      drawing.verticalLine(x(category.bars().get(0).to()), middle, bottom);
    }
    List<String> name = name(category);
    drawing.lines(name, names, middle - name.size() * LEADING / 2, Alignment.RIGHT);
    float y = middle - category.bars().size() * THICKNESS / 2;
    for (Chart.Bar bar : category.bars()) {
      drawing.bar(x(bar.from()), y, x(bar.to()), y + THICKNESS, bar.shade());
      float line = y + (THICKNESS - LEADING) / 2;
      if (isLabelledOnLeft(bar)) {
        drawing.label(bar.figure(), x(bar.to()) - GAP, line, Alignment.RIGHT);
      } else {
        drawing.label(bar.figure(), x(bar.to().max(bar.from())) + GAP, line, Alignment.LEFT);
      }
      y += THICKNESS;
    }
    return bottom;
  }

  private float height(Chart.Category category) {
    return Math.max(name(category).size() * LEADING, category.bars().size() * THICKNESS)
        + BETWEEN_CATEGORIES;
  }

  private List<String> name(Chart.Category category) {
    return ChartLabels.wrapped(category.name(), names - GAP / 2);
  }

  /** To the left of a waterfall's step, a figure could run into the axis. */
  private boolean isLabelledOnLeft(Chart.Bar bar) {
    return chart.form() != Chart.Form.WATERFALL && bar.to().signum() < 0;
  }

  private float roomForFigures(boolean onLeft) {
    float widest =
        ChartLabels.widest(
            chart.bars().filter(bar -> isLabelledOnLeft(bar) == onLeft).map(Chart.Bar::figure));
    return widest == 0 ? 0 : widest + GAP;
  }

  private float x(BigDecimal value) {
    return left + span * range.share(value);
  }
}
