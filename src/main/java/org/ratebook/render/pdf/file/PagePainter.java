package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Change;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.MarginMarks;
import org.ratebook.render.pdf.paging.Page;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/** Paints the text, charts and links of one page. PDF measures up from the bottom left corner. */
final class PagePainter {

  private final PdfContentByte canvas;
  private final Page page;
  private final Bookmarks bookmarks;
  private final Links links;
  private final LinePainter lines = new LinePainter();
  private @Nullable TextStyle currentFont;
  private Change currentColor = Change.KEPT;

  PagePainter(PdfContentByte canvas, Page page, Bookmarks bookmarks, Links links) {
    this.canvas = canvas;
    this.page = page;
    this.bookmarks = bookmarks;
    this.links = links;
  }

  void paint() {
    paintAreas();
    paintCharts();
    canvas.beginText();
    for (Page.Placed placed : page.inReadingOrder()) {
      for (PlacedItem item : placed.strip().items()) {
        paint(item.lowered(placed.y()));
      }
    }
    // Line numbers come last, so that they interrupt no search for a phrase.
    MarginMarks.labels(page).forEach(this::paintText);
    canvas.endText();
    MarginMarks.bars(page).forEach(lines::bar);
    lines.draw(canvas, page.paper());
  }

  private void paint(PlacedItem item) {
    if (item instanceof PlacedItem.Text text) {
      paintText(text);
    } else if (item instanceof PlacedItem.Upward upward) {
      paintUpward(upward.text());
    } else if (item instanceof PlacedItem.Rule rule) {
      lines.rule(rule);
    } else if (item instanceof PlacedItem.Wordless wordless && page.isRedline()) {
      lines.wordless(wordless);
    } else if (item instanceof PlacedItem.Link link) {
      links.add(link, page.paper());
    } else if (item instanceof PlacedItem.Bookmark bookmark) {
      bookmarks.addHeading(bookmark.level(), bookmark.title(), page.paper().height - bookmark.y());
    }
  }

  private void use(TextStyle font) {
    if (currentFont == null
        || font.face() != currentFont.face()
        || font.size() != currentFont.size()) {
      canvas.setFontAndSize(font.face().font(), font.size());
      currentFont = font;
    }
  }

  private void paintUpward(PlacedItem.Text text) {
    use(text.font());
    PageSize paper = page.paper();
    canvas.setTextMatrix(
        0, 1, -1, 0, paper.left + text.x() - text.font().rise(), paper.height - text.y());
    canvas.showText(text.text());
  }

  private void paintText(PlacedItem.Text text) {
    TextStyle font = text.font();
    use(font);
    Change change = page.isRedline() ? font.change() : Change.KEPT;
    if (change != currentColor) {
      canvas.setColorFill(LinePainter.colorOf(change));
      currentColor = change;
    }
    PageSize paper = page.paper();
    canvas.setTextMatrix(paper.left + text.x(), paper.height - text.y() + font.rise());
    canvas.showText(text.isShownSpace() ? " " : text.text());
    lines.decorate(text, change);
  }

  private void paintAreas() {
    PageSize paper = page.paper();
    int color = 0;
    for (PlacedItem.Area area : Page.items(page.body(), PlacedItem.Area.class)) {
      if (area.color() != color) {
        color = area.color();
        canvas.setColorFill(new Color(color));
      }
      canvas.rectangle(
          paper.left + area.x(),
          paper.height - area.y() - area.height(),
          area.width(),
          area.height());
      canvas.fill();
    }
    if (color != 0) {
      canvas.setColorFill(Color.BLACK);
    }
  }

  /** Charts are painted before the text, so that their boxes hide none of it. */
  private void paintCharts() {
    PageSize paper = page.paper();
    for (PlacedItem.Shape shape : Page.items(page.inReadingOrder(), PlacedItem.Shape.class)) {
      ChartDrawing.Box box = shape.box();
      canvas.saveState();
      canvas.setGrayFill(box.grey() / 255f);
      canvas.setLineWidth(ChartDrawing.HAIRLINE);
      float bottom = paper.height - shape.y() - box.y() - box.height();
      canvas.rectangle(paper.left + shape.x() + box.x(), bottom, box.width(), box.height());
      if (box.outlined()) {
        canvas.fillStroke();
      } else {
        canvas.fill();
      }
      canvas.restoreState();
    }
  }
}
