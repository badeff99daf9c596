package org.ratebook.render.docx;

import org.ratebook.render.ooxml.Xml;

/** The styles.xml part, which is the same in every Word file. */
final class StylesPart {
  static final String FOOTNOTE_REFERENCE = "FootnoteReference";
  static final String RULED_TABLE = "FilingTable";
  static final String SIDE_BY_SIDE = "SideBySide";
  static final String XML = write();

  private static final String FONT = "Times New Roman";

  private StylesPart() {}

  private static String write() {
    Xml xml = Xml.word("w:styles");
    xml.open("w:docDefaults").open("w:rPrDefault").open("w:rPr");
    xml.empty("w:rFonts", "w:ascii", FONT, "w:hAnsi", FONT, "w:eastAsia", FONT, "w:cs", FONT);
    xml.value("w:sz", 2 * WordStyle.NORMAL.points).value("w:lang", "en-US").close().close();
    xml.open("w:pPrDefault").open("w:pPr").empty("w:widowControl").close().close().close();
    for (WordStyle style : WordStyle.values()) {
      paragraphStyle(xml, style);
    }
    xml.open("w:style", "w:type", "character", "w:styleId", FOOTNOTE_REFERENCE)
        .value("w:name", "footnote reference");
    xml.open("w:rPr").value("w:vertAlign", "superscript").close().close();

    openTableStyle(xml, RULED_TABLE, "Filing Table").open("w:tblBorders");
    TableWriter.rule(xml, "w:top", TableWriter.THICK);
    TableWriter.rule(xml, "w:bottom", TableWriter.THICK);
    closeTableStyle(xml.close(), ColumnWidths.PADDING, ColumnWidths.PADDING);
    closeTableStyle(openTableStyle(xml, SIDE_BY_SIDE, "Side by Side"), 0, BlockLayout.LABEL_GAP);
    return xml.finish();
  }

  private static void paragraphStyle(Xml xml, WordStyle style) {
    boolean normal = style == WordStyle.NORMAL;
    xml.open("w:style", "w:type", "paragraph", "w:default", normal ? 1 : 0, "w:styleId", style.id);
    xml.value("w:name", style.title);
    if (!normal) {
      xml.value("w:basedOn", WordStyle.NORMAL.id);
    }
    if (style.outlineLevel() >= 0) {
      xml.value("w:next", WordStyle.BODY_TEXT.id);
    } else if (style == WordStyle.QUESTION) {
      xml.value("w:next", WordStyle.ANSWER.id);
    }
    xml.empty("w:qFormat").open("w:pPr");
    new ParagraphFormatWriter(xml).style(style);
    RunWriter.face(xml.close().open("w:rPr"), style.emphasis());
    if (style.points != WordStyle.NORMAL.points) {
      xml.value("w:sz", 2 * style.points);
    }
    xml.close().close();
  }

  private static Xml openTableStyle(Xml xml, String id, String name) {
    return xml.open("w:style", "w:type", "table", "w:customStyle", 1, "w:styleId", id)
        .value("w:name", name)
        .open("w:tblPr");
  }

  private static void closeTableStyle(Xml xml, int leftPadding, int rightPadding) {
    TableWriter.length(xml.open("w:tblCellMar"), "w:left", leftPadding);
    TableWriter.length(xml, "w:right", rightPadding).close().close().close();
  }
}
