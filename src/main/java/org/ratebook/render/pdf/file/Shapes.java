package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfContentByte;
import org.ratebook.render.layout.Drawing;
import org.ratebook.render.pdf.paging.Page;
import org.ratebook.render.pdf.paging.Paper;
import org.ratebook.render.pdf.strip.Mark;

/** Paints the boxes of a page's charts, before the text so that they hide none of it. */
final class Shapes {
  private Shapes() {}

  static void paint(Page page, PdfContentByte canvas) {
    Paper paper = page.paper();
    for (Mark.Shape shape : Page.marks(page.inReadingOrder(), Mark.Shape.class)) {
      Drawing.Box box = shape.box();
      canvas.saveState();
      canvas.setGrayFill(box.grey() / 255f);
      canvas.setLineWidth(Drawing.HAIRLINE);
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
