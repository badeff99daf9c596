package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfContentByte;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.Page;
import org.ratebook.render.pdf.strip.PlacedItem;

/** Paints the boxes of a page's charts, before the text so that they hide none of it. */
final class ChartPainter {
  private ChartPainter() {}

  static void paint(Page page, PdfContentByte canvas) {
    PageSize paper = page.paper();
    for (PlacedItem.Shape shape : Page.marks(page.inReadingOrder(), PlacedItem.Shape.class)) {
      ChartDrawing.Box box = shape.box();
      canvas.saveState();
      canvas.setGrayFill(box.grey() / 255f);
      canvas.setLineWidth(ChartDrawing.HAIRLINE);
      canvas.rectangle(
          paper.left + shape.x() + box.x(),
          paper.height - shape.y() - box.y() - box.height(),
          box.width(),
          box.height());
      if (box.outlined()) {
        canvas.fillStroke();
      } else {
        canvas.fill();
      }
      canvas.restoreState();
    }
  }
}
