package org.ratebook.template.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class ContinuedCaptionTest {
  @Test
  void aSectionsHeadingIsNotContinuedOverTheNextSection(@TempDir Path temp) throws IOException {
    String rows =
        IntStream.range(0, 80)
            .mapToObj("  - {id: x%d, label: Other, format: number, formula: 1}\n"::formatted)
            .collect(Collectors.joining());
    SmallFiling filing =
        SmallFiling.in(temp)
            .with(
                "model/study.yaml",
                """
                title: Study
                axes: {zone: [North, South]}
                keys_down: zone
                lines:
                  - {id: rate, label: Rate, format: number, formula: 2}
                  - heading: Zones
                  - {id: peak, label: Peak, by: [zone], format: number, formula: rate}
                  - heading: Others
                """
                    + rows)
            .edit("filing.yaml", "worksheets:\n", "worksheets:\n  study: {model: study}\n")
            .with("text/notice.md", "<@worksheet name=\"study\"/>\n");
    filing.buildCleanly();
    assertThat(Outputs.textOf(filing.output().resolve("notice.pdf")))
        .contains("Zones", "Study (continued)")
        .doesNotContain("Zones (continued)");
  }
}
