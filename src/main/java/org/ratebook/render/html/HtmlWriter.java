package org.ratebook.render.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.Part;
import org.ratebook.document.redline.TrackedChanges;

/**
 * Writes a web page. Its {@code <main>} holds the document's text and no other: bullets, footnote
 * numbers and pilcrows are drawn by the style sheet. So the text without the {@code <del>} elements
 * is the new version, and without the {@code <ins>} elements the old.
 */
public final class HtmlWriter {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <header>
      %3$s</header>
      <main>
      %4$s</main>
      <footer>
      %5$s</footer>
      </body>
      </html>
      """;

  private static final String LEGEND =
      """
      <p class="legend">Deletions are <span class="deleted">struck through</span> and additions are \
      <span class="inserted">underlined</span>. A bar stands beside each passage that changed.</p>
      """;

  private HtmlWriter() {}

  /** The page as UTF-8. Headers and footers stand once each, above and below the text. */
  public static byte[] write(Document document) {
    boolean marked = document.parts().stream().anyMatch(TrackedChanges::anyIn);
    String name = "<p class=\"name\">" + Html.escaped(document.title()) + "</p>\n";
    return page(document, document.title(), name + (marked ? LEGEND : ""), PageKind.PROOF);
  }

  /** A page for the public, on a screen of any size. It loads nothing and runs nothing. */
  public static byte[] writePosting(Document document) {
    return page(document, document.author() + ": " + document.title(), "", PageKind.POSTING);
  }

  private static byte[] page(Document document, String title, String opening, PageKind kind) {
    List<Block> text = new ArrayList<>();
    for (Part part : document.parts()) {
      if (!text.isEmpty()) {
        text.add(new Block.PageBreak());
      }
      text.addAll(part.blocks());
    }
    return PAGE.formatted(
            Html.escaped(title),
            kind.styleSheet(),
            opening + headerFooter(document, HeaderFooter::header, "header", kind),
            BlockMarkup.of(text, "note", kind),
            headerFooter(document, HeaderFooter::footer, "footer", kind))
        .getBytes(UTF_8);
  }

  private static String headerFooter(
      Document document, Function<HeaderFooter, List<Block>> edge, String name, PageKind kind) {
    Set<List<Block>> distinct = new LinkedHashSet<>();
    for (Part part : document.parts()) {
      distinct.add(edge.apply(part.layout().firstPage()));
      distinct.add(edge.apply(part.layout().otherPages()));
    }
    return BlockMarkup.of(distinct.stream().flatMap(List::stream).toList(), name + "-note", kind);
  }
}
