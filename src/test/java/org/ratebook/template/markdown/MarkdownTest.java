package org.ratebook.template.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Block;
import org.ratebook.document.Table;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.template.Sketch;

class MarkdownTest {
  private final Problems problems = new Problems();

  private List<Block> blocks(String text) {
    MarkdownSource source = new MarkdownSource(Place.of("a.md"));
    source.append(text, Place.of("a.md", 1, 1));
    return Markdown.typeset(source, new Embeds(), Markdown.UNCITED, problems);
  }

  private String printed(String text) {
    String printed = Sketch.of(blocks(text));
    assertThat(problems.all()).isEmpty();
    return printed;
  }

  @Test
  void plainMarkdownKeepsEveryCharacterAndRunsNoTemplate() {
    String text = "\ufeff## 2. \"Rates\" {#x}\r\n\r\n${a.b} § 3\r\n\r\n1. one\r\n1. two\r\n";
    assertThat(Sketch.of(Markdown.asTyped(text)))
        .isEqualTo("## 2. \"Rates\" {#x}\n${a.b} § 3\n<1.> one\n<1.> two");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "See [the rule](https://ferc.gov \"Title\") and ![a map](map.png).",
        "<div class=\"x\">Text</div> <!-- a comment --> <u>never closed",
        "Type `a*b*c`, and see [^missing].",
        "[^unused]: Nothing refers to this.",
        "```Java {x}\nint a;\n```",
        "|a|\n|-|\n|b|c|"
      })
  void plainMarkdownKeepsAsTextWhatATemplateWouldRefuseOrReword(String text) {
    assertThat(Sketch.of(Markdown.asTyped(text))).isEqualTo(text.replace("\n", "⏎"));
  }

  @Test
  void emphasisAndTheFewTagsAreKept() {
    assertThat(printed("*a* **b _c_** H<sub>2</sub>x<sup>n</sup> <u>u</u><br>\nnext `*\"k\"*`"))
        .isEqualTo(
            "ITALIC(a) BOLD(b )BOLD+ITALIC(c) HSUBSCRIPT(2)xSUPERSCRIPT(n) UNDERLINE(u)⏎next"
                + " *\"k\"*");
  }

  @Test
  void quotesAreCurledAndCitationsKeptWhole() {
    assertThat(
            printed("(\"SPS's 'rate'\") \"*Id.*\" in '19, §§ 35.3, ¶ 61 and Line\n12, not line up"))
        .isEqualTo("(“SPS’s ‘rate’”) “ITALIC(Id.)” in ’19, §§~35.3, ¶~61 and Line~12, not line up");
  }

  @Test
  void listsNestAndKeepTheirLabels() {
    assertThat(
            printed(
                """
                A. First
                   (a) inner
                       (i) deep
                       (ii) deeper

                       More of (a).
                   (c) skips b
                B. Second
                \t- dot
                """))
        .isEqualTo(
            """
            <A.> First
              <(a)> inner
                <(i)> deep
                <(ii)> deeper
                More of (a).
              <(c)> skips b
            <B.> Second
              <•> dot\
            """);
  }

  @Test
  void aListThatRepeatsItsFirstLabelIsCounted() {
    assertThat(printed("(i) a\n(i) b\n(i) c\n(i) d\n\nthen\n\nQ. Why?\n\nA. So.\n\nQ. And?"))
        .isEqualTo("<(i)> a\n<(ii)> b\n<(iii)> c\n<(iv)> d\nthen\n<Q.> Why?\n<A.> So.\n<Q.> And?");
  }

  @Test
  void aWrappedSentenceDoesNotBecomeAList() {
    assertThat(printed("Smith\nv. Jones says (i) one and\n(ii) two in\n2019. Then"))
        .isEqualTo("Smith v. Jones says (i) one and (ii) two in 2019. Then");
  }

  @Test
  void aWrappedFootnoteKeepsALineThatLooksLikeAnItem() {
    assertThat(printed("See.[^n]\n\n[^n]: Smith\nv. Jones.")).isEqualTo("See.{Smith v. Jones.}");
  }

  @Test
  void anIndentedParagraphIsNeitherCodeNorPartOfTheFootnoteAbove() {
    assertThat(printed("      One *a*.[^n]\n\n[^n]: Note.\n\n    Its second part.\n\n\tTwo."))
        .isEqualTo("One ITALIC(a).{Note.\nIts second part.}\nTwo.");
  }

  @Test
  void paragraphsPastedFromWordStayApart() {
    assertThat(printed("\tOne.\n\tTwo, which is\n\twrapped."))
        .isEqualTo("One.\nTwo, which is wrapped.");
  }

  @Test
  void fencedTextKeepsItsLinesAndIndents() {
    assertThat(printed("```\nR = C * D\n  a. where\n```")).isEqualTo("R = C * D⏎~~a. where");
  }

  @Test
  void headingsAreNumberedFromTheOutermostLevelUsed() {
    assertThat(
            printed(
                "# Title {-}\n## One\n### Sub\n#### Deep\n### Sub\n## Note {-}\n## Two\n### Sub"))
        .isEqualTo(
            "# Title\n# I. One\n## A. Sub\n### 1. Deep\n## B. Sub\n# Note\n# II. Two\n## A. Sub");
  }

  @Test
  void linksPrintTheirAddressesAndCommentsAreLeftOut() {
    assertThat(
            printed(
                "[OASIS](https://x.example) <a@x.example> <!-- no\n\n"
                    + "no -->end\n\n"
                    + "[Note]: reserved"))
        .isEqualTo("OASIS (https://x.example) a@x.example end\n[Note]: reserved");
  }

  @Test
  void aTableFindsItsFiguresAndItsTotal() {
    List<Block> blocks =
        blocks("| Who | Why | Sum |\n|-|-|-|\n| A | x \\| y | −$5 |\n| **Total** | | **$5** |");
    assertThat(Sketch.of(blocks))
        .isEqualTo("|Who|Why|Sum|\n|A|x | y|($5)|\n|BOLD(Total)||BOLD($5)| TOTAL");
    assertThat(((Table) blocks.get(0)).columns())
        .containsExactly(Table.Column.LABEL, Table.Column.TEXT, Table.Column.FIGURE);
  }

  static Stream<Arguments> whatCannotBePrinted() {
    return Stream.of(
        Arguments.of("<!-- a\nb -->\n\nx <div>", "a.md:4:3: <div> is HTML that cannot be printed"),
        Arguments.of("a <u>b", "a.md:1:3: <u> is never closed"),
        Arguments.of("a </u>", "a.md:1:3: </u> closes nothing"),
        Arguments.of("a ![map](m.png)", "a.md:1:3: a picture cannot be placed"),
        Arguments.of("one\ntwo[^gone] \\[^typed]", "a.md:2:4: there is no footnote [^gone]"),
        Arguments.of("a\n\n[^n]: x", "a.md:3:1: warning: nothing refers to the footnote [^n]"),
        Arguments.of("a[^n]\n\n[^n]: x\n\n[^N]: y", "a.md:5:1: the footnote [^N] is written twice"),
        Arguments.of("a[^n]\n\n[^n]: x[^n]", "a.md:3:8: a footnote cannot have a footnote"),
        Arguments.of(
            "|a|b|\n|-|-|\n|1|2|3|", "a.md:3:1: this row has 3 cells, but the table has 2"),
        Arguments.of("|a|b|c|\n|---|---|\n|1|2|", "a.md:1:1: this table's row of dashes does not"),
        Arguments.of("|a|\n|-|\n\n|1|", "a.md:4:1: this row is not part of a table"),
        Arguments.of("# A {#x}\n# B {#x}", "a.md:2:1: the label \"x\" is used twice"),
        Arguments.of("# A {#two words}", "a.md:1:1: this heading's label cannot be read"),
        Arguments.of("# I. A", "a.md:1:1: warning: this heading starts with a number"));
  }

  @ParameterizedTest
  @MethodSource("whatCannotBePrinted")
  void nothingIsDroppedSilently(String text, String problem) {
    blocks(text);
    assertThat(problems.all()).singleElement().asString().startsWith(problem);
  }

  @Test
  void noWordOfAnyTextIsLostWithoutAProblem() {
    List<String> marks =
        List.of(
            " ",
            " ",
            "\n",
            "\n\n",
            "\t",
            "    ",
            "*",
            "**",
            "_",
            "`",
            "```",
            "| ",
            "\n|-|-|\n",
            "# ",
            "> ",
            "- ",
            "1. ",
            "(a) ",
            "[",
            "]",
            "(",
            ")",
            "[^n]",
            "[^n]: ",
            ": ",
            "<u>",
            "</u>",
            "\\",
            "!",
            "\"",
            "---");
    Random random = new Random(2018);
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder();
      for (int word = 0; word < 6; word++) {
        random.ints(random.nextInt(3), 0, marks.size()).forEach(i -> text.append(marks.get(i)));
        text.append("word").append(word);
      }
      Problems found = new Problems();
      String[] words = {"word0", "word1", "word2", "word3", "word4", "word5"};
      String printed =
          Sketch.of(
              Markdown.typeset(
                  MarkdownSource.of("a.md", text.toString()),
                  new Embeds(),
                  Markdown.UNCITED,
                  found));
      if (found.all().isEmpty()) {
        assertThat(printed).as(text.toString()).contains(words);
      }
      assertThat(Sketch.of(Markdown.asTyped(text.toString()))).as(text.toString()).contains(words);
    }
  }
}
