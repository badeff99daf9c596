package org.ratebook.template.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ratebook.document.Chart;
import org.ratebook.template.chart.PlottedLine.Point;
import org.ratebook.template.engine.DirectiveCall;

/** Makes a chart of the steps that lead from one figure to another. */
final class Waterfall {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Waterfall() {}

  static Chart of(List<PlottedLine> lines, String title, DirectiveCall call) {
    List<Point> points =
        lines.stream().flatMap(line -> line.points(lines.size() == 1).stream()).toList();
    if (points.size() < 3) {
      throw call.wrong(
          "needs a start, at least one step and an end",
          "Name them in that order, as in lines=\"change.before, change.cause, change.after\".");
    }
    Point start = points.get(0);
    Point end = points.get(points.size() - 1);
    List<BigDecimal> levels = new ArrayList<>(List.of(start.value()));
    List<Chart.Category> steps = new ArrayList<>();
    for (Point step : points.subList(1, points.size() - 1)) {
      BigDecimal from = levels.get(levels.size() - 1);
      levels.add(from.add(step.value()));
      steps.add(step(step, from));
    }
    requireArrival(levels.get(levels.size() - 1), points, call);
    BigDecimal base = base(levels);
    steps.add(0, whole(start, base));
    steps.add(whole(end, base));
    String note = base.signum() == 0 ? "" : "The first and last bars do not start at zero.";
    return new Chart(title, Chart.Form.WATERFALL, List.of(), steps, List.of(), note);
  }

  /** Each figure may have been rounded to the places that it prints, but nothing may be missing. */
  private static void requireArrival(BigDecimal reached, List<Point> points, DirectiveCall call) {
    Point end = points.get(points.size() - 1);
    BigDecimal rounding =
        points.stream()
            .map(point -> point.unit().multiply(HALF))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (reached.subtract(end.value()).abs().compareTo(rounding) > 0) {
      throw call.wrong(
          "has steps that lead to %s, but ends at %s"
              .formatted(end.format().inProse(reached), end.printed()),
          "Name the start first and the end last, with every step between them.");
    }
  }

  /** Zero, unless steps that are small beside the whole would then be too short to compare. */
  private static BigDecimal base(List<BigDecimal> levels) {
    BigDecimal low = Collections.min(levels);
    BigDecimal spread = Collections.max(levels).subtract(low);
    boolean slight =
        spread.signum() > 0 && low.compareTo(spread.multiply(BigDecimal.valueOf(3))) > 0;
    return slight ? low.subtract(spread.multiply(HALF)) : BigDecimal.ZERO;
  }

  private static Chart.Category step(Point step, BigDecimal from) {
    boolean rises = step.format().rounded(step.value()).signum() > 0;
    Chart.Bar bar =
        new Chart.Bar(
            from,
            from.add(step.value()),
            (rises ? "+" : "") + step.printed(),
            rises ? Chart.Shade.LIGHT : Chart.Shade.WHITE);
    return new Chart.Category(step.name(), List.of(bar));
  }

  private static Chart.Category whole(Point point, BigDecimal base) {
    Chart.Bar bar = new Chart.Bar(base, point.value(), point.printed(), Chart.Shade.DARK);
    return new Chart.Category(point.name(), List.of(bar));
  }
}
