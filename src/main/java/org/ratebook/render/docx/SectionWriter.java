package org.ratebook.render.docx;

import static org.ratebook.render.docx.WordStyle.twips;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ratebook.document.PageLayout;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.layout.SheetGrid;
import org.ratebook.render.ooxml.OfficeFile;
import org.ratebook.render.ooxml.Xml;

/** Writes sections into the body, and their headers and footers as parts of the file. */
final class SectionWriter {
  private static final int LINE_NUMBER_GAP = 360;

  private final OfficeFile file;
  private final Xml body;
  private final AnnotationIds annotations;

  /** A section that names no header inherits the one before, so it needs a blank one instead. */
  private final Set<String> inheritable = new HashSet<>();

  SectionWriter(OfficeFile file, Xml body, AnnotationIds annotations) {
    this.file = file;
    this.body = body;
    this.annotations = annotations;
  }

  /** The properties of the file's last section follow its last paragraph; others stand in it. */
  void writePart(
      List<WordSection> sections, PageNumbers pages, boolean restartsFootnotes, boolean endsFile) {
    WordBlockWriter writer = new WordBlockWriter(body, annotations, pages);
    for (int i = 0; i < sections.size(); i++) {
      WordSection section = sections.get(i);
      boolean opensPart = i == 0;
      boolean endsPart = i == sections.size() - 1;
      Runnable properties =
          () -> properties(section, pages, opensPart, opensPart && restartsFootnotes);
      int last = section.body().size() - 1;
      writer.write(section.body().subList(0, last));
      writer.open(
          (WordBlock.Paragraph) section.body().get(last),
          endsPart && endsFile ? () -> {} : properties);
      if (endsPart) {
        annotations.place(body, pages.lastPage());
      }
      body.close();
      if (endsPart && endsFile) {
        properties.run();
      }
    }
  }

  private void properties(
      WordSection section, PageNumbers pages, boolean opensPart, boolean restartsFootnotes) {
    body.open("w:sectPr");
    headerFooter("default", section.otherPages(), pages);
    section.firstPage().ifPresent(first -> headerFooter("first", first, pages.forFirstPage()));
    if (restartsFootnotes) {
      body.open("w:footnotePr").value("w:numRestart", "eachSect").close();
    }
    paper(section.paper());
    section.sheet().ifPresentOrElse(this::margins, () -> margins(section.paper()));
    if (section.layout().lines().numbered()) {
      body.empty(
          "w:lnNumType", "w:countBy", 1, "w:distance", LINE_NUMBER_GAP, "w:restart", "newPage");
    }
    body.empty("w:pgNumType", "w:fmt", pages.format());
    if (opensPart) {
      body.with("w:start", pages.start());
    }
    if (section.layout().placement() == PageLayout.Placement.MIDDLE) {
      body.value("w:vAlign", "center");
    }
    body.flag("w:titlePg", section.firstPage().isPresent()).close();
  }

  private void paper(PageSize paper) {
    body.value("w:type", "nextPage");
    body.empty("w:pgSz", "w:w", twips(paper.width), "w:h", twips(paper.height))
        .with("w:orient", paper.name().toLowerCase(Locale.ROOT));
  }

  /** A sheet's table starts at the top margin, and is indented from the left one. */
  private void margins(SheetGrid sheet) {
    int edge = SheetSection.EDGE;
    body.empty("w:pgMar", "w:top", sheet.top(), "w:right", edge, "w:bottom", edge)
        .with("w:left", edge, "w:header", edge, "w:footer", edge, "w:gutter", 0);
  }

  private void margins(PageSize paper) {
    int margin = twips(paper.otherMargins);
    int header = twips(PageSize.HEADER_MARGIN);
    body.empty("w:pgMar", "w:top", margin, "w:right", margin, "w:bottom", margin)
        .with("w:left", twips(paper.left), "w:header", header, "w:footer", header, "w:gutter", 0);
  }

  private void headerFooter(String type, WordSection.HeaderFooter headerFooter, PageNumbers pages) {
    reference("header", "w:hdr", type, headerFooter.header(), pages);
    reference("footer", "w:ftr", type, headerFooter.footer(), pages);
  }

  private void reference(
      String kind, String root, String type, List<WordBlock> wordBlocks, PageNumbers pages) {
    if (wordBlocks.isEmpty() && !inheritable.contains(kind + type)) {
      return;
    }
    inheritable.add(kind + type);
    Xml part = Xml.word(root);
    new WordBlockWriter(part, annotations, pages)
        .write(WordBlocks.of(wordBlocks, RevisionState.BOTH));
    body.empty("w:" + kind + "Reference", "w:type", type)
        .with("r:id", file.addAnother(kind, part.finish()));
  }
}
