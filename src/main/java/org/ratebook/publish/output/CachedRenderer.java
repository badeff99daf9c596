package org.ratebook.publish.output;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.render.xlsx.WorkbookWriter;

/**
 * Lays out pages and writes PDF, Word and Excel files, reusing what an earlier build made.
 *
 * @param typesets whether PDF and Word files are made. Nothing more can go wrong once their pages
 *     are laid out, so a check takes one byte in place of each: it would take thousands of pages of
 *     type to near eTariff's limit on size
 */
public record CachedRenderer(BuildCache cache, boolean typesets) {
  public static final CachedRenderer FOR_CHECK = new CachedRenderer(BuildCache.NONE, false);

  public PdfFiling layOut(List<Document> documents, Problems problems) {
    return PdfFiling.layOut(
        documents,
        document ->
            cache.recall(
                "pages", identify(document), problems, found -> PdfFiling.layOut(document, found)),
        problems);
  }

  /** One of the documents, which must have no attachment behind it. */
  public byte[] pdf(PdfFiling pages, int index) {
    return typeset("pdf", pages.documents().get(index), () -> pages.document(index));
  }

  /** All the documents in one file. */
  public byte[] wholePdf(PdfFiling pages, String title) {
    return typesets ? pages.whole(title) : new byte[1];
  }

  public byte[] docx(Document document) {
    return typeset("docx", document, () -> DocxWriter.write(document));
  }

  private byte[] typeset(String format, Document document, Supplier<byte[]> writer) {
    return typesets ? cache.recall(format, identify(document), writer) : new byte[1];
  }

  public byte[] workbook(Calculation calculation, WorkbookCover cover) {
    return cache.recall(
        "xlsx", List.of(calculation, cover), () -> WorkbookWriter.write(calculation, cover));
  }

  /** One footnote cited twice is equal to two that say the same, but does not print the same. */
  private List<?> identify(Document document) {
    if (!cache.keeps()) {
      return List.of();
    }
    IdentityHashMap<Inline, Integer> numbers = new IdentityHashMap<>();
    List<Integer> markers = new ArrayList<>();
    DocumentRewriter.replacing(
            inline -> {
              if (inline instanceof Inline.Footnote) {
                markers.add(numbers.computeIfAbsent(inline, first -> markers.size()));
              }
              return inline;
            })
        .document(document);
    return List.of(document, markers);
  }
}
