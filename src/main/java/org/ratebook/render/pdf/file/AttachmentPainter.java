package org.ratebook.render.pdf.file;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfImportedPage;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.ratebook.render.layout.FontFace;

/** Copies the pages of an existing PDF into a file, each as it looks in its own. */
record AttachmentPainter(Document file, PdfWriter writer) {
  private static final int RIGHT_ANGLE = 90;
  private static final float LEGEND_SIZE = 10;
  private static final float LEGEND_LEADING = 12;
  private static final float ABOVE_LEGEND = 24;

  /** A reader serves one file, so each call has its own. */
  void paint(Attachment attachment) {
    try (PdfReader reader = new PdfReader(attachment.bytes())) {
      for (int page = 1; page <= attachment.pages(); page++) {
        paint(reader, page, attachment.legend());
      }
      writer.freeReader(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paint(PdfReader reader, int page, List<String> legend) {
    Rectangle crop = reader.getCropBox(page);
    PdfNumber unit = reader.getPageN(page).getAsNumber(PdfName.USERUNIT);
    double scale = unit == null ? 1 : unit.doubleValue();
    AffineTransform turn = AffineTransform.getScaleInstance(scale, scale);
    turn.quadrantRotate(-reader.getPageRotation(page) / RIGHT_ANGLE);
    Rectangle2D upright =
        new Rectangle2D.Float(crop.getLeft(), crop.getBottom(), crop.getWidth(), crop.getHeight());
    Rectangle2D shown = turn.createTransformedShape(upright).getBounds2D();
    file.setPageSize(new Rectangle((float) shown.getWidth(), (float) shown.getHeight()));
    file.newPage();
    writer.setPageEmpty(false);
    PdfImportedPage imported = writer.getImportedPage(reader, page);
    // OpenPDF would move the page to the corner of its media box, which is allowed for below.
    imported.setMatrix(1, 0, 0, 1, 0, 0);
    PdfContentByte canvas = writer.getDirectContent();
    if (!legend.isEmpty()) {
      makeRoomUnder(legend, canvas, (float) shown.getWidth(), (float) shown.getHeight());
    }
    canvas.addTemplate(
        imported,
        (float) turn.getScaleX(),
        (float) turn.getShearY(),
        (float) turn.getShearX(),
        (float) turn.getScaleY(),
        (float) -shown.getX(),
        (float) -shown.getY());
  }

  private static void makeRoomUnder(
      List<String> legend, PdfContentByte canvas, float width, float height) {
    BaseFont font = FontFace.BOLD.font();
    float baseline = height - ABOVE_LEGEND;
    canvas.beginText();
    for (String line : legend) {
      baseline -= LEGEND_LEADING;
      float fitting = (width - 2 * ABOVE_LEGEND) / font.getWidthPoint(line, 1);
      canvas.setFontAndSize(font, Math.max(1, Math.min(LEGEND_SIZE, fitting)));
      canvas.showTextAligned(PdfContentByte.ALIGN_CENTER, line, width / 2, baseline, 0);
    }
    canvas.endText();
    float scale = Math.max(0.5f, (baseline - LEGEND_LEADING / 2) / height);
    canvas.concatCTM(scale, 0, 0, scale, width * (1 - scale) / 2, 0);
  }
}
