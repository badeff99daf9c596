package org.ratebook.template.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Format;
import org.ratebook.template.engine.FigureValue;
import org.ratebook.template.engine.Lookups;

/** A line of a chart: one figure, or one for each key of a single axis. */
record PlottedLine(String label, FigureValue figures) {
  /** A figure that is not blank, under the name that it has in the chart. */
  record Point(String name, BigDecimal value, Format format) {
    String printed() {
      return format.inProse(value);
    }

    /** One in the last place that is printed. */
    BigDecimal unit() {
      return BigDecimal.ONE.movePointLeft(
          format.decimals() + (format.kind() == Format.Kind.PERCENT ? 2 : 0));
    }
  }

  /** The name of its axis, unless it is one figure. */
  Optional<String> axis() {
    return figures.nextAxis().map(Axis::name);
  }

  List<String> keys(boolean withTotal) {
    return figures
        .nextAxis()
        .map(axis -> withTotal ? figures.line().keysAlong(axis) : axis.keys())
        .orElse(List.of());
  }

  /** Its one figure, or those of its keys. */
  List<Point> points(boolean withTotal) {
    return axis().isEmpty()
        ? List.of(new Point(label, figures.value(), figures.format()))
        : Lookups.each(keys(withTotal), this::point);
  }

  boolean drawsWithheld(boolean withTotal) {
    return axis().isEmpty()
        ? figures.figure().isWithheld()
        : keys(withTotal).stream()
            .anyMatch(key -> figures.member(key, figures.tracer().here()).figure().isWithheld());
  }

  Point point(String key) {
    FigureValue figure = figures.member(key, figures.tracer().here());
    return new Point(keys(false).contains(key) ? key : "Total", figure.value(), figure.format());
  }
}
