package org.ratebook.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.render.pdf.Samples.note;
import static org.ratebook.render.pdf.Samples.paragraph;
import static org.ratebook.render.pdf.Samples.plain;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle;
import org.ratebook.document.LineStyle.Marking;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.document.redline.RandomEdits;
import org.ratebook.document.redline.Redline;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.Printout.Ink;

/** Marked documents, as PDFBox reads and paints them. */
class MarksTest {

  private static final int SEEDS = 40;
  private static final int DOTS_PER_POINT = 4;
  private static final float RIGHT_MARGIN = 540;

  @Test
  void deletionsAreStruckAndAdditionsUnderlinedBesideABarWithoutColour() throws IOException {
    List<Block> marked =
        Redline.of(
            List.of(plain("same"), plain("sums once was owner now"), table("erase")),
            List.of(plain("same"), plain("sums once was user now"), table("renew")));
    byte[] bytes = PdfFiling.layOut(List.of(Samples.document(marked)), new Problems()).document(0);
    Printout pdf = Printout.read(bytes);
    BufferedImage page;
    try (PDDocument loaded = Loader.loadPDF(bytes)) {
      page = new PDFRenderer(loaded).renderImage(0, DOTS_PER_POINT, ImageType.GRAY);
    }

    assertThat(pdf.words())
        .filteredOn(word -> isCrossed(page, word, -0.4f, -0.15f))
        .map(Ink::text)
        .containsExactly("owner", "erase");
    assertThat(pdf.words())
        .filteredOn(word -> isCrossed(page, word, 0.05f, 0.25f))
        .map(Ink::text)
        .containsExactly("user", "renew");
    assertThat(Stream.of("same", "owner", "renew", "nurses"))
        .filteredOn(word -> hasBar(page, pdf.find(word)))
        .containsExactly("owner", "renew");
  }

  @ParameterizedTest
  @EnumSource(names = {"INSERTED", "DELETED"})
  void everyWordOfANewOrCancelledTextComesBack(Change change) {
    RandomDocument source = new RandomDocument(4);
    Block marked = new Block.Marked(change, source.document.parts().get(0).blocks());
    Set<String> lost = new TreeSet<>(source.words);
    Printout.of(marked).words().forEach(word -> lost.remove(word.text()));

    assertThat(lost).isEmpty();
  }

  @Test
  void aRedlineHoldsEveryCharacterOfBothVersions() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomEdits edits = new RandomEdits(seed);
      List<Block> marked = Redline.of(edits.old(), edits.revised());
      Map<Integer, Long> printed =
          tally(printed(marked, Marking.REDLINE).words().stream().map(Ink::text));

      for (var wanted : tally(texts(marked)).entrySet()) {
        assertThat(printed.getOrDefault(wanted.getKey(), 0L))
            .as("seed %d, %c", seed, wanted.getKey())
            .isGreaterThanOrEqualTo(wanted.getValue());
      }
    }
  }

  @Test
  void aSheetWithAnXInTheMarginReadsAsTheNewVersion() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomEdits edits = new RandomEdits(seed);
      List<Block> marked = Redline.of(edits.old(), edits.revised());
      List<Ink> words = printed(marked, Marking.MARGIN_X).words();
      List<Ink> clean = printed(edits.revised(), Marking.REDLINE).words();

      assertThat(words.stream().map(Ink::text).filter(word -> !word.equals("X")))
          .as("seed %d", seed)
          .containsExactlyElementsOf(clean.stream().map(Ink::text).toList());
      assertThat(words.stream().anyMatch(word -> word.text().equals("X")))
          .as("seed %d", seed)
          .isEqualTo(TrackedChanges.anyIn(marked));
    }
  }

  @Test
  void anXStandsBesideEachLineThatGainedOrLostWords() {
    Printout pdf =
        printed(
            Redline.of(
                List.of(plain("one stays\ntwo costs $5\nthree stays\nfour loses this word")),
                List.of(plain("one stays\ntwo costs $6\nthree stays\nfour loses word"))),
            Marking.MARGIN_X);

    assertThat(pdf.words())
        .filteredOn(word -> word.left() > RIGHT_MARGIN)
        .map(Ink::baseline)
        .containsExactly(pdf.find("two").baseline(), pdf.find("four").baseline());
  }

  @Test
  void aDeletedFootnoteKeepsItsOldNumberAndTheRestTakeTheirNewOnes() {
    Inline deleted = new Inline.Marked(Change.DELETED, List.of(note("Gone")));
    Printout pdf = Printout.of(paragraph("one", deleted), paragraph("two", note("Stays")));

    assertThat(pdf.text(0)).isEqualTo("one 1 two 1 1 Gone 1 Stays");
  }

  /** Whether an unbroken line runs along a word, between two depths below its baseline in ems. */
  private static boolean isCrossed(BufferedImage page, Ink word, float from, float to) {
    return dots(word.baseline() + from * word.size(), word.baseline() + to * word.size())
        .anyMatch(y -> dots(word.left() + 1, word.right() - 1).allMatch(x -> isDark(page, x, y)));
  }

  private static boolean hasBar(BufferedImage page, Ink word) {
    int y = Math.round((word.baseline() - 3) * DOTS_PER_POINT);
    return IntStream.concat(dots(0, 105), dots(RIGHT_MARGIN + 3, 611))
        .anyMatch(x -> isDark(page, x, y));
  }

  private static IntStream dots(float from, float to) {
    return IntStream.range(Math.round(from * DOTS_PER_POINT), Math.round(to * DOTS_PER_POINT));
  }

  private static boolean isDark(BufferedImage page, int x, int y) {
    return page.getRaster().getSample(x, y, 0) < 128;
  }

  private static Block table(String word) {
    return new Table(
        List.of(),
        List.of(Table.Column.LABEL, Table.Column.TEXT),
        List.of(),
        List.of(
            Samples.row(Table.Row.Kind.PLAIN, "sums are due once per season", word),
            Samples.row(Table.Row.Kind.PLAIN, "nurses", "none")),
        List.of());
  }

  private static Stream<String> texts(List<Block> blocks) {
    List<String> texts = new ArrayList<>();
    DocumentRewriter.replacing(
            inline -> {
              if (inline instanceof Inline.Text text) {
                texts.add(text.text().replaceAll("\\h", ""));
              }
              return inline;
            })
        .blocks(blocks);
    return texts.stream();
  }

  private static Map<Integer, Long> tally(Stream<String> texts) {
    return texts
        .flatMapToInt(String::codePoints)
        .boxed()
        .collect(Collectors.groupingBy(character -> character, Collectors.counting()));
  }

  private static Printout printed(List<Block> blocks, Marking marking) {
    LineStyle lines = new LineStyle(LineStyle.Spacing.SINGLE, false, marking);
    PageLayout layout =
        new PageLayout(
            PageLayout.Orientation.PORTRAIT,
            PageLayout.Placement.TOP,
            lines,
            HeaderFooter.NONE,
            HeaderFooter.NONE);
    return Printout.of(Samples.document("Tariff", new Part(layout, blocks)));
  }
}
