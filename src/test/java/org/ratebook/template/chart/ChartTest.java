package org.ratebook.template.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;
import org.ratebook.testing.SmallFiling;

class ChartTest {
  @TempDir Path folder;

  @Test
  void barsBearTheirFiguresAndTheFileIsStillArchival() throws Exception {
    Path pdf =
        drawing("lines='wires.charge' title='Charges' label='c' total=true")
            .buildCleanly()
            .resolve("notice.pdf");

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

  private SmallFiling drawing(String settings) throws IOException {
    return SmallFiling.in(folder).with("text/notice.md", "<@chart " + settings + "/>\n");
  }
}
