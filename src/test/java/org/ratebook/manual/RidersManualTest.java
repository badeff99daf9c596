package org.ratebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.SmallFiling;

/** Runs the rate in docs/guide/riders.md, whose bills are worked by hand there. */
class RidersManualTest {
  private static final Pattern FILE = Pattern.compile("(?s)`([\\w/.-]+)`:\n\n```\\w+\n(.*?)```");
  private static final Pattern RESULT = Pattern.compile("\\| `(\\w+\\.[^`]+)` \\| (\\S+) \\|");

  @Test
  void blocksSeasonsDemandAndTheMinimumNeedNoJava(@TempDir Path temp) throws IOException {
    String manual = ManualPage.named("guide/riders").text();
    SmallFiling filing = SmallFiling.in(temp);
    for (Matcher file = FILE.matcher(manual); file.find(); ) {
      if (file.group(1).equals("filing.yaml")) {
        filing.edit("filing.yaml", "worksheets:\n", file.group(2));
      } else {
        filing.with(file.group(1), file.group(2));
      }
    }

    assertThat(RESULT.matcher(manual).results())
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(filing.figure(row.group(1)))
                    .isEqualByComparingTo(row.group(2).replaceAll("[$,]", "")));
  }
}
