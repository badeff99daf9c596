package org.ratebook.render.docx;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.render.layout.FittedText;
import org.ratebook.render.layout.SheetGrid;
import org.ratebook.render.layout.SheetGrid.Cell;
import org.ratebook.render.ooxml.Xml;

/** Writes a page of a workbook's sheet as a table whose rows and columns have fixed sizes. */
record SheetWriter(Xml xml, SheetGrid grid) {
  /** Word opens no file that has more in a row. */
  private static final int MOST_CELLS = 63;

  /** In eighths of a point. */
  private static final int THINNEST = 2;

  void write() {
    openTable(grid.widths(), grid.left(0) - SheetSection.EDGE);
    List<Integer> heights = grid.heights();
    for (int row = 0; row < heights.size(); row++) {
      xml.open("w:tr").open("w:trPr").empty("w:cantSplit");
      xml.value("w:trHeight", heights.get(row)).with("w:hRule", "exact").close();
      row(grid.row(row));
      xml.close();
    }
    xml.close();
  }

  private void openTable(List<Integer> widths, int indent) {
    xml.open("w:tbl").open("w:tblPr");
    TableWriter.length(xml, "w:tblW", widths.stream().mapToInt(Integer::intValue).sum());
    TableWriter.length(xml, "w:tblInd", indent);
    xml.empty("w:tblLayout", "w:type", "fixed").open("w:tblCellMar");
    TableWriter.length(xml, "w:left", 0);
    TableWriter.length(xml, "w:right", 0);
    xml.close().close().open("w:tblGrid");
    widths.forEach(width -> xml.empty("w:gridCol", "w:w", width));
    xml.close();
  }

  /** Cells beyond Word's limit make a table of their own, within the last. */
  private void row(List<Cell> cells) {
    int direct = cells.size() > MOST_CELLS ? MOST_CELLS - 1 : cells.size();
    cells.subList(0, direct).forEach(this::cell);
    if (direct < cells.size()) {
      List<Cell> rest = cells.subList(direct, cells.size());
      int first = rest.get(0).column();
      List<Integer> widths = grid.widths().subList(first, grid.widths().size());
      xml.open("w:tc").open("w:tcPr").value("w:gridSpan", widths.size()).close();
      openTable(widths, 0);
      xml.open("w:tr");
      row(rest);
      xml.close().close();
      emptyParagraph().close();
    }
  }

  private void cell(Cell cell) {
    int left = grid.left(cell.column());
    int right = grid.left(cell.column() + cell.span());
    TableWriter.length(xml.open("w:tc").open("w:tcPr"), "w:tcW", right - left);
    if (cell.span() > 1) {
      xml.value("w:gridSpan", cell.span());
    }
    if (cell.rows() != 1) {
      xml.value("w:vMerge", cell.rows() == 0 ? "continue" : "restart");
    }
    look(cell.look());
    FittedText text = cell.text();
    if (text == null) {
      xml.close();
      emptyParagraph().close();
      return;
    }
    if (text.isUpward()) {
      xml.value("w:textDirection", "btLr");
    }
    SheetPage.Level level = text.isUpward() ? SheetPage.Level.MIDDLE : text.text().style().level();
    xml.value("w:vAlign", level == SheetPage.Level.MIDDLE ? "center" : name(level)).close();
    paragraph(text, left, right);
    xml.close();
  }

  private Xml emptyParagraph() {
    return xml.open("w:p").open("w:pPr").value("w:pStyle", WordStyle.SPACER.id).close().close();
  }

  private void look(SheetGrid.Look look) {
    xml.open("w:tcBorders");
    border("w:top", look.top());
    border("w:left", look.left());
    border("w:bottom", look.bottom());
    border("w:right", look.right());
    xml.close();
    if (look.fill() != null) {
      xml.value("w:shd", "clear").with("w:fill", String.format(Locale.ROOT, "%06X", look.fill()));
    }
  }

  private void border(String side, SheetGrid.@Nullable Line line) {
    if (line != null) {
      xml.value(side, line.doubled() ? "double" : "single")
          .with("w:sz", Math.max(THINNEST, Math.round(8 * line.weight())), "w:color", "auto");
    }
  }

  /** Indents put the words where the PDF has them, in a cell between two edges. */
  private void paragraph(FittedText text, int left, int right) {
    int before = Math.max(0, SheetGrid.twips(text.ink().left()) - left);
    int after = Math.max(0, right - SheetGrid.twips(text.ink().right()));
    boolean led = !text.lead().isEmpty();
    Alignment alignment = led ? Alignment.LEFT : text.text().style().alignment();
    xml.open("w:p").open("w:pPr").empty("w:suppressLineNumbers");
    if (led) {
      xml.open("w:tabs").value("w:tab", "right").with("w:pos", right - left - after).close();
      before = 0;
    }
    xml.empty("w:spacing", "w:before", 0, "w:after", 0, "w:lineRule", "exact")
        .with("w:line", Math.max(1, (int) (text.size() * FittedText.LEADING * SheetGrid.TWIPS)));
    int slack = alignment == Alignment.CENTER ? Math.min(before, after) : 0;
    xml.empty("w:ind", "w:left", alignment == Alignment.RIGHT ? 0 : before - slack)
        .with("w:right", alignment == Alignment.LEFT ? 0 : after - slack);
    xml.value("w:jc", name(alignment)).close();
    if (led) {
      text.lead().forEach(run -> run(run, text));
      xml.open("w:r").empty("w:tab").close();
    }
    for (int i = 0; i < text.lines().size(); i++) {
      if (i > 0) {
        xml.open("w:r").empty("w:br").close();
      }
      text.lines().get(i).forEach(run -> run(run, text));
    }
    xml.close();
  }

  /** Word's sizes are in half points, and rounding up could make a line too long. */
  private void run(Inline.Text run, FittedText text) {
    String font = text.text().style().typeface().usualName();
    xml.open("w:r").open("w:rPr").empty("w:rFonts", "w:ascii", font, "w:hAnsi", font);
    RunWriter.emphasis(
        xml, run.emphasis(), () -> xml.value("w:sz", Math.max(2, (int) (2 * text.size()))));
    // Word ignores ordinary spaces at the end of a line, and a format lines figures up with them.
    String words =
        text.text().style().wrapping() == SheetPage.Wrapping.NONE
            ? run.text().replaceAll(" (?= *$)", "\u00A0")
            : run.text();
    xml.close().open("w:t", "xml:space", "preserve").text(words).close().close();
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
