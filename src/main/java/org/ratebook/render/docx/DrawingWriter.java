package org.ratebook.render.docx;

import java.util.Locale;
import org.ratebook.document.Chart;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.render.ooxml.Xml;

/** Writes a drawing as a group of shapes that stands in the line, for Word 2010 and later. */
record DrawingWriter(Xml xml, AnnotationIds annotations) {
  private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
  private static final String WORD_2010 = "http://schemas.microsoft.com/office/word/2010/";
  private static final String GROUP = WORD_2010 + "wordprocessingGroup";
  private static final int EMU_PER_POINT = 12_700;

  void write(WordRun.Picture picture) {
    ChartDrawing drawing = picture.drawing();
    Object[] size = {"cx", emu(drawing.width()), "cy", emu(drawing.height())};
    int id = annotations.nextId();
    xml.open("w:r").open("w:drawing");
    xml.open("wp:inline", "xmlns:wp", DRAWING + "wordprocessingDrawing").empty("wp:extent", size);
    xml.empty("wp:docPr", "id", id, "name", "Chart " + id, "descr", picture.description());
    xml.open("a:graphic", "xmlns:a", DRAWING + "main").open("a:graphicData", "uri", GROUP);
    xml.open("wpg:wgp", "xmlns:wpg", GROUP, "xmlns:wps", WORD_2010 + "wordprocessingShape");
    xml.empty("wpg:cNvGrpSpPr").open("wpg:grpSpPr").open("a:xfrm");
    xml.empty("a:off", "x", 0, "y", 0).empty("a:ext", size);
    xml.empty("a:chOff", "x", 0, "y", 0).empty("a:chExt", size).close().close();
    // LibreOffice stretches a group's shapes to fill it, unless one of them already does.
    box(
        new ChartDrawing.Box(
            0, 0, drawing.width(), drawing.height(), Chart.Shade.WHITE.level(), false));
    drawing.boxes().forEach(this::box);
    drawing.labels().forEach(this::label);
    xml.close().close().close().close().close().close();
  }

  private void box(ChartDrawing.Box box) {
    openShape(box.x(), box.y(), box.width(), box.height());
    fill(box.rgb());
    xml.open("a:ln", "w", emu(ChartDrawing.HAIRLINE));
    if (box.outlined()) {
      fill("000000");
    } else {
      xml.empty("a:noFill");
    }
    xml.close().close().empty("wps:bodyPr").close();
  }

  private void label(ChartDrawing.Label label) {
    openShape(label.x(), label.y(), label.width(), ChartDrawing.LEADING);
    xml.empty("a:noFill").open("a:ln").empty("a:noFill").close().close();
    xml.open("wps:txbx").open("w:txbxContent").open("w:p").open("w:pPr");
    xml.empty("w:spacing", "w:before", 0, "w:after", 0);
    xml.value("w:jc", label.alignment().name().toLowerCase(Locale.ROOT)).close();
    xml.open("w:r").open("w:rPr").value("w:sz", 2 * ChartDrawing.TYPE_SIZE).close();
    xml.open("w:t").text(label.text()).close().close().close().close().close();
    xml.empty("wps:bodyPr", "lIns", 0, "tIns", 0, "rIns", 0, "bIns", 0).close();
  }

  /** Leaves the shape and its properties open. */
  private void openShape(float x, float y, float width, float height) {
    int id = annotations.nextId();
    xml.open("wps:wsp").empty("wps:cNvPr", "id", id, "name", "Shape " + id).empty("wps:cNvSpPr");
    xml.open("wps:spPr").open("a:xfrm").empty("a:off", "x", emu(x), "y", emu(y));
    xml.empty("a:ext", "cx", emu(width), "cy", emu(height)).close();
    xml.open("a:prstGeom", "prst", "rect").empty("a:avLst").close();
  }

  private void fill(String rgb) {
    xml.open("a:solidFill").empty("a:srgbClr", "val", rgb).close();
  }

  private static int emu(float points) {
    return Math.round(points * EMU_PER_POINT);
  }
}
