package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.document.Document;
import org.ratebook.document.IndexedValues;
import org.ratebook.render.ooxml.Xml;

/** Numbers the tracked changes, bookmarks and footnotes of a Word file. */
final class AnnotationIds {
  private final String author;
  private final String date;
  private final IndexedValues<String> bookmarks = new IndexedValues<>();
  private final Set<String> placed = new HashSet<>();
  private final Set<String> anchors;
  private final List<List<WordBlock>> footnotes = new ArrayList<>();
  private int count;
  private boolean tracked;

  AnnotationIds(Document document, Set<String> anchors) {
    this.author = document.author();
    // Noon, so that a reader's time zone does not change the day.
    this.date = document.date() + "T12:00:00Z";
    this.anchors = anchors;
  }

  /** The attributes of one more tracked change. */
  Object[] change() {
    tracked = true;
    return new Object[] {"w:id", ++count, "w:author", author, "w:date", date};
  }

  /** Writes the empty elements that say that a paragraph mark or a row is inserted or deleted. */
  void mark(Xml xml, RevisionState versions) {
    if (!versions.has(RevisionState.OLD)) {
      xml.empty("w:ins", change());
    }
    if (!versions.has(RevisionState.NEW)) {
      xml.empty("w:del", change());
    }
  }

  /** A number that nothing else in the file has. */
  int nextId() {
    return ++count;
  }

  boolean anyTracked() {
    return tracked;
  }

  boolean hasAnchor(String anchor) {
    return anchors.contains(anchor);
  }

  /** Word limits a bookmark's characters and length, and hides those named as it names its own. */
  String bookmarkFor(String anchor) {
    return "_Ref" + (bookmarks.numberOf(anchor) + 1);
  }

  /** Writes a bookmark, unless it stands in repeated matter and is written already. */
  void place(Xml xml, String bookmark) {
    if (placed.add(bookmark)) {
      xml.empty("w:bookmarkStart", "w:id", ++count, "w:name", bookmark);
      xml.empty("w:bookmarkEnd", "w:id", count);
    }
  }

  /** Returns the footnote's id. */
  int addFootnote(List<WordBlock> body) {
    footnotes.add(body);
    return footnotes.size();
  }

  List<List<WordBlock>> footnotes() {
    return footnotes;
  }
}
