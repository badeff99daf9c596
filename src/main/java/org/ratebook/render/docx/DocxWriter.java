package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Document;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.render.docx.PageNumbers.Extent;
import org.ratebook.render.ooxml.OfficeFile;
import org.ratebook.render.ooxml.Xml;

/** Writes a document as a Word file. */
public final class DocxWriter {
  /** Word 2013 and later, so that the file does not open in Compatibility Mode. */
  private static final int WORD_VERSION = 15;

  private static final int SEPARATOR = -1;
  private static final int CONTINUATION_SEPARATOR = 0;

  private DocxWriter() {}

  /**
   * The same document gives the same bytes. Its marks become tracked changes by its author on its
   * date. A character that XML forbids becomes U+FFFD.
   */
  public static byte[] write(Document document) {
    BlockLayout layout = new BlockLayout();
    List<Part> given =
        document.parts().isEmpty()
            ? List.of(new Part(PageLayout.PLAIN, List.of()))
            : document.parts();
    boolean numbered = given.stream().anyMatch(part -> part.layout().lines().numbered());
    List<List<WordSection>> parts = new ArrayList<>();
    for (Part part : given) {
      List<WordSection> own = WordSection.of(part, layout);
      parts.add(numbered ? own.stream().map(WordSection::besideNumberedLines).toList() : own);
    }

    OfficeFile file = OfficeFile.word();
    AnnotationIds annotations = new AnnotationIds(document, layout.anchors());
    Xml body = Xml.word("w:document").open("w:body");
    SectionWriter sections = new SectionWriter(file, body, annotations);
    for (int i = 0; i < parts.size(); i++) {
      boolean titled = given.get(i).title().isPresent();
      sections.writePart(parts.get(i), pageNumbers(parts, i), titled, i == parts.size() - 1);
    }
    file.add("footnotes", footnotes(annotations, pageNumbers(parts, 0)));
    file.add("numbering", layout.numbering().part());
    file.add("styles", StylesPart.XML);
    file.add("settings", settings(annotations.anyTracked()));
    return file.pack(body.finish(), document.title(), document.author(), document.date());
  }

  private static PageNumbers pageNumbers(List<List<WordSection>> parts, int index) {
    List<WordSection> sections = parts.get(index);
    Extent own = sections.size() == 1 ? Extent.ONE_SECTION : Extent.SEVERAL_SECTIONS;
    Extent extent = parts.size() == 1 ? Extent.WHOLE_FILE : own;
    return new PageNumbers(
        sections.get(0).layout().fields(), extent, "_EndOfPart" + (index + 1), false);
  }

  private static String footnotes(AnnotationIds annotations, PageNumbers pages) {
    Xml xml = Xml.word("w:footnotes");
    separator(xml, "separator", SEPARATOR);
    separator(xml, "continuationSeparator", CONTINUATION_SEPARATOR);
    WordBlockWriter writer = new WordBlockWriter(xml, annotations, pages);
    int id = 0;
    for (List<WordBlock> note : annotations.footnotes()) {
      xml.open("w:footnote", "w:id", ++id);
      writer.write(note);
      xml.close();
    }
    return xml.finish();
  }

  private static void separator(Xml xml, String type, int id) {
    xml.open("w:footnote", "w:type", type, "w:id", id).open("w:p").open("w:r");
    xml.empty("w:" + type).close().close().close();
  }

  /** A marked file opens with tracking on, since a change that is not marked is not filed. */
  private static String settings(boolean tracking) {
    Xml xml = Xml.word("w:settings").flag("w:trackRevisions", tracking);
    xml.open("w:footnotePr").empty("w:footnote", "w:id", SEPARATOR);
    xml.empty("w:footnote", "w:id", CONTINUATION_SEPARATOR).close();
    xml.open("w:compat").empty("w:compatSetting", "w:name", "compatibilityMode");
    xml.with("w:uri", "http://schemas.microsoft.com/office/word", "w:val", WORD_VERSION);
    return xml.finish();
  }
}
