package org.ratebook.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ratebook.render.pdf.Samples.lines;
import static org.ratebook.render.pdf.Samples.paragraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Anchor;
import org.ratebook.document.Inline.PageField;
import org.ratebook.document.Inline.PageReference;
import org.ratebook.document.Inline.PageReference.Form;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.Part;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.Printout.Ink;

/** Numbered lines and citations of them, checked against the numbers printed in the margin. */
class TestimonyTest {

  private static final float LEFT_MARGIN = 108;
  private static final LineStyle NUMBERED =
      new LineStyle(LineStyle.Spacing.DOUBLE, true, LineStyle.Marking.REDLINE);

  @Test
  void linesAreDoubleSpacedAndNumberedFromOneOnEachPage() {
    Printout pdf = Printout.of(testimony(lines("a", 60)));

    assertThat(pdf.find("a2").baseline() - pdf.find("a1").baseline()).isCloseTo(27.6f, within(.1f));
    assertThat(pdf.pages()).hasSize(3);
    for (Printout.Sheet page : pdf.pages()) {
      List<Ink> text = page.words().stream().filter(word -> word.text().startsWith("a")).toList();
      assertThat(text.stream().map(word -> lineOf(word, pdf)))
          .containsExactlyElementsOf(IntStream.rangeClosed(1, text.size()).boxed().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 21, 22, 23, 24})
  void aQuestionStaysWithTheStartOfItsAnswer(int filler) {
    Printout pdf =
        Printout.of(testimony(lines("f", filler), exchange(Inline.of("first\nsecond\nthird"))));

    assertThat(pdf.pageOf("Why?")).isEqualTo(pdf.pageOf("first"));
    assertThat(pdf.find("A.").baseline()).isEqualTo(pdf.find("first").baseline());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 17, 19, 21, 22, 23, 45, 250})
  void aLetterCitesThePagesAndLinesWhereAPassageIsPrintedAsTheTestimonyGrows(int filler) {
    List<Inline> answer = new ArrayList<>(List.of(new Anchor("start")));
    answer.addAll(Inline.of("opening " + Samples.SENTENCE.repeat(3) + " closing"));
    answer.add(new Anchor("end"));
    Document testimony = testimony(lines("f", filler), exchange(answer), lines("after", 3));
    Document letter =
        Samples.document(
            paragraph("at ", PageReference.of("start", "end", Form.PAGES)),
            paragraph("at ", PageReference.of("start", "end", Form.PAGES_AND_LINES)));
    Problems problems = new Problems();
    PdfFiling filing = PdfFiling.layOut(List.of(letter, testimony), problems);

    Printout cited = Printout.read(filing.document(1));
    int from = cited.pageOf("opening") + 1;
    int to = cited.pageOf("closing") + 1;
    String pages = from == to ? "" + from : from + "–" + to;
    String lines =
        "%d:%d–%s%d"
            .formatted(
                from,
                lineOf(cited.find("opening"), cited),
                from == to ? "" : to + ":",
                lineOf(cited.find("closing"), cited));
    assertThat(problems.all()).isEmpty();
    assertThat(Printout.read(filing.document(0)).text(0)).isEqualTo("at " + pages + " at " + lines);
    assertThat(filing.documents().get(0).parts().get(0).blocks())
        .map(block -> Inline.plainText(((Block.Paragraph) block).content()))
        .containsExactly("at " + pages, "at " + lines);
  }

  @Test
  void contentsGiveThePageOfEachHeadingThoughTheyPushItDown() {
    List<Block.Contents.Entry> entries = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      String name = "h" + i;
      PageReference page = PageReference.of(name, name, Form.PAGES);
      entries.add(new Block.Contents.Entry(1, "", Inline.of("entry" + i), page));
      blocks.add(
          new Block.Heading(
              1, "", Alignment.LEFT, List.of(new Anchor(name), Inline.Text.of(name))));
      blocks.add(lines("f", 5));
    }
    blocks.add(0, new Block.Contents(entries));
    Printout pdf = Printout.of(Samples.document(blocks));

    for (int i = 0; i < entries.size(); i++) {
      assertThat(pdf.text(0) + " " + pdf.text(1) + " ")
          .containsPattern("entry%d[ .]+%d ".formatted(i, pdf.pageOf("h" + i) + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyWordComesBackFromNumberedPages(int seed) {
    RandomDocument source = new RandomDocument(seed);
    Block[] blocks = source.document.parts().get(0).blocks().toArray(Block[]::new);
    Set<String> lost = new TreeSet<>(source.words);
    Printout.of(testimony(blocks)).words().forEach(word -> lost.remove(word.text()));

    assertThat(lost).isEmpty();
  }

  @Test
  void aCitationOfAMissingOrRepeatedAnchorIsAnError() {
    Document holder = Samples.document(paragraph("text", new Anchor("twice")));
    Document letter =
        Samples.document(
            paragraph("at ", PageReference.of("absent", "absent", Form.PAGES)),
            paragraph("at ", PageReference.of("twice", "twice", Form.PAGES)));
    Problems problems = new Problems();
    PdfFiling.layOut(List.of(letter, holder, holder), problems);

    assertThat(problems.all())
        .map(Object::toString)
        .satisfiesExactlyInAnyOrder(
            error -> assertThat(error).contains("\"absent\", which is on no page"),
            error -> assertThat(error).contains("\"twice\", which is in more than one document"));
  }

  @Test
  void pagesCanBeNumberedInRomanOrLetteredAsOverflowSheets() {
    Block head =
        paragraph(
            "", PageField.ROMAN_PAGE_NUMBER, Inline.Text.of(" 216"), PageField.OVERFLOW_LETTER);
    HeaderFooter furniture = new HeaderFooter(List.of(head), List.of());
    PageLayout layout =
        new PageLayout(
            PageLayout.Orientation.PORTRAIT, PageLayout.Placement.TOP, furniture, furniture);
    Printout pdf =
        Printout.of(Samples.document("Sheet", new Part(layout, List.of(lines("a", 160)))));

    assertThat(pdf.pages())
        .map(page -> page.text().replaceAll(" a\\d+", ""))
        .containsExactly("i 216", "ii 216A", "iii 216B", "iv 216C");
  }

  private static int lineOf(Ink word, Printout pdf) {
    return pdf.pages().get(word.page()).words().stream()
        .filter(ink -> ink.right() < LEFT_MARGIN && Math.abs(ink.baseline() - word.baseline()) < 1)
        .map(ink -> Integer.parseInt(ink.text()))
        .findFirst()
        .orElseThrow();
  }

  private static Block exchange(List<Inline> answer) {
    return new Block.ItemList(
        List.of(
            new Item(
                Inline.of("Q."), List.of(Block.Paragraph.of(Style.QUESTION, Inline.of("Why?")))),
            new Item(Inline.of("A."), List.of(Block.Paragraph.of(Style.ANSWER, answer)))));
  }

  private static Document testimony(Block... blocks) {
    PageLayout layout =
        new PageLayout(
            PageLayout.Orientation.PORTRAIT,
            PageLayout.Placement.TOP,
            NUMBERED,
            HeaderFooter.NONE,
            HeaderFooter.NONE);
    return Samples.document("Testimony", new Part(layout, List.of(blocks)));
  }
}
