package org.ratebook.render.pdf.file;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.document.Change;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.MarginMarks;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * Draws the lines of one page: rules, underlining and the marks of a redline. They wait until the
 * text is done, since PDF allows no drawing within a text object.
 */
final class LinePainter {

  // Dark enough to print as nearly black. The shape of a mark says all that its colour does.
  private static final Color INSERTED = new Color(0, 0, 140);
  private static final Color DELETED = new Color(140, 0, 0);

  private static final float THIN = PlacedItem.Rule.THIN;
  private static final float STRIKE = 0.7f;
  private static final float BAR = 1.25f;
  private static final float BAR_GAP = 10;
  private static final float BETWEEN_UNDERLINES = 1.4f;
  private static final float HATCH = 6;
  private static final Pattern DASHES = Pattern.compile("[ $%]*[\\p{Pd}−][\\p{Pd}− %]*");

  private record Stroke(float x1, float y1, float x2, float y2, float thickness, Change change) {}

  private final List<Stroke> strokes = new ArrayList<>();

  static Color colorOf(Change change) {
    return switch (change) {
      case KEPT -> Color.BLACK;
      case INSERTED -> INSERTED;
      case DELETED -> DELETED;
    };
  }

  void rule(PlacedItem.Rule rule) {
    float middle = rule.y() + rule.thickness() / 2;
    horizontal(rule.x(), middle, rule.width(), rule.thickness(), Change.KEPT);
  }

  void bar(MarginMarks.Bar bar) {
    strokes.add(new Stroke(-BAR_GAP, bar.top(), -BAR_GAP, bar.bottom(), BAR, Change.KEPT));
  }

  /** The author's underlining is one line and an insertion's two, the upper heavy if it is both. */
  void decorate(PlacedItem.Text text, Change change) {
    TextStyle font = text.font();
    float baseline = text.y() - font.rise();
    float below = baseline + font.size() / 8;
    if (change == Change.INSERTED) {
      horizontal(text.x(), below, text.width(), font.underlined() ? 2 * THIN : THIN, change);
      horizontal(text.x(), below + BETWEEN_UNDERLINES, text.width(), THIN, change);
    } else if (font.underlined()) {
      horizontal(text.x(), below + THIN / 2, text.width(), THIN, change);
    }
    if (change == Change.DELETED || font.struck()) {
      float middle = baseline - font.size() * 0.28f;
      horizontal(text.x(), middle, text.width(), STRIKE, change);
      if (DASHES.matcher(text.text()).matches()) {
        // A level stroke through a dash would not show.
        hatch(text.x(), middle, text.width(), change);
      }
    }
    if (text.isShownSpace()) {
      openBox(text, change);
    }
  }

  void wordless(PlacedItem.Wordless item) {
    if (item.change() == Change.DELETED) {
      horizontal(item.x(), item.y(), item.width(), THIN, item.change());
      hatch(item.x(), item.y(), item.width(), item.change());
    } else {
      float below = item.y() + HATCH / 2;
      horizontal(item.x(), below, item.width(), THIN, item.change());
      horizontal(item.x(), below + BETWEEN_UNDERLINES, item.width(), THIN, item.change());
    }
  }

  void draw(PdfContentByte canvas, PageSize paper) {
    float thickness = 0;
    Change change = Change.KEPT;
    for (Stroke stroke : strokes) {
      if (stroke.thickness() != thickness) {
        thickness = stroke.thickness();
        canvas.setLineWidth(thickness);
      }
      if (stroke.change() != change) {
        change = stroke.change();
        canvas.setColorStroke(colorOf(change));
      }
      canvas.moveTo(paper.left + stroke.x1(), paper.height - stroke.y1());
      canvas.lineTo(paper.left + stroke.x2(), paper.height - stroke.y2());
      canvas.stroke();
    }
  }

  private void openBox(PlacedItem.Text space, Change change) {
    float left = space.x() + 1;
    float right = space.x() + space.width() - 1;
    float top = space.y() - space.font().size() / 6;
    horizontal(left, space.y(), right - left, THIN, change);
    strokes.add(new Stroke(left, top, left, space.y(), THIN, change));
    strokes.add(new Stroke(right, top, right, space.y(), THIN, change));
  }

  private void hatch(float left, float middle, float width, Change change) {
    float top = middle - HATCH / 2;
    float bottom = middle + HATCH / 2;
    int count = Math.max(1, (int) (width / (2 * HATCH)));
    for (int i = 0; i < count; i++) {
      float x = left + width * (i + 0.5f) / count;
      strokes.add(new Stroke(x - HATCH / 3, bottom, x + HATCH / 3, top, STRIKE, change));
    }
  }

  private void horizontal(float x, float y, float width, float thickness, Change change) {
    strokes.add(new Stroke(x, y, x + width, y, thickness, change));
  }
}
