package org.ratebook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;

class TestimonyTest {
  private static final String EXAMINED =
      "<@part spacing=\"double\""
          + " line_numbers=true><@questions_and_answers><@body/></@questions_and_answers></@part>";

  private final Sample sample = new Sample().file("layout/bare.md", EXAMINED);

  /** The text with each anchor shown, as [x for the start of x and x] for its end. */
  private String anchored(String text) {
    DocumentRewriter showing =
        DocumentRewriter.replacing(
            inline ->
                inline instanceof Inline.Anchor anchor
                    ? Inline.Text.of(
                        anchor
                            .name()
                            .replaceFirst("letter (\\S+) start", "[$1:")
                            .replaceFirst("letter (\\S+) end", ":$1]"))
                    : inline);
    return Sketch.of(showing.blocks(sample.blocks(text)));
  }

  @Test
  void anAnswerRunsToTheNextQuestionOrHeading() {
    assertThat(
            sample.printed(
                """
                Q. Why?
                A. For two reasons:

                1. Cost.
                1. Demand.

                That is all.
                Q. Which?

                A. These.

                (a) One.

                | Name |
                |---|
                | Two |

                And more.

                ## End

                Nobody says this.
                """))
        .isEqualTo(
            """
            <Q.> Why?
            <A.> For two reasons:
              <1.> Cost.
              <2.> Demand.
              That is all.
            <Q.> Which?
            <A.> These.
              <(a)> One.
            |Name|
            |Two|
            <> And more.
            # I. End
            Nobody says this.\
            """);
    assertThat(sample.problems.all()).isEmpty();
  }

  @Test
  void questionsAndAnswersHaveTheirOwnStyles() {
    Block.ItemList list = (Block.ItemList) sample.blocks("Q. Why?\n\nA. So.\n\nAnd so.").get(0);
    assertThat(list.items().stream().flatMap(item -> item.body().stream()))
        .map(block -> ((Block.Paragraph) block).style().name())
        .containsExactly("QUESTION", "ANSWER", "ANSWER");
  }

  @Test
  void tablesCanBeNumberedApartFromThoseOfTheTariff() {
    String table = "<@table label='rate' lines='rates.charge'/>\n\n";

    assertThat(sample.printed("<@number_tables prefix='JD-'/>\n\n" + table + "See ${tables.rate}."))
        .startsWith("Table~JD-1")
        .endsWith("See Table~JD-1.");
  }

  @Test
  void aQuestionWithNoAnswerGetsAWarning() {
    assertThat(sample.problemsIn("Q. Why?\n\nA Because.\n\nQ. How?\n\nA. So.\n\nQ. When?"))
        .satisfiesExactly(
            first -> assertThat(first).contains("the question \"Why?\" has no answer"),
            last -> assertThat(last).contains("the question \"When?\" has no answer"));
  }

  @Test
  void aQuestionTypedAnotherWayGetsAWarning() {
    assertThat(sample.problemsIn("**Q.** Why?\n\nQ: How?"))
        .hasSize(2)
        .allSatisfy(warning -> assertThat(warning).contains("is not set as a question"));
  }

  @Test
  void aPassageRunsFromItsFirstWordToItsLast() {
    assertThat(
            anchored(
                """
                Q. One?

                A. Yes.
                <@passage label="all">
                Q. Two?

                A. He said <@passage label="few">"so"</@passage> twice.
                </@passage>
                Q. Three?

                <@passage label="no">A. No.</@passage>
                """))
        .isEqualTo(
            """
            <Q.> One?
            <A.> Yes.
            <Q.> [all:Two?
            <A.> He said [few:“so”:few] twice.:all]
            <Q.> Three?
            <A.> [no:No.:no]\
            """);
  }

  @Test
  void emphasisBesideAPassagesTagsIsStillEmphasis() {
    assertThat(anchored("See <@passage label=\"x\">*(a)* and *id.*</@passage> too."))
        .isEqualTo("See [x:ITALIC((a)) and ITALIC(id.):x] too.");
  }

  @Test
  void aSectionTakesInItsSubsections() {
    assertThat(anchored("## A {#a}\n\nOne.\n\n### B {#b}\n\nTwo.\n\n## C {#c}\n\nThree."))
        .isEqualTo("# I. [a:A\nOne.\n## I.A. [b:B\nTwo.:b]:a]\n# II. [c:C\nThree.:c]");
  }

  @Test
  void labelledTablesAreNumberedInOrderAndCanBeCitedEarlier() {
    assertThat(
            anchored(
                """
                See ${tables.typed} and ${tables.model}.

                <@table label="model" lines="rates.charge" title="The Charge"/>
                <@table lines="rates.cost" title="Plain"/>
                <@table label="typed">
                | Name |
                |---|
                | Farm |
                </@table>
                <@worksheet label="sheet" name="rates" lines="cost"/>
                """))
        .startsWith("See Table~2 and Table~1.\n[model:Table~1: The Charge\n")
        .contains("$3.965:model]|", "\nPlain\n", "[typed:Table~2\n", "[sheet:Table~3: Worksheet T");
  }

  @Test
  void aReportListsTheHeadingsAfterItsContents() {
    List<Document> documents =
        sample.compose(
            "report", "## Contents {-}\n\n<@contents/>\n\n## Cost^[Note.]\n\n### Plant\n\n## Rate");
    assertThat(documents.get(0).parts().get(0).blocks())
        .filteredOn(Block.Contents.class::isInstance)
        .flatMap(block -> ((Block.Contents) block).entries())
        .map(entry -> entry.level() + " " + entry.number() + " " + Inline.plainText(entry.title()))
        .containsExactly("1 I. Cost", "2 A. Plant", "1 II. Rate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ${pages("impcat")}                 | nothing in letter has the label "impcat"  | Did you mean "impact"?
          ${pages("leter", "impact")}        | there is no document "leter" to cite      | Did you mean "letter"?
          ${pages("customer_impact", "impact")} | nothing in customer_impact has the label | Did you mean ("letter", "impact")?
          ${tables.charge}                   | no table of this document has the label   | Did you mean "charges"?
          ${exhibits.customer_impcat}        | has an exhibit number                     | Did you mean "customer_impact"?
          <@passage label="impact">A</@passage> | "impact" is used twice: here and at text/letter.md:1 | its own label
          <@passage label="none"/>           | the passage "none" holds no text          | Put words between
          <@passage label="a b">A</@passage> | "a b" cannot be a label                   | Use one word
          <@passage>A</@passage>             | <@passage> needs one word                 | add that setting
          """)
  void aMistakeIsReportedWhereItIsTyped(String mistake, String message, String hint) {
    String labelled =
        "<@passage label=\"impact\">Words.</@passage>\n"
            + "<@table label=\"charges\" lines=\"rates.charge\"/>\n";
    assertThat(sample.problemsIn(labelled + mistake))
        .singleElement()
        .asString()
        .contains("text/letter.md:3:", message, hint);
  }

  @Test
  void aHeadingCannotShareALabelWithAPassage() {
    assertThat(sample.problemsIn("## A {#x}\n\n<@passage label=\"x\">B</@passage>"))
        .singleElement()
        .asString()
        .contains("the label \"x\" is used twice");
  }

  @Test
  void linesCannotBeCitedWhereNoneAreNumbered() {
    assertThat(new Sample().problemsIn("## A {#x}\n\n${pages_and_lines(\"x\")}"))
        .singleElement()
        .asString()
        .contains("\"x\" is on pages whose lines are not numbered");
  }
}
