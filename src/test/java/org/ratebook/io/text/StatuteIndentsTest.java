package org.ratebook.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.document.redline.Trees;
import org.ratebook.template.markdown.Markdown;

class StatuteIndentsTest {
  private static String marked(String old, String revised) {
    return Trees.sketch(
        Trees.exactRedline(
            StatuteIndents.runIn(Markdown.asTyped(old)),
            StatuteIndents.runIn(Markdown.asTyped(revised))));
  }

  @Test
  void aClauseMovedDownALevelMarksOnlyItsLabelAndIndent() {
    assertThat(
            marked(
                "(a) Billing.\n\n(b) Bills are monthly.",
                "(a) Billing.\n\n    (1) Bills are monthly."))
        .isEqualTo("(a) Billing.\n[-(b)-]{+    (1)+} Bills are monthly.\n");
  }

  @Test
  void aNewClauseDoesNotTakeTheLabelOfTheOneItDisplaces() {
    assertThat(
            marked(
                "(a) Pay in 10 days.\n(b) Keep records.",
                "(a) Read.\n(b) Pay in 20 days.\n(c) Keep records."))
        .isEqualTo(
            "{+(a) Read.+}\n"
                + "[-(a)-]{+(b)+} Pay in [-10-]{+20+} days.\n"
                + "[-(b)-]{+(c)+} Keep records.\n");
  }

  @Test
  void aSentenceBrokenIntoClausesKeepsItsWords() {
    assertThat(
            marked(
                "The Company shall read every meter and send every bill.",
                "The Company shall\n\n(a) read every meter and\n\n(b) send every bill."))
        .isEqualTo(
            "The Company shall{+¶+}\n"
                + "{+(a)+} read every meter and{+¶+}\n"
                + "{+(b)+} send every bill.\n");
  }

  @Test
  void noLabelOrBulletIsLost() {
    String text = "(a) (1) one\n\n(b) # two\n\n* three\n* (c) four";
    assertThat(marked(text, text)).isEqualTo("(a) (1) one\n(b)\ntwo\n• three\n    (c) four\n");
  }
}
