package org.ratebook.document.redline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Block;
import org.ratebook.io.text.StatuteIndents;
import org.ratebook.template.markdown.Markdown;
import org.ratebook.testing.Environment;

/** Five regulations and statutes, each in two real versions. */
class PublishedPairsTest {
  private static final Pattern MARK = Pattern.compile("(?s)\\[-(.*?)-]|\\{\\+(.*?)\\+}");

  /** White space and Markdown's own signs, which git marks and a redline does not print. */
  private static final Pattern NOT_TEXT = Pattern.compile("[\\s\\h*#|•¶]");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "18cfr35.7-efiling",
        "18cfr381.505-fees",
        "26usc48-energy-credit",
        "38usc3729-fee-table",
        "42usc15881-hydro"
      })
  void theRedlineIsExactAndMarksNoMoreThanGitWithinATenth(String pair) throws IOException {
    Path old = Environment.shared("reference/public/redline/" + pair + "/old.md");
    Path revised = old.resolveSibling("new.md");
    List<Block> marked = Trees.exactRedline(read(old), read(revised));
    int ours = markedCharacters(Trees.sketch(marked));
    int gits = markedCharacters(wordDiff(old, revised));
    System.out.println(pair + ": Ratebook " + ours + ", git " + gits);
    assertThat(ours).isPositive().isLessThanOrEqualTo(gits + gits / 10);
  }

  private static List<Block> read(Path file) throws IOException {
    return StatuteIndents.runIn(Markdown.asTyped(Files.readString(file)));
  }

  private static String wordDiff(Path old, Path revised) throws IOException {
    Process git =
        new ProcessBuilder(
                Environment.program("git").toString(),
                "diff",
                "--no-index",
                "--word-diff=plain",
                "--diff-algorithm=myers",
                old.toString(),
                revised.toString())
            .start();
    return new String(git.getInputStream().readAllBytes(), UTF_8);
  }

  private static int markedCharacters(String text) {
    return MARK.matcher(text)
        .results()
        .map(mark -> mark.group(mark.group(1) == null ? 2 : 1))
        .mapToInt(words -> NOT_TEXT.matcher(words).replaceAll("").length())
        .sum();
  }
}
