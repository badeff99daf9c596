package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * Characters in one type. A run with none is a gap or, if it has no width either, a point.
 *
 * @param note the id of the footnote of which this is the marker, or 0
 * @param anchor the name by which this point is cited, or empty
 */
record TextRun(String text, TextStyle type, float width, int note, String anchor) {

  static TextRun of(String text, TextStyle type) {
    return new TextRun(text, type, type.width(text), 0, "");
  }

  static TextRun marker(Footnotes.Note note, TextStyle type) {
    return new TextRun(note.number(), type, type.width(note.number()), note.id(), "");
  }

  static TextRun anchor(String name, TextStyle type) {
    return new TextRun("", type, 0, 0, name);
  }

  /** The place of a change that prints nothing. */
  static TextRun place(TextStyle changed) {
    return new TextRun("", changed, 0, 0, "");
  }

  /** Parts a deletion from the insertion that touches it, by a little more than a space. */
  static TextRun seam(TextStyle type) {
    return new TextRun("", type.with(Change.KEPT), type.size() * 0.35f, 0, "");
  }

  static TextRun shownSpace(TextStyle type) {
    return new TextRun(PlacedItem.Text.SHOWN_SPACE, type, type.size() / 2, 0, "");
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
