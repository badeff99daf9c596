package org.ratebook.document.redline;

import java.util.List;
import org.ratebook.document.Inline;

/**
 * The smallest unit that a redline marks, such as a word, a figure or a space.
 *
 * @param identity equal for tokens that print alike
 */
record Token(Kind kind, Object identity, List<Inline> content) {
  static final Token PARAGRAPH_END = new Token(Kind.PARAGRAPH_END, Kind.PARAGRAPH_END, List.of());

  /** Its characters of text. */
  int size() {
    return size(content);
  }

  static int size(List<Inline> inlines) {
    int size = 0;
    for (Inline inline : inlines) {
      size += inline instanceof Inline.Text text ? text.text().length() : 0;
    }
    return size;
  }

  enum Kind {
    /** A word, or a whole figure, date or citation. */
    WORD,
    PUNCTUATION,
    SPACE,
    FOOTNOTE,
    /** Anchors that nothing follows. */
    ANCHORS,
    PARAGRAPH_END
  }
}
