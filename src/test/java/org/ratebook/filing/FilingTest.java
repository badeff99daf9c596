package org.ratebook.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.SmallFiling;

class FilingTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
  }

  @Test
  void figuresListsEveryFigureInPrintingOrder() {
    // Excel's serial numbers for January 1 and April 1, 2026 are 46023 and 46113.
    assertThat(filing.figures())
        .isEqualTo(
            """
            worksheet,line,id,key,value
            wires,1,cost,,1200
            wires,2,demand_kw,North,100
            wires,2,demand_kw,South,300
            wires,2,demand_kw,total,400
            wires,3,rate,,3
            wires,4,charge,North,300
            wires,4,charge,South,900
            wires,4,charge,total,1200
            dates,1,filed,,46023
            dates,2,effective,,46113
            """);
  }

  @Test
  void explainGoesDownToTheFileAndRow() {
    assertThat(filing.explain("wires.charge[South]"))
        .startsWith("wires.charge[South] = $900")
        .contains("cost / sum(demand_kw)", "data/cost.csv:2", "data/demand.csv:3");
  }

  @Test
  void aMistypedFolderSuggestsItsNeighbour() {
    assertThat(new SmallFiling(temp.resolve("smal")).errors())
        .contains("there is no such folder")
        .containsPattern("Did you mean .*small");
  }
}
