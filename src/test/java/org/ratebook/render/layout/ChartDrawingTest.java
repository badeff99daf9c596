package org.ratebook.render.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.redline.Redline;

class ChartDrawingTest {

  @Test
  void barsAreInProportionOnEitherSideOfZero() {
    List<ChartDrawing.Box> bars = ChartDrawing.of(chart(-1, 3), 400, 400).get(0).boxes();
    assertThat(bars.get(1).width() / bars.get(0).width()).isCloseTo(3, within(1e-5f));
    assertThat(bars.get(0).x() + bars.get(0).width()).isCloseTo(bars.get(1).x(), within(1e-4f));
  }

  @Test
  void aLongChartContinuesAndLosesNoBar() {
    List<ChartDrawing> drawings =
        ChartDrawing.of(chart(IntStream.range(0, 100).toArray()), 400, 400);
    assertThat(drawings).allMatch(drawing -> drawing.height() <= 400);
    assertThat(
            drawings.stream()
                .flatMap(drawing -> drawing.boxes().stream())
                .filter(ChartDrawing.Box::outlined))
        .hasSize(100);
  }

  @Test
  void aRedlineReplacesAChangedChartWhole() {
    assertThat(Redline.of(List.<Block>of(chart(1, 2)), List.<Block>of(chart(1, 3))))
        .containsExactly(
            new Block.Marked(Change.DELETED, List.of(chart(1, 2))),
            new Block.Marked(Change.INSERTED, List.of(chart(1, 3))));
  }

  private static Chart chart(int... values) {
    List<Chart.Category> categories =
        IntStream.of(values)
            .mapToObj(
                value ->
                    new Chart.Bar(
                        BigDecimal.ZERO, BigDecimal.valueOf(value), "" + value, Chart.Shade.DARK))
            .map(bar -> new Chart.Category("Class", List.of(bar)))
            .toList();
    return new Chart("", Chart.Form.BARS, List.of(), categories, List.of(), "");
  }
}
