package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

/** Runs the examples of docs/reference/models.md, which together make one filing. */
class ModelsManualTest {
  private static final Pattern FILE = Pattern.compile("(?s)\n`([\\w/.]+)`:\n\n```\\w+\n(.*?)```");
  private static final Pattern RESULT =
      Pattern.compile("\\| `(\\w+\\.[^`]+)` \\| (.+) \\| (.+) \\|");

  @Test
  void everyFigureInTheManualPrintsAsItSays() {
    String manual = SourceFile.read(Path.of("docs/reference/models.md")).text();
    MemorySources sources = new MemorySources();
    StringBuilder worksheets = new StringBuilder();
    for (Matcher file = FILE.matcher(manual); file.find(); ) {
      if (file.group(1).equals("filing.yaml")) {
        worksheets.append(file.group(2).replace("worksheets:\n", ""));
      } else {
        sources.with(file.group(1), file.group(2));
      }
    }
    Problems problems = new Problems();
    Calculation calculation = sources.calculate(worksheets.toString(), problems);
    assertThat(problems.all()).isEmpty();

    Place place = Place.of("docs/reference/models.md");
    assertThat(RESULT.matcher(manual).results())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            row -> {
              FigureName name = FigureName.parse(row.group(1), place);
              assertThat(calculation.require(name, place).inTable()).isEqualTo(row.group(2));
              assertThat(calculation.requireLine(name, place).reference()).isEqualTo(row.group(3));
            });
  }

  @Test
  void theManualNamesEveryFunctionAndStandardModel() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/models.md"));
    assertThat(FormulaFunction.values())
        .allSatisfy(function -> assertThat(manual).contains("`" + function.typed()));
    String standard = Files.readString(Path.of("docs/reference/standard-models.md"));
    try (Stream<Path> models = Files.list(Path.of("templates/model"))) {
      assertThat(models.map(model -> model.getFileName().toString().replace(".yaml", "")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(standard).contains("`" + name + "`"));
    }
  }
}
