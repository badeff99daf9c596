package org.ratebook.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ratebook.render.pdf.Samples.heading;
import static org.ratebook.render.pdf.Samples.lines;
import static org.ratebook.render.pdf.Samples.note;
import static org.ratebook.render.pdf.Samples.paragraph;
import static org.ratebook.render.pdf.Samples.plain;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.PageLayout.Orientation;
import org.ratebook.document.PageLayout.Placement;
import org.ratebook.document.Part;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.Printout.Ink;

class PagesTest {

  /** Amounts of text that put whatever follows at each place near the foot of the first page. */
  static IntStream fillers() {
    return IntStream.rangeClosed(36, 45);
  }

  @ParameterizedTest
  @MethodSource("fillers")
  void aParagraphLeavesNoSingleLineAndAHeadingStaysWithIt(int filler) {
    Printout pdf = Printout.of(lines("f", filler), heading(1, "I.", "Title"), lines("a", 5));

    assertThat(pdf.pageOf("Title")).isEqualTo(pdf.pageOf("a1")).isEqualTo(pdf.pageOf("a2"));
    assertThat(pdf.pageOf("a4")).isEqualTo(pdf.pageOf("a5"));
  }

  @ParameterizedTest
  @MethodSource("fillers")
  void aSignatureBlockStaysWholeAndTakesSomeOfTheLetterWithIt(int filler) {
    Block signature = new Block.KeepTogether(List.of(lines("a", 2), lines("b", 2)));
    Printout pdf = Printout.of(lines("f", filler), paragraph("Thanks."), signature);

    assertThat(pdf.pageOf("Thanks.")).isEqualTo(pdf.pageOf("a1")).isEqualTo(pdf.pageOf("b2"));
  }

  @Test
  void aTallSignatureBlockTakesNoTextWithItIfThatWouldLeaveHalfAPageBlank() {
    Block signatures = new Block.KeepTogether(List.of(lines("s", 22)));
    Printout pdf =
        Printout.of(lines("f", 22), heading(1, "X.", "Conclusion"), lines("a", 3), signatures);

    assertThat(pdf.pageOf("a3")).isZero();
    assertThat(pdf.pageOf("s1")).isEqualTo(pdf.pageOf("s22")).isOne();
  }

  @Test
  void aGroupTooTallForAnyPageStartsWhereItIs() {
    Printout pdf = Printout.of(plain("before"), new Block.KeepTogether(List.of(lines("a", 60))));

    assertThat(pdf.pageOf("a1")).isZero();
    assertThat(pdf.pageOf("a60")).isOne();
  }

  @Test
  void eachPartCountsItsOwnPagesAndACoverIsNearTheMiddle() {
    PageLayout cover =
        new PageLayout(
            Orientation.PORTRAIT, Placement.MIDDLE, HeaderFooter.NONE, HeaderFooter.NONE);
    Printout pdf =
        Printout.of(
            Samples.document(
                "Exhibit",
                new Part(cover, List.of(plain("Cover"))),
                new Part(Samples.running("Head"), List.of(lines("a", 60)))));

    assertThat(pdf.text(0)).isEqualTo("Cover");
    assertThat(pdf.find("Cover").baseline()).isBetween(320f, 400f);
    assertThat(pdf.text(1)).startsWith("Head Page 1 of 2 a1 ").endsWith("not a filed document");
    assertThat(pdf.text(2)).startsWith("Head Page 2 of 2 ");
  }

  @Test
  void aLetterheadPushesDownOnlyTheFirstPage() {
    Printout pdf = Printout.of(withLetterhead(10));

    assertThat(pdf.find("a1").baseline()).isGreaterThan(pdf.find("head10").baseline() + 12);
    assertThat(pdf.pages().get(1).words().get(0).baseline()).isLessThan(90);
  }

  @Test
  void aHeaderThatLeavesNoRoomIsAnError() {
    Problems problems = new Problems();
    PdfFiling.layOut(List.of(withLetterhead(50)), problems);

    assertThat(problems.all())
        .singleElement()
        .asString()
        .startsWith("text/letter.md: The header and footer leave too little room on the page.");
  }

  @Test
  void aPageNumberInTheBodyIsAnError() {
    Problems problems = new Problems();
    PdfFiling.layOut(
        List.of(Samples.document(paragraph("Page ", Inline.PageField.PAGE_NUMBER))), problems);

    assertThat(problems.all())
        .singleElement()
        .asString()
        .contains("Move it to the header or the footer.");
  }

  @Test
  void pageBreaksMakeNoEmptyPage() {
    Block next = new Block.PageBreak();

    assertThat(Printout.of(next, plain("one"), next, next, plain("two"), next).pages())
        .extracting(Printout.Sheet::text)
        .containsExactly("one", "two");
  }

  @Test
  void aHeadingsNumberHangsBesideItsLines() {
    Printout pdf = Printout.of(heading(1, "III.", "First\nSecond"), plain("text"));

    assertThat(pdf.find("III.").left()).isCloseTo(108, within(0.1f));
    assertThat(pdf.find("First").left()).isEqualTo(pdf.find("Second").left()).isGreaterThan(130);
  }

  @Test
  void equalFootnotesAreNumberedApartAndSitAtTheFoot() {
    Printout pdf =
        Printout.of(paragraph("one", note("Id.")), paragraph("two", note("Id."), note("See")));

    assertThat(pdf.text(0)).isEqualTo("one 1 two 2,3 1 Id. 2 Id. 3 See");
    assertThat(pdf.find("See").baseline()).isBetween(710f, 720f);
  }

  @Test
  void aFootnoteLongerThanAPageContinuesInOrder() {
    Inline note = new Inline.Footnote(List.of(lines("n", 130)));
    Printout pdf = Printout.of(paragraph("marked", note), lines("a", 10));

    assertThat(pdf.pageOf("n1")).isZero();
    assertThat(pdf.words().stream().map(Ink::text).filter(word -> word.startsWith("n")))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 130).mapToObj(i -> "n" + i).toList());
  }

  private static Document withLetterhead(int height) {
    HeaderFooter letterhead = new HeaderFooter(List.of(lines("head", height)), List.of());
    PageLayout layout =
        new PageLayout(Orientation.PORTRAIT, Placement.TOP, letterhead, HeaderFooter.NONE);
    return Samples.document("Letter", new Part(layout, List.of(lines("a", 60))));
  }
}
