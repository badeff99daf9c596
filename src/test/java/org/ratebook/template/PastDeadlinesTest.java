package org.ratebook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.SmallFiling;

/** The paper is dated January 1, 2026. */
class PastDeadlinesTest {
  @TempDir private Path temp;

  private String problemsWith(String sentence, String day) throws IOException {
    return SmallFiling.in(temp)
        .edit("filing.yaml", "  filed:", "  close: " + day + "\n  filed:")
        .with("text/notice.md", "Notice.\n\n" + sentence.formatted("${dates.close}") + "\n")
        .problems();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The last day to serve a request is %s, unless agreed.",
        "The deadline for comments is **%s**.",
        "A party may give notice through %s.",
        "Parties have until %s to object.",
        "Please send requests by %s.",
        "Comments are due on %s.",
        "Requests close on %s.",
        "We will meet with customers on %s."
      })
  void aDayThatHasPassedIsNotSpokenOfAsOpen(String sentence) throws IOException {
    assertThat(problemsWith(sentence, "2025-12-31"))
        .startsWith("text/notice.md:3:")
        .contains(
            "speaks of December 31, 2025 as still to come, but the paper is dated January 1, 2026");
    assertThat(problemsWith(sentence, "2026-01-01")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The last day to serve a request was %s.",
        "Requests closed on %s.",
        "The test year is the twelve months ended %s.",
        "Parties may object. Changes agreed by %s are included.",
        "Changes that were not agreed by %s will be reflected later.",
        "The company may recover costs incurred through %s."
      })
  void historyIsLeftAlone(String sentence) throws IOException {
    assertThat(problemsWith(sentence, "2025-12-31")).isEmpty();
  }
}
