package org.ratebook.publish.documents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Document;
import org.ratebook.document.Part;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.render.pdf.PdfFiling;
import org.ratebook.render.pdf.file.Attachment;

/** The existing PDFs of a filing, by the index of the document that is their cover. */
record Attachments(Map<Integer, Attachment> byDocument) {
  static Attachments read(Filing filing, Problems problems) {
    Map<Integer, Attachment> found = new HashMap<>();
    List<DocumentEntry> entries = filing.documents();
    for (int i = 0; i < entries.size(); i++) {
      int index = i;
      Place asked = entries.get(i).place();
      entries
          .get(i)
          .attachment()
          .flatMap(path -> problems.attempt(() -> filing.sources().require(path, asked)))
          .flatMap(file -> problems.attempt(() -> Attachment.of(file.bytes(), file.place())))
          .ifPresent(attachment -> found.put(index, attachment));
    }
    return new Attachments(found);
  }

  /** With lines printed above each page, which are asked for by the index of its document. */
  Attachments stamped(IntFunction<List<String>> lines) {
    Map<Integer, Attachment> stamped = new HashMap<>();
    byDocument.forEach((index, pages) -> stamped.put(index, pages.under(lines.apply(index))));
    return new Attachments(stamped);
  }

  /** Lays the documents out. One with an attachment and no text is left with only its cover. */
  PdfFiling layOut(List<Document> documents, CachedRenderer renderer, Problems problems) {
    List<Document> covers = new ArrayList<>(documents);
    for (int index : byDocument.keySet()) {
      Document document = documents.get(index);
      List<Part> parts =
          document.parts().stream().filter(part -> !part.blocks().isEmpty()).toList();
      covers.set(index, document.withParts(parts));
    }
    return renderer.layOut(covers, problems).followedBy(byDocument);
  }
}
