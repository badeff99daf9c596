package org.ratebook.render.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.render.docx.Samples.write;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle.Marking;
import org.ratebook.document.redline.RandomEdits;
import org.ratebook.document.redline.Redline;
import org.ratebook.io.text.PlainText;
import org.ratebook.template.markdown.Markdown;
import org.ratebook.testing.LibreOffice;

class DocxWriterTest {
  @Test
  void aLinkPrintsItsWords() {
    List<Inline> link = List.of(new Inline.Link("a.pdf", "The order"));
    WordFile file =
        new WordFile(write(List.of(Block.Paragraph.of(Block.Paragraph.Style.PLAIN, link))));
    assertThat(file.accepted()).isEqualTo("The order\n");
  }

  @Test
  void everyKindOfDocumentFollowsTheSchemaAndRepeatsItsBytes() {
    List<Supplier<byte[]>> kinds =
        List.of(
            Samples::testimony,
            Samples::wideTable,
            () -> Samples.sheet(Marking.REDLINE),
            () -> Samples.sheet(Marking.MARGIN_X),
            () -> write(List.of()));
    for (Supplier<byte[]> kind : kinds) {
      new WordFile(kind.get()).assertValid();
      assertThat(kind.get()).isEqualTo(kind.get());
    }
  }

  @Test
  void headingsListsAndFootnotesAreWordsOwn() {
    WordFile file =
        new WordFile(write(Markdown.asTyped("# Rates\n\n3. One[^a]\n4. Two\n\n[^a]: A note.")));
    assertThat(file.accepted()).isEqualTo("Rates\n3.\tOne^(A note.)\n4.\tTwo\n");
    assertThat(file.xml("document"))
        .contains("<w:pStyle w:val=\"Heading1\"/>", "<w:numPr>")
        .doesNotContain(">3.<", "A note");
  }

  @Test
  void textStaysText() {
    WordFile file = new WordFile(write(PlainText.read("</w:t> &amp; { PAGE } a\uFFFEb")));
    assertThat(file.accepted()).isEqualTo("</w:t> &amp; { PAGE } a\uFFFDb\n");
  }

  @Test
  void aWideTableTurnsItsPagesAndLosesNoFigure() {
    WordFile file = new WordFile(Samples.wideTable());
    assertThat(file.xml("document"))
        .containsSubsequence("\"portrait\"", "<w:tbl>", "\"landscape\"");
    assertThat(file.accepted().lines().filter("$1,234,567"::equals)).hasSize(30);
  }

  @Test
  void aChangedHeaderIsTracked() {
    WordFile file = new WordFile(Samples.sheet(Marking.REDLINE));
    assertThat(new Reading(file, "ins", false).of("header2")).isEqualTo("Original Sheet No. 216\n");
    assertThat(new Reading(file, "del", false).of("header2"))
        .isEqualTo("First Revised Sheet No. 216\n");
  }

  @Test
  void aStateSheetHasTheNewTextAndAnXForEachChange() {
    WordFile file = new WordFile(Samples.sheet(Marking.MARGIN_X));
    assertThat(file.rejected())
        .isEqualTo(file.accepted())
        .contains("X\nThe charge is $22,050", "X\n2.\tBills may be disputed.", "$900\nX\n")
        .doesNotContain("21,480", "X\nThis paragraph stays", "$1,200\nX");
  }

  @Test
  void libreOfficeNumbersPagesLinesAndOverflowSheets() throws IOException {
    RandomEdits edits = new RandomEdits(1);
    List<byte[]> printed =
        LibreOffice.convert(
            "docx",
            "pdf",
            List.of(
                Samples.testimony(),
                Samples.sheet(Marking.MARGIN_X),
                write(Redline.of(edits.old(), edits.revised()))));
    List<String> testimony = pagesOf(printed.get(0));
    assertThat(testimony.get(0)).contains("Page i").containsPattern("(?m)^I. Rates ?\\.+ ?2");
    for (int page = 1; page < testimony.size(); page++) {
      assertThat(testimony.get(page))
          .contains("Page " + page + " of " + (testimony.size() - 1))
          .containsPattern("(?m)^1 .*\\R2 ");
    }
    assertThat(testimony.get(2)).contains("I. Rates");
    List<String> sheet = pagesOf(printed.get(1));
    assertThat(sheet.get(0)).containsPattern("Sheet No. 216\\s");
    assertThat(sheet.get(1)).contains("Sheet No. 216A");
  }

  private static List<String> pagesOf(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      stripper.setPageEnd("\f");
      return List.of(stripper.getText(document).split("\f"));
    }
  }
}
