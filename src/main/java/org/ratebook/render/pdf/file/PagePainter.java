package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfContentByte;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Change;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.MarginMarks;
import org.ratebook.render.pdf.paging.Page;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/** Paints the marks of one page. PDF measures up from the bottom left corner. */
final class PagePainter {

  private final PdfContentByte canvas;
  private final Page page;
  private final Bookmarks bookmarks;
  private final Links links;
  private final LinePainter pen = new LinePainter();
  private @Nullable TextStyle font;
  private Change ink = Change.KEPT;

  private PagePainter(PdfContentByte canvas, Page page, Bookmarks bookmarks, Links links) {
    this.canvas = canvas;
    this.page = page;
    this.bookmarks = bookmarks;
    this.links = links;
  }

  static void paint(Page page, PdfContentByte canvas, Bookmarks bookmarks, Links links) {
    PagePainter painter = new PagePainter(canvas, page, bookmarks, links);
    painter.paintCharts();
    canvas.beginText();
    for (Page.Placed placed : page.inReadingOrder()) {
      for (PlacedItem mark : placed.strip().marks()) {
        painter.paint(mark.lowered(placed.y()));
      }
    }
    // Line numbers come last, so that they interrupt no search for a phrase.
    MarginMarks.legends(page).forEach(painter::paintText);
    canvas.endText();
    MarginMarks.bars(page).forEach(painter.pen::bar);
    painter.pen.draw(canvas, page.paper());
  }

  private void paint(PlacedItem mark) {
    if (mark instanceof PlacedItem.Text text) {
      paintText(text);
    } else if (mark instanceof PlacedItem.Rule rule) {
      pen.rule(rule);
    } else if (mark instanceof PlacedItem.Wordless wordless && page.isRedline()) {
      pen.wordless(wordless);
    } else if (mark instanceof PlacedItem.Link link) {
      links.add(link, page.paper());
    } else if (mark instanceof PlacedItem.Bookmark bookmark) {
      bookmarks.addHeading(bookmark.level(), bookmark.title(), page.paper().height - bookmark.y());
    }
  }

  private void paintText(PlacedItem.Text text) {
    TextStyle type = text.type();
    if (font == null || type.face() != font.face() || type.size() != font.size()) {
      canvas.setFontAndSize(type.face().font(), type.size());
      font = type;
    }
    Change change = page.isRedline() ? type.change() : Change.KEPT;
    if (change != ink) {
      canvas.setColorFill(LinePainter.colorOf(change));
      ink = change;
    }
    PageSize paper = page.paper();
    canvas.setTextMatrix(paper.left + text.x(), paper.height - text.y() + type.rise());
    canvas.showText(text.isShownSpace() ? " " : text.text());
    pen.decorate(text, change);
  }

  /** Charts are painted before the text, so that their boxes hide none of it. */
  private void paintCharts() {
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
