package org.ratebook.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ratebook.problem.ProblemException;

class OfficeFilesTest {
  @Test
  void refusesAStrictOpenXmlWorkbookByName() {
    SourceFile file = SourceFile.read(Path.of("src/test/resources/org/ratebook/input/strict.xlsx"));

    assertThatThrownBy(() -> OfficeFiles.workbook(file))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("Strict Open XML");
  }
}
