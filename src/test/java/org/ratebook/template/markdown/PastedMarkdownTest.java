package org.ratebook.template.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Block;
import org.ratebook.problem.Problems;
import org.ratebook.template.Sketch;

class PastedMarkdownTest {
  private final Problems problems = new Problems();

  private List<Block> blocks(String text) {
    MarkdownSource source = MarkdownSource.of("a.md", text);
    return problems
        .attempt(() -> Markdown.typeset(source, new Embeds(), Markdown.UNCITED, problems))
        .orElse(List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "##~Effect~{#effect}~",
        "~##~Effect",
        "-~one\n~~-~inner\n-~two",
        "1.~one\n2.~two\n\n(a)~three",
        ">~quoted\n>~\n>~-~item",
        "Q.~Why?\n\nA.~Because.",
        "|~Class~|~Rate~|~\n|~---~|~--:~|\n|~Home~|~12~|",
        "One.\n~\nTwo.\n\n---~",
        "Noted.[^a]\n\n[^a]:~The note."
      })
  void anOddSpaceBesideAMarkerIsASpace(String text) {
    List<Block> plain = blocks(text.replace("~", " "));
    for (String space : List.of("\u00a0", "\u2009", "\u202f", "\u3000")) {
      assertThat(blocks(text.replace("~", space))).isEqualTo(plain);
    }
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void oneOfNoWidthHidesNoHeadingAndOneBetweenWordsStays() {
    assertThat(blocks("\u200b##\u200bEffect")).isEqualTo(blocks("## Effect"));
    assertThat(Markdown.asTyped("- 5\u00a0kW")).isNotEqualTo(Markdown.asTyped("- 5 kW"));
  }

  @ParameterizedTest
  @ValueSource(strings = {">", "> ", "- ", "1. "})
  void blocksNestFortyDeepAndNoDeeper(String marker) {
    assertThat(Sketch.of(blocks(marker.repeat(40) + "word"))).contains("word");
    assertThat(problems.all()).isEmpty();
    for (int depth : new int[] {41, 5000}) {
      assertThat(blocks(marker.repeat(depth) + "word")).isEmpty();
    }
    assertThat(problems.all()).singleElement().asString().contains("a.md:1:", "more than 40 deep");
  }

  @Test
  void soDoesEmphasis() {
    blocks("*a _b ".repeat(2500) + "c" + " b_ a*".repeat(2500));
    assertThat(problems.all()).singleElement().asString().contains("more than 40 deep");
  }
}
