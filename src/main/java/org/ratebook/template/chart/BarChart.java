package org.ratebook.template.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.Format;
import org.ratebook.document.Chart;
import org.ratebook.template.chart.PlottedLine.Point;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.Lookups;

/** Makes a chart with a bar for each figure. */
final class BarChart {
  private static final List<Chart.Shade> SHADES = List.of(Chart.Shade.values());
  private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(5);

  private BarChart() {}

  static Chart of(List<PlottedLine> lines, String title, DirectiveCall call) {
    if (lines.stream().map(PlottedLine::axis).distinct().count() > 1) {
      throw call.wrong(
          "needs lines that all have the same keys, or that are all single figures",
          "Give the others their own chart.");
    }
    boolean keyed = lines.get(0).axis().isPresent();
    boolean several = keyed && lines.size() > 1;
    if (several && lines.size() > SHADES.size()) {
      throw call.wrong(
          "has " + lines.size() + " lines, and only " + SHADES.size() + " greys can be told apart",
          "Divide them between two charts.");
    }
    List<List<Point>> groups =
        keyed ? byKey(lines, call) : lines.stream().map(line -> line.points(false)).toList();
    List<Chart.Series> legend =
        IntStream.range(0, several ? lines.size() : 0)
            .mapToObj(i -> new Chart.Series(lines.get(i).label(), SHADES.get(i)))
            .toList();
    return new Chart(
        title,
        call.flag("upright", false) ? Chart.Form.COLUMNS : Chart.Form.BARS,
        legend,
        groups.stream().map(BarChart::category).toList(),
        scale(groups.stream().flatMap(List::stream).toList()),
        "");
  }

  private static List<List<Point>> byKey(List<PlottedLine> lines, DirectiveCall call) {
    boolean withTotal = call.flag("total", false);
    if (withTotal && lines.stream().allMatch(line -> line.keys(true).equals(line.keys(false)))) {
      throw call.wrong("has no total to draw", "Delete total=, or give the line a total.");
    }
    List<String> keys =
        lines.stream().flatMap(line -> line.keys(withTotal).stream()).distinct().toList();
    if (keys.isEmpty()) {
      throw call.wrong("has nothing to draw", "Add rows to the table, or leave the chart out.");
    }
    return Lookups.each(keys, key -> lines.stream().map(line -> line.point(key)).toList());
  }

  private static Chart.Category category(List<Point> points) {
    List<Chart.Bar> bars = new ArrayList<>();
    for (Point point : points) {
      Chart.Shade shade = points.size() == 1 ? Chart.Shade.MIDDLE : SHADES.get(bars.size());
      BigDecimal printed = point.format().rounded(point.value());
      bars.add(new Chart.Bar(BigDecimal.ZERO, printed, point.printed(), shade));
    }
    return new Chart.Category(points.get(0).name(), bars);
  }

  /** Steps of 1, 2 or 5 times a power of ten, none finer than the format prints, through zero. */
  private static List<Chart.Tick> scale(List<Point> points) {
    BigDecimal low = points.stream().map(Point::value).reduce(BigDecimal.ZERO, BigDecimal::min);
    BigDecimal high = points.stream().map(Point::value).reduce(BigDecimal.ZERO, BigDecimal::max);
    Format format = points.get(0).format();
    BigDecimal least = high.subtract(low).divide(MOST_STEPS, MathContext.DECIMAL64);
    BigDecimal step =
        Stream.iterate(points.get(0).unit(), BigDecimal.TEN::multiply)
            .flatMap(power -> Stream.of(1, 2, 5).map(BigDecimal::valueOf).map(power::multiply))
            .filter(candidate -> candidate.compareTo(least) >= 0)
            .findFirst()
            .orElseThrow();
    return IntStream.rangeClosed(
            low.divide(step, 0, RoundingMode.FLOOR).intValue(),
            high.divide(step, 0, RoundingMode.CEILING).intValue())
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .map(value -> new Chart.Tick(value, format.inProse(value)))
        .toList();
  }
}
