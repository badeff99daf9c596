package org.ratebook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ratebook.template.markdown.MarkdownSource;

/** Runs what docs/reference/templates.md shows. */
class ManualTest {
  private static List<MatchResult> found(String pattern) throws IOException {
    String manual =
        MarkdownSource.normalized(Files.readString(Path.of("docs/reference/templates.md")));
    return Pattern.compile(pattern).matcher(manual).results().toList();
  }

  @Test
  void eachQuotationPrintsWhatTheManualSays() throws IOException {
    assertThat(found("(?m)^\\| `(\\$\\{.+})` \\| ([^|]+) \\|"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            row ->
                assertThat(new Sample().printed(row.group(1)).replace('~', ' '))
                    .isEqualTo(row.group(2)));
  }

  @Test
  void eachTextBuildsWithoutAProblem() throws IOException {
    assertThat(found("(?s)```markdown\\n(.*?)```"))
        .isNotEmpty()
        .allSatisfy(text -> assertThat(new Sample().problemsIn(text.group(1))).isEmpty());
  }

  @Test
  void eachLayoutBuildsWithoutAProblem() throws IOException {
    assertThat(found("(?s)```ftl\\n(.*?)```"))
        .isNotEmpty()
        .allSatisfy(
            layout ->
                assertThat(new Sample().file("layout/bare.md", layout.group(1)).problemsIn("Text."))
                    .isEmpty());
  }
}
