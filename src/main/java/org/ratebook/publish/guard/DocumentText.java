package org.ratebook.publish.guard;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Chart;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;

/** Collects every run of words in a document, wherever it stands. */
final class DocumentText extends DocumentRewriter {
  private final List<OutputText.Piece> pieces = new ArrayList<>();

  private DocumentText() {}

  static List<OutputText.Piece> of(Document document) {
    DocumentText text = new DocumentText();
    text.add(document.title());
    text.document(document);
    return text.pieces;
  }

  /** A chart's scale is left out, since it is round numbers that follow from the bars. */
  @Override
  protected Block block(Block block) {
    if (block instanceof Chart chart) {
      add(chart.inWords());
      add(chart.note());
    } else if (block instanceof SheetPage page) {
      add(page.bookmark());
    }
    return super.block(block);
  }

  /** Inserted and deleted words come here on their own, so they are not run into those beside. */
  @Override
  protected List<Inline> inlines(List<Inline> inlines) {
    StringBuilder words = new StringBuilder();
    for (Inline inline : inlines) {
      boolean apart =
          inline instanceof Inline.Marked
              || inline instanceof Inline.Footnote
              || inline instanceof Inline.PageReference;
      words.append(apart ? " " : Inline.plainText(List.of(inline)));
    }
    add(words.toString());
    return super.inlines(inlines);
  }

  private void add(String text) {
    if (!text.isBlank()) {
      pieces.add(new OutputText.Text("", text));
    }
  }
}
