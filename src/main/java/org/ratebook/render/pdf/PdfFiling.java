package org.ratebook.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.document.Document;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.file.Attachment;
import org.ratebook.render.pdf.file.FileProperties;
import org.ratebook.render.pdf.file.PdfFile;
import org.ratebook.render.pdf.file.PdfSection;
import org.ratebook.render.pdf.paging.Anchors;
import org.ratebook.render.pdf.paging.PartLayout;
import org.ratebook.render.pdf.typeset.DeletionRemover;
import org.ratebook.render.pdf.typeset.InlineTypesetter;

/**
 * The documents of a filing, laid out and ready to be written singly or together. Several threads
 * may write from it at the same time.
 *
 * @param documents as they were given, but with the text of each page reference filled in
 */
public record PdfFiling(List<Document> documents, List<PdfSection> sections) {

  /** A citation's own length can move what it cites, but seldom more than once. */
  private static final int MOST_LAYOUTS = 8;

  /**
   * Divides documents into pages, and again those whose page references change, until none does.
   * Whatever cannot be printed or cited is reported as an error at its document's source, and the
   * result should then not be published.
   */
  public static PdfFiling layOut(List<Document> given, Problems problems) {
    return layOut(given, document -> layOut(document, problems), problems);
  }

  /** The same, for a caller that may have some of the documents' pages already. */
  public static PdfFiling layOut(
      List<Document> given, Function<Document, PdfSection> pager, Problems problems) {
    List<Document> documents = new ArrayList<>(given);
    List<PdfSection> sections = new ArrayList<>();
    documents.forEach(document -> sections.add(pager.apply(document)));
    PageReferences references = new PageReferences(documents, sections, problems);
    boolean settled = false;
    for (int layouts = 1; !settled && layouts <= MOST_LAYOUTS; layouts++) {
      settled = true;
      for (int i = 0; i < documents.size(); i++) {
        Document revised = references.filledIn(i);
        if (revised.equals(documents.get(i))) {
          continue;
        }
        if (layouts == MOST_LAYOUTS) {
          problems.error(
              documents.get(i).source(),
              "The page citations never settle: filling one in moves the passage that it cites.",
              "Add or remove a few words near the citation, or start the passage on a new page.");
        } else {
          documents.set(i, revised);
          sections.set(i, pager.apply(revised));
          settled = false;
        }
      }
    }
    return new PdfFiling(List.copyOf(documents), List.copyOf(sections));
  }

  /** One document's pages, which depend on that document alone. */
  public static PdfSection layOut(Document document, Problems problems) {
    List<Part> parts =
        document.parts().isEmpty()
            ? List.of(new Part(PageLayout.PLAIN, List.of()))
            : document.parts().stream().map(DeletionRemover::of).toList();
    InlineTypesetter inlines = InlineTypesetter.of(document.source(), parts, problems);
    List<PdfSection.PagedPart> paged =
        parts.stream()
            .map(part -> new PdfSection.PagedPart(part.title(), PartLayout.pages(part, inlines)))
            .toList();
    return new PdfSection(
        new FileProperties(document.title(), document.author(), document.date()),
        paged,
        Anchors.in(paged.stream().map(PdfSection.PagedPart::pages).toList()),
        Optional.empty());
  }

  /** With existing PDFs bound behind some of the documents, which are counted from 0. */
  public PdfFiling followedBy(Map<Integer, Attachment> attachments) {
    List<PdfSection> bound = new ArrayList<>(sections);
    attachments.forEach((index, pages) -> bound.set(index, sections.get(index).followedBy(pages)));
    return new PdfFiling(documents, List.copyOf(bound));
  }

  /** With a cover before the first document. It can neither cite nor be cited. */
  public PdfFiling behind(Document cover, Problems problems) {
    return new PdfFiling(
        Stream.concat(Stream.of(cover), documents.stream()).toList(),
        Stream.concat(Stream.of(layOut(cover, problems)), sections.stream()).toList());
  }

  /** One document as a file of its own, with a bookmark for each heading. */
  public byte[] document(int index) {
    PdfSection document = sections.get(index);
    return PdfFile.write(document.properties(), List.of(document), false);
  }

  /**
   * All the documents as one file, with a bookmark for each and its headings beneath that. The
   * author and date are those of the first document.
   *
   * @throws IllegalStateException if there are no documents, since a PDF must have a page
   */
  public byte[] whole(String title) {
    if (documents.isEmpty()) {
      throw new IllegalStateException("A PDF needs at least one document.");
    }
    FileProperties first = sections.get(0).properties();
    return PdfFile.write(new FileProperties(title, first.author(), first.date()), sections, true);
  }
}
