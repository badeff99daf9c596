package org.ratebook.render.pdf.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.render.pdf.paging.Anchors;
import org.ratebook.render.pdf.paging.Page;

/** One document of a file: its pages, where its anchors fell, and what is bound behind it. */
public record PdfSection(
    FileProperties properties,
    List<PagedPart> parts,
    Map<String, Anchors.Point> anchors,
    Optional<Attachment> attachment) {
  public record PagedPart(Optional<String> title, List<Page> pages) {}

  public PdfSection followedBy(Attachment pages) {
    return new PdfSection(properties, parts, anchors, Optional.of(pages));
  }

  List<Page> pages() {
    return parts.stream().flatMap(part -> part.pages().stream()).toList();
  }
}
