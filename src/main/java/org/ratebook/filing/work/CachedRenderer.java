package org.ratebook.filing.work;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.render.xlsx.WorkbookWriter;

/** The writers of pages and files, which are spared whatever an earlier build has made. */
public record CachedRenderer(BuildCache memory) {
  public PdfFiling layOut(List<Document> documents, Problems problems) {
    return PdfFiling.layOut(
        documents,
        document ->
            memory.recall(
                "pages",
                identify(document),
                problems,
                found -> PdfFiling.Paged.of(document, found)),
        problems);
  }

  /** One of the documents, which must have no attachment behind it. */
  public byte[] pdf(PdfFiling pages, int index) {
    return memory.recall(
        "pdf", identify(pages.documents().get(index)), () -> pages.document(index));
  }

  public byte[] docx(Document document) {
    return memory.recall("docx", identify(document), () -> DocxWriter.write(document));
  }

  public byte[] workbook(Calculation calculation, WorkbookCover cover) {
    return memory.recall(
        "xlsx", List.of(calculation, cover), () -> WorkbookWriter.write(calculation, cover));
  }

  /** One footnote cited twice is equal to two that say the same, but does not print the same. */
  private List<?> identify(Document document) {
    if (!memory.keeps()) {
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
