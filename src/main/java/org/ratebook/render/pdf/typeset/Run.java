package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.render.pdf.strip.Mark;
import org.ratebook.render.pdf.strip.Type;

/**
 * Characters in one type. A run with none is a gap or, if it has no width either, a point.
 *
 * @param note the id of the footnote of which this is the marker, or 0
 * @param anchor the name by which this point is cited, or empty
 */
record Run(String text, Type type, float width, int note, String anchor) {

  static Run of(String text, Type type) {
    return new Run(text, type, type.width(text), 0, "");
  }

  static Run marker(Footnotes.Note note, Type type) {
    return new Run(note.number(), type, type.width(note.number()), note.id(), "");
  }

  static Run anchor(String name, Type type) {
    return new Run("", type, 0, 0, name);
  }

  /** The place of a change that prints nothing. */
  static Run place(Type changed) {
    return new Run("", changed, 0, 0, "");
  }

  /** Parts a deletion from the insertion that touches it, by a little more than a space. */
  static Run seam(Type type) {
    return new Run("", type.with(Change.KEPT), type.size() * 0.35f, 0, "");
  }

  static Run shownSpace(Type type) {
    return new Run(Mark.Text.SHOWN_SPACE, type, type.size() / 2, 0, "");
  }

  boolean prints() {
    return !text.isEmpty();
  }

  static float width(List<Run> runs) {
    float width = 0;
    for (Run run : runs) {
      width += run.width;
    }
    return width;
  }
}
