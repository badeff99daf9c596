package org.ratebook.render.docx;

import org.ratebook.render.ooxml.Xml;

/** Writes a table, with its inserted and deleted rows and cells. */
record TableWriter(Xml xml, WordBlockWriter writer, WordBlock.Grid grid) {
  /** In eighths of a point. */
  static final int THIN = 4;

  static final int THICK = 8;

  static void rule(Xml xml, String side, int eighths) {
    xml.empty(side, "w:val", "single", "w:sz", eighths, "w:space", 0, "w:color", "auto");
  }

  static Xml length(Xml xml, String name, int twips) {
    return xml.empty(name, "w:w", twips, "w:type", "dxa");
  }

  void write() {
    xml.open("w:tbl").open("w:tblPr");
    xml.value("w:tblStyle", grid.ruled() ? StylesPart.RULED_TABLE : StylesPart.SIDE_BY_SIDE);
    length(xml, "w:tblW", width(0, grid.widths().size()));
    length(xml, "w:tblInd", grid.left());
    xml.empty("w:tblLayout", "w:type", "fixed").close().open("w:tblGrid");
    grid.widths().forEach(width -> xml.empty("w:gridCol", "w:w", width));
    xml.close();
    grid.rows().forEach(this::write);
    xml.close();
  }

  private void write(WordBlock.Row row) {
    xml.open("w:tr").open("w:trPr");
    xml.flag("w:cantSplit", !row.maySplit()).flag("w:tblHeader", row.repeats());
    writer.annotations().mark(xml, row.versions());
    xml.close();
    int column = 0;
    for (WordBlock.Cell cell : row.cells()) {
      length(xml.open("w:tc").open("w:tcPr"), "w:tcW", width(column, column + cell.span()));
      properties(cell, row);
      xml.close();
      writer.write(cell.body());
      xml.close();
      column += cell.span();
    }
    xml.close();
  }

  private void properties(WordBlock.Cell cell, WordBlock.Row row) {
    if (cell.span() > 1) {
      xml.value("w:gridSpan", cell.span());
    }
    if (cell.edge() == WordBlock.Edge.OUTSIDE) {
      xml.open("w:tcBorders").value("w:top", "nil").value("w:bottom", "nil").close();
    } else if (cell.edge() != WordBlock.Edge.NONE) {
      String side = cell.edge() == WordBlock.Edge.ABOVE ? "w:top" : "w:bottom";
      rule(xml.open("w:tcBorders"), side, THIN);
      xml.close();
    }
    if (row.repeats()) {
      xml.value("w:vAlign", "bottom");
    }
    RevisionState lacking = row.versions().without(cell.versions());
    if (lacking != RevisionState.NEITHER) {
      xml.empty(
          lacking == RevisionState.OLD ? "w:cellIns" : "w:cellDel", writer.annotations().change());
    }
  }

  private int width(int first, int end) {
    return grid.widths().subList(first, end).stream().mapToInt(Integer::intValue).sum();
  }
}
