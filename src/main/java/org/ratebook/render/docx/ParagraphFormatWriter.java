package org.ratebook.render.docx;

import java.util.Locale;
import org.ratebook.render.docx.ParagraphFormat.Flag;
import org.ratebook.render.docx.ParagraphFormat.Indent;
import org.ratebook.render.ooxml.Xml;

/** Writes paragraph properties in the schema's order (ECMA-376 CT_PPrBase). */
record ParagraphFormatWriter(Xml xml) {
  private static final int SINGLE = 240;

  /** A paragraph's style, and only what departs from it, so that editing the style takes effect. */
  void paragraph(ParagraphFormat format) {
    ParagraphFormat base = format.style().format();
    xml.value("w:pStyle", format.style().id);
    flags(format, base);
    if (format.style() == WordStyle.MARGIN_MARK) {
      frame();
    }
    if (format.list() > 0) {
      xml.open("w:numPr").value("w:ilvl", 0).value("w:numId", format.list()).close();
    }

    flag("w:suppressLineNumbers", Flag.NO_LINE_NUMBERS, format, base);
    measures(format, base);
  }

  void style(WordStyle style) {
    ParagraphFormat base = WordStyle.NORMAL.format();
    flags(style.format(), base);
    flag("w:suppressLineNumbers", Flag.NO_LINE_NUMBERS, style.format(), base);
    if (style == WordStyle.RULE) {
      xml.open("w:pBdr");
      TableWriter.rule(xml, "w:bottom", TableWriter.THIN);
      xml.close();
    }
    measures(style.format(), base);
    if (style.outlineLevel() >= 0) {
      xml.value("w:outlineLvl", style.outlineLevel());
    }
  }

  /** LibreOffice ignores a frame that is given in a style. */
  private void frame() {
    xml.empty("w:framePr", "w:w", MarginMarks.FROM_EDGE, "w:hSpace", 0, "w:wrap", "around")
        .with("w:vAnchor", "text", "w:hAnchor", "page", "w:xAlign", "right", "w:y", 1);
  }

  private void flags(ParagraphFormat format, ParagraphFormat base) {
    flag("w:keepNext", Flag.KEEP_WITH_NEXT, format, base);
    flag("w:keepLines", Flag.KEEP_LINES, format, base);
    flag("w:pageBreakBefore", Flag.NEW_PAGE, format, base);
  }

  private void flag(String element, Flag flag, ParagraphFormat format, ParagraphFormat base) {
    xml.flag(element, format.flags().contains(flag) && !base.flags().contains(flag));
  }

  private void measures(ParagraphFormat format, ParagraphFormat base) {
    Indent indent = format.indent();
    tabs(indent);
    ParagraphFormat.Spacing spacing = format.spacing();
    if (!spacing.equals(base.spacing())) {
      xml.empty("w:spacing", "w:before", spacing.before(), "w:after", spacing.after())
          .with("w:line", spacing.doubled() ? 2 * SINGLE : SINGLE, "w:lineRule", "auto");
    }
    if (!indent.equals(base.indent())) {
      int first = indent.first() - indent.left();
      xml.empty("w:ind", "w:left", indent.left(), "w:right", indent.right())
          .with(first < 0 ? "w:hanging" : "w:firstLine", Math.abs(first));
    }
    if (format.alignment() != base.alignment()) {
      xml.value("w:jc", format.alignment().name().toLowerCase(Locale.ROOT));
    }
  }

  private void tabs(Indent indent) {
    if (indent.stops().isEmpty() && indent.leaderStop() == 0) {
      return;
    }
    xml.open("w:tabs");
    indent.stops().forEach(stop -> xml.empty("w:tab", "w:val", "left", "w:pos", stop));
    if (indent.leaderStop() > 0) {
      xml.empty("w:tab", "w:val", "right", "w:leader", "dot", "w:pos", indent.leaderStop());
    }
    xml.close();
  }
}
