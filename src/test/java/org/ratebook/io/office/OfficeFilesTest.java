package org.ratebook.io.office;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;

class OfficeFilesTest {
  @Test
  void refusesAStrictOpenXmlWorkbookByName() {
    SourceFile file =
        SourceFile.read(Path.of("src/test/resources/org/ratebook/io/office/strict.xlsx"));

    assertThatThrownBy(() -> OfficeFiles.workbook(file))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("Strict Open XML");
  }
}
