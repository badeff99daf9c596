package org.ratebook.render.docx;

import java.util.List;
import java.util.Set;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.layout.Drawing;

/** One thing within a paragraph, and the versions that hold it. */
record Run(Content content, Versions versions) {
  static Run of(String text, Versions versions) {
    return new Run(new Words(text, Set.of()), versions);
  }

  /** The versions that hold any of the runs. */
  static Versions versionsOf(List<Run> runs) {
    return runs.stream().map(Run::versions).reduce(Versions.NEITHER, Versions::or);
  }

  /** What a run holds. */
  sealed interface Content {}

  record Words(String text, Set<Emphasis> emphasis) implements Content {}

  record Note(List<Piece> body) implements Content {}

  record Picture(Drawing drawing, String description) implements Content {}

  record Bookmark(String anchor) implements Content {}

  record Reference(Inline.PageReference target, Set<Emphasis> emphasis) implements Content {}

  record PageValue(Inline.PageField field, Set<Emphasis> emphasis) implements Content {}

  /** What Word writes as an element of its own. */
  enum Sign implements Content {
    TAB,
    LINE_BREAK,
    SOFT_HYPHEN,
    /** A footnote's own number, before its text. */
    NOTE_NUMBER
  }
}
