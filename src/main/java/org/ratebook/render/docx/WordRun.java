package org.ratebook.render.docx;

import java.util.List;
import java.util.Set;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.layout.ChartDrawing;

/** A run of text or another item of a paragraph, and the versions that hold it. */
record WordRun(Content content, RevisionState versions) {
  static WordRun of(String text, RevisionState versions) {
    return new WordRun(new Words(text, Set.of()), versions);
  }

  /** The versions that hold any of the runs. */
  static RevisionState versionsOf(List<WordRun> runs) {
    return runs.stream().map(WordRun::versions).reduce(RevisionState.NEITHER, RevisionState::or);
  }

  /** What a run holds. */
  sealed interface Content {}

  record Words(String text, Set<Emphasis> emphasis) implements Content {}

  record Note(List<WordBlock> body) implements Content {}

  record Picture(ChartDrawing drawing, String description) implements Content {}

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
