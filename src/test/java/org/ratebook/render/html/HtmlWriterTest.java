package org.ratebook.render.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.redline.RandomEdits;
import org.ratebook.document.redline.Redline;
import org.ratebook.io.text.PlainText;
import org.ratebook.problem.Place;
import org.ratebook.template.markdown.Markdown;

class HtmlWriterTest {
  private static String page(List<Block> blocks) {
    Document document =
        new Document(
            "<Title>",
            "Author",
            LocalDate.of(2019, 3, 1),
            Place.of("a.md"),
            List.of(new Part(PageLayout.PLAIN, blocks)));
    return new String(HtmlWriter.write(document), UTF_8);
  }

  @Test
  void acceptingGivesTheNewTextAndRejectingTheOld() {
    for (int seed = 0; seed < 300; seed++) {
      RandomEdits edits = new RandomEdits(seed);
      String marked = page(Redline.of(edits.old(), edits.revised()));
      assertThat(HtmlText.accepted(marked)).isEqualTo(HtmlText.accepted(page(edits.revised())));
      assertThat(HtmlText.rejected(marked)).isEqualTo(HtmlText.rejected(page(edits.old())));
    }
  }

  @Test
  void mainHoldsEveryWordApartAndNothingElse() {
    String page =
        page(
            Markdown.asTyped(
                "# A\n\n* b[^1]\n* c<br>d\n\n(e) f\n\n---\n\n|g|h|\n|-|-|\n|i|j|\n\n[^1]: k"));
    assertThat(HtmlText.accepted(page)).isEqualTo("A b c d (e) f g h i j k");
  }

  @Test
  void textStaysTextAndThePageNeedsNoOtherFile() {
    String page = page(PlainText.read("<script src=x></script> &amp; </main>"));
    assertThat(HtmlText.accepted(page)).isEqualTo("<script src=x></script> &amp; </main>");
    assertThat(page).contains("&lt;Title&gt;").doesNotContain("<script", "<link", "url(");
  }
}
