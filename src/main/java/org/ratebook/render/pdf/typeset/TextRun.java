package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * A run of characters in one font. A run with none is a gap or, if it has no width either, a point.
 *
 * @param note the id of the footnote of which this is the marker, or 0
 * @param anchor the name by which this point is cited, or empty
 */
record TextRun(String text, TextStyle font, float width, int note, String anchor) {

  static TextRun of(String text, TextStyle font) {
    return new TextRun(text, font, font.width(text), 0, "");
  }

  static TextRun marker(Footnotes.Note note, TextStyle font) {
    return new TextRun(note.number(), font, font.width(note.number()), note.id(), "");
  }

  static TextRun anchor(String name, TextStyle font) {
    return new TextRun("", font, 0, 0, name);
  }

  /** The place of a change that prints nothing. */
  static TextRun place(TextStyle changed) {
    return new TextRun("", changed, 0, 0, "");
  }

  /** Parts a deletion from the insertion that touches it, by a little more than a space. */
  static TextRun gap(TextStyle font) {
    return new TextRun("", font.with(Change.KEPT), font.size() * 0.35f, 0, "");
  }

  static TextRun shownSpace(TextStyle font) {
    return new TextRun(PlacedItem.Text.SHOWN_SPACE, font, font.size() / 2, 0, "");
  }

  boolean prints() {
    return !text.isEmpty();
  }

  static float width(List<TextRun> runs) {
    float width = 0;
    for (TextRun run : runs) {
      width += run.width;
    }
    return width;
  }
}
