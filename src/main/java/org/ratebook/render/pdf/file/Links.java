package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.Anchors;
import org.ratebook.render.pdf.paging.Page;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/** The links of a file. Each stands on the page that is being painted when it is added. */
final class Links {

  private final PdfWriter writer;
  private final Map<String, Target> targets = new HashMap<>();

  /** A page of the file, from 1, and a height above its foot. */
  private record Target(int page, float top) {}

  Links(PdfWriter writer, List<PdfSection> sections) {
    this.writer = writer;
    int pagesBefore = 0;
    for (PdfSection section : sections) {
      List<Page> pages = section.pages();
      for (Map.Entry<String, Anchors.Point> anchor : section.anchors().entrySet()) {
        Anchors.Spot spot = anchor.getValue().after();
        float top = pages.get(spot.sheet()).paper().height - spot.baseline();
        targets.putIfAbsent(
            anchor.getKey(),
            new Target(pagesBefore + spot.sheet() + 1, top + TextStyle.TITLE.leading()));
      }
      pagesBefore += pages.size() + section.attachment().map(Attachment::pages).orElse(0);
    }
  }

  /** Adds a link, unless it leads to a document that is not in this file. */
  void add(PlacedItem.Link link, PageSize paper) {
    Target target = targets.get(link.anchor());
    if (target == null) {
      return;
    }
    float left = paper.left + link.bounds().left();
    float right = left + link.bounds().width();
    float top = paper.height - link.y();
    PdfDestination place = new PdfDestination(PdfDestination.XYZ, 0, target.top(), 0);
    PdfAction action = PdfAction.gotoLocalPage(target.page(), place, writer);
    PdfAnnotation annotation =
        new PdfAnnotation(writer, left, top - link.height(), right, top, action);
    // PDF/A wants every annotation printable (ISO 19005-1, 6.5.3).
    annotation.setFlags(PdfAnnotation.FLAGS_PRINT);
    writer.addAnnotation(annotation);
  }
}
