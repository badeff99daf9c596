package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;

class XbrlReaderTest {
  private static final String START =
      "\n\n"
          + "<?xml version='1.0'?>\n"
          + "<xbrl xmlns='http://www.xbrl.org/2003/instance'"
          + " xmlns:f='http://ferc.gov/form/2022'>\n";

  private static void read(String fifthLine) {
    XbrlReader.read(SourceFile.of("a.xbrl", START + fifthLine + "\n</xbrl>"), Set.of("Plant"));
  }

  @Test
  void blankLinesAtTheTopCountTowardsAFactsLine() {
    assertThatThrownBy(() -> read("<f:Plant contextRef='end'>1</f:Plant>"))
        .hasMessageContaining("a.xbrl:5: Plant names context");
  }

  @Test
  void blankLinesAtTheTopCountTowardsTheLineOfDamage() {
    assertThatThrownBy(() -> read("<a></b>"))
        .hasMessageContaining("a.xbrl:5: the XML is damaged here");
  }
}
