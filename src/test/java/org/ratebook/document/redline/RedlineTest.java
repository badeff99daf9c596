package org.ratebook.document.redline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.template.markdown.Markdown;

class RedlineTest {
  private static String marked(String old, String revised) {
    return Trees.sketch(Trees.exactRedline(Markdown.asTyped(old), Markdown.asTyped(revised)))
        .strip();
  }

  private static List<Block> paragraph(Inline... content) {
    return List.of(Block.Paragraph.of(Block.Paragraph.Style.PLAIN, List.of(content)));
  }

  @Test
  void acceptingGivesTheNewTreeAndRejectingTheOld() {
    for (int seed = 0; seed < 1000; seed++) {
      RandomEdits edits = new RandomEdits(seed);
      List<Block> marked = Trees.exactRedline(edits.old(), edits.revised());
      assertThat(TrackedChanges.anyIn(marked))
          .isEqualTo(!Trees.spelledOut(edits.old()).equals(Trees.spelledOut(edits.revised())));
    }
  }

  @Test
  void unrelatedDocumentsAreComparedExactlyToo() {
    for (int seed = 0; seed < 200; seed++) {
      Trees.exactRedline(new RandomEdits(seed).old(), new RandomEdits(seed + 1).old());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $21,480            | $21,490
          $1.5 million       | $1.5 billion
          10.5%              | 10.6%
          (1,234)            | 1,234
          ($1,234.50)        | ($1,234.75)
          -5                 | 5
          March 1, 2019      | March 1, 2020
          Oct. 3, 2008       | Nov. 3, 2008
          3/1/2019           | 4/1/2019
          § 35.13(b)(2)      | § 35.13(b)(3)
          18 CFR 35.10       | 18 CFR 35.11
          16 U.S.C. § 824d   | 16 U.S.C. § 824e
          ER19-404-000       | ER19-404-001
          207.75.g           | 207.58.g
          """)
  void aFigureDateOrCitationIsReplacedWhole(String old, String revised) {
    assertThat(marked("See " + old + ", above.", "See " + revised + ", above."))
        .isEqualTo("See [-" + old + "-]{+" + revised + "+}, above.");
  }

  @Test
  void aFigureIsOneTokenAcrossEmphasis() {
    assertThat(marked("It is <b>$21</b>,480 now.", "It is <b>$21</b>,490 now."))
        .isEqualTo("It is [-$21,480-]{+$21,490+} now.");
  }

  @Test
  void changesOfEmphasisSpaceAndLevelAreMarked() {
    assertThat(marked("It is due.", "It *is* due.")).isEqualTo("It [-is-]{+is+} due.");
    assertThat(marked("Pay. Now.", "Pay.  Now.")).isEqualTo("Pay.[- -]{+  +}Now.");
    assertThat(marked("# Rates", "## Rates")).isEqualTo("[-Rates-]\n{+Rates+}");
  }

  @Test
  void aRewrittenSentenceIsOneStrikeAndOneInsertion() {
    assertThat(
            marked(
                "Bills are monthly. Payment of the invoice is due at the office of the Company"
                    + " within ten days. Interest accrues on late amounts.",
                "Bills are monthly. Wire transfers of the balance must reach the bank of the seller"
                    + " before noon. Interest accrues on late amounts."))
        .isEqualTo(
            "Bills are monthly. [-Payment of the invoice is due at the office of the Company within"
                + " ten days-]{+Wire transfers of the balance must reach the bank of the seller"
                + " before noon+}. Interest accrues on late amounts.");
  }

  @Test
  void figuresThatChangeSideBySideStayApart() {
    assertThat(marked("Pay $21,480 or $24,310 or $5.", "Pay $22,050 or $24,960 or $6."))
        .isEqualTo("Pay [-$21,480-]{+$22,050+} or [-$24,310-]{+$24,960+} or [-$5-]{+$6+}.");
  }

  @Test
  void aRewrittenSentenceDoesNotSwallowTheOneBefore() {
    assertThat(
            marked(
                "It is $5 from March 1, 2019. Payment of the invoice is due at the office.",
                "It is $6 from April 1, 2019. Wire transfers of the balance must reach the bank."))
        .startsWith("It is [-$5-]{+$6+} from [-March 1, 2019-]{+April 1, 2019+}. [-Payment of");
  }

  @Test
  void aNewSentenceIsMarkedFromItsFirstWord() {
    assertThat(marked("Pay. The rate is low.", "Pay. The fee is due. The rate is low."))
        .isEqualTo("Pay. {+The fee is due. +}The rate is low.");
  }

  @Test
  void splittingOrJoiningParagraphsMarksOnlyTheBreak() {
    String one = "Bills are sent monthly. Payment is due in ten days. Interest accrues.";
    String three = one.replace(". ", ".\n\n");
    assertThat(marked(one, three))
        .isEqualTo(
            "Bills are sent monthly.[- -]{+¶+}\nPayment is due in ten days.[- -]{+¶+}\n"
                + "Interest accrues.");
    assertThat(marked(three, one.replace("ten", "six")))
        .isEqualTo(
            "Bills are sent monthly.[-¶-]\n{+ +}Payment is due in [-ten-]{+six+} days.[-¶-]\n"
                + "{+ +}Interest accrues.");
  }

  @Test
  void aMovedParagraphIsStruckAndInsertedWholeAmongNeighboursLikeIt() {
    assertThat(
            marked(
                "The fee is one.\n\nThe fee is two.\n\nThe fee is three.\n\nThe fee is four.",
                "The fee is two.\n\nThe fee is three.\n\nThe fee is one.\n\nThe fee is five."))
        .isEqualTo(
            """
            [-The fee is one.-]
            The fee is two.
            The fee is three.
            {+The fee is one.+}
            The fee is [-four-]{+five+}.\
            """);
  }

  @Test
  void relabelledItemsMarkOnlyTheirLabelsAtEveryDepth() {
    assertThat(
            marked(
                "(a) Billing:\n    (1) monthly;\n    (2) in arrears.\n(b) Notice.",
                "(a) Scope.\n"
                    + "(b) Billing:\n"
                    + "    (1) by mail;\n"
                    + "    (2) monthly;\n"
                    + "    (3) in arrears.\n"
                    + "(c) Notice."))
        .isEqualTo(
            """
            {+(a) Scope.+}
            [-(a)-]{+(b)+} Billing:
            {+(1) by mail;+}
            [-(1)-]{+(2)+} monthly;
            [-(2)-]{+(3)+} in arrears.
            [-(b)-]{+(c)+} Notice.\
            """);
  }

  @Test
  void aParagraphPutIntoAListLeavesTheItemsAlone() {
    assertThat(marked("(a) One.\n\n(b) Two.", "(a) One.\n\nA remark.\n\n(b) Two."))
        .isEqualTo("(a) One.\n{+A remark.+}\n(b) Two.");
  }

  @Test
  void footnotesAreComparedInside() {
    assertThat(
            marked(
                "Rates rise.[^a]\n\n[^a]: By 3% a year.",
                "Rates rise.[^n][^a]\n\n[^n]: See below.\n\n[^a]: By 4% a year."))
        .isEqualTo("Rates rise.{+^(See below.)+}^(By [-3%-]{+4%+} a year.)");
  }

  @Test
  void headersAndFootersAreCompared() {
    Part marked = Redline.of(part("Version 1.0.0", "Issued"), part("Version 2.0.0", "Issued"));
    assertThat(Trees.sketch(marked.layout().otherPages()))
        .isEqualTo("Version [-1.0.0-]{+2.0.0+}\nIssued\n");
    assertThat(ChangeResolver.REJECTION.part(marked)).isEqualTo(part("Version 1.0.0", "Issued"));
    assertThat(TrackedChanges.anyIn(Redline.of(part("A", "Issued"), part("A", "Filed")))).isTrue();
  }

  private static Part part(String header, String footer) {
    var furniture = new PageLayout.HeaderFooter(Markdown.asTyped(header), Markdown.asTyped(footer));
    return new Part(
        new PageLayout(
            PageLayout.Orientation.PORTRAIT, PageLayout.Placement.TOP, furniture, furniture),
        List.of());
  }

  @Test
  void anchorsCauseNoMarksAndAppearOnce() {
    Inline anchor = new Inline.Anchor("a");
    List<Block> old = paragraph(anchor, Inline.Text.of("It is $21,480."));
    List<Block> moved = paragraph(Inline.Text.of("It is $21"), anchor, Inline.Text.of(",480."));
    assertThat(Redline.of(old, moved)).isEqualTo(moved);
    List<Block> other = paragraph(Inline.Text.of("Nothing alike"), anchor);
    assertThat(Trees.spelledOut(Redline.of(old, other))).containsOnlyOnce("Anchor");
    assertThat(ChangeResolver.ACCEPTANCE.blocks(Redline.of(old, other))).isEqualTo(other);
  }

  @Test
  void renumberedLinesDoNotDerailATable() {
    String head = "|Line|Item|Reference|\n|-|-|-|\n";
    assertThat(
            marked(
                head + "|1|Gross plant|207.75.g|\n|2|Land|207.60.g|\n|3|Net plant|Line 1 - Line 2|",
                head
                    + "|1|Meters|207.70.g|\n|2|Gross plant|207.75.g|\n|3|Reserve|219.26.c|\n"
                    + "|4|Net plant|Line 2 - Line 3|"))
        .isEqualTo(
            """
            Line|Item|Reference
            {+1|Meters|207.70.g+}
            [-1-]{+2+}|Gross plant|207.75.g
            [-2|Land|207.60.g-]
            {+3|Reserve|219.26.c+}
            [-3-]{+4+}|Net plant|Line [-1-]{+2+} - Line [-2-]{+3+}\
            """);
  }

  @Test
  void columnsAreAddedAndRemovedWithoutMarkingTheOthers() {
    Table table =
        (Table)
            Trees.exactRedline(
                    Markdown.asTyped("|Class|2017|2018|\n|-|-|-|\n|Primary|1|2|\n|Other|3|4|"),
                    Markdown.asTyped("|Class|2018|2019|\n|-|-|-|\n|Primary|2|5|\n|Other|9|6|"))
                .get(0);
    assertThat(table.columnChanges())
        .containsExactly(Change.KEPT, Change.DELETED, Change.KEPT, Change.INSERTED);
    assertThat(Trees.sketch(table.body())).isEqualTo("Primary|1|2|5\nOther|3|[-4-]{+9+}|6\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\n\n"})
  void everyScatteredChangeInALongTextIsFoundAndNoOther(String between) {
    Random random = new Random(35);
    List<String> old = new ArrayList<>();
    List<String> revised = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      String start = random.ints(12, 0, 40).mapToObj(n -> "w" + n).collect(joining(" "));
      old.add(start + " Seller pays Buyer.");
      revised.add(start + " Buyer pays Buyer.");
    }
    revised.addAll(100, Collections.nCopies(60, "Reserved for later use."));
    String marked = marked(String.join(between, old), String.join(between, revised));
    assertThat(marked.split("\\[-Seller-]\\{\\+Buyer\\+}", -1).length).isEqualTo(601);
    assertThat(marked.split("\\{\\+", -1).length).isEqualTo(602);
  }

  @Test
  void longTextsWithNothingToHoldOnToAreStillExact() {
    Random random = new Random(10);
    for (String between : List.of(" ", "\n\n")) {
      Supplier<String> text =
          () -> random.ints(3000, 0, 2).mapToObj(n -> "w" + n).collect(joining(between));
      marked(text.get(), text.get());
    }
  }
}
