package org.ratebook.template.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.redline.Redline;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;
import org.ratebook.testing.SmallFiling;

class ChartTest {
  @TempDir Path folder;

  @Test
  void barsBearTheirFiguresAndTheFileIsStillArchival() throws Exception {
    Run.cleanly(
        "build",
        drawing("lines='wires.charge' title='Charges' label='c' total=true"),
        "--out",
        folder.resolve("out"));
    Path pdf = folder.resolve("out/small/notice.pdf");
    assertThat(Outputs.textOf(pdf))
        .contains("Figure 1: Charges North $300 South $900 Total $1,200");
    assertThat(PdfA.violations(Files.readAllBytes(pdf))).isEmpty();
  }

  @Test
  void whatWouldMisleadIsAnError() throws IOException {
    assertThat(drawing("kind='waterfall' lines='wires.cost, wires.charge, wires.cost'").problems())
        .contains("lead to $2,400, but ends at $1,200");
    assertThat(drawing("lines='wires.charge, wires.demand_kw'").problems())
        .contains("formats differ");
    assertThat(drawing("lines='wires.charge, wires.cost'").problems()).contains("the same keys");
    assertThat(
            drawing("lines='wires.charge'")
                .edit(
                    "filing.yaml",
                    "[cost.csv, demand.csv]",
                    "[demand.csv]\n    unavailable: [{inputs: [cost], reason: Not booked}]")
                .problems())
        .contains("wires.cost is unavailable");
  }

  @Test
  void barsAreInProportionOnEitherSideOfZero() {
    List<ChartDrawing.Box> bars = ChartDrawing.of(chart(-1, 3), 400, 400).get(0).boxes();
    assertThat(bars.get(1).width() / bars.get(0).width()).isBetween(2.999f, 3.001f);
    assertThat(bars.get(0).x() + bars.get(0).width() - bars.get(1).x()).isBetween(-0.01f, 0.01f);
  }

  @Test
  void aLongChartContinuesAndLosesNoBar() {
    List<ChartDrawing> drawings =
        ChartDrawing.of(chart(IntStream.range(0, 100).toArray()), 400, 400);
    assertThat(drawings).allMatch(drawing -> drawing.height() <= 401);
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

  private SmallFiling drawing(String settings) throws IOException {
    return SmallFiling.in(folder).with("text/notice.md", "<@chart " + settings + "/>\n");
  }
}
