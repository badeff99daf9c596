package org.ratebook.render.docx;

import java.util.List;
import org.ratebook.render.ooxml.Xml;

/** Writes paragraphs and tables as XML into one part of a Word file. */
record WordBlockWriter(Xml xml, AnnotationIds annotations, PageNumbers pages) {
  void write(List<WordBlock> wordBlocks) {
    for (WordBlock block : wordBlocks) {
      if (block instanceof WordBlock.Grid grid) {
        new TableWriter(xml, this, grid).write();
      } else if (block instanceof WordBlock.Sheet sheet) {
        new SheetWriter(xml, sheet.grid()).write();
      } else {
        open((WordBlock.Paragraph) block, () -> {}).close();
      }
    }
  }

  /**
   * Writes a paragraph but for its end tag.
   *
   * @param section writes the properties of a section that ends with it
   */
  Xml open(WordBlock.Paragraph paragraph, Runnable section) {
    RevisionState versions = paragraph.versions();
    xml.open("w:p").open("w:pPr");
    new ParagraphFormatWriter(xml).paragraph(paragraph.format(versions));
    if (versions != RevisionState.BOTH) {
      annotations.mark(xml.open("w:rPr"), versions);
      xml.close();
    }
    section.run();
    if (versions == RevisionState.BOTH && !paragraph.oldFormat().equals(paragraph.newFormat())) {
      xml.open("w:pPrChange", annotations.change()).open("w:pPr");
      new ParagraphFormatWriter(xml).paragraph(paragraph.oldFormat());
      xml.close().close();
    }
    xml.close();
    List<WordRun> runs = paragraph.runs();
    int start = 0;
    for (int end = 1; end <= runs.size(); end++) {
      RevisionState shared = runs.get(start).versions();
      if (end == runs.size() || runs.get(end).versions() != shared) {
        new RunWriter(xml, annotations, pages, shared).write(runs.subList(start, end));
        start = end;
      }
    }
    return xml;
  }
}
