package org.ratebook.io.word;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Collects the content of a Word file that cannot be read, and reports each kind once. */
final class UnsupportedContent {
  private static final int LONGEST_EXCERPT = 50;

  enum Kind {
    TRACKED_CHANGE(
        "a tracked change has been neither accepted nor rejected",
        "In Word, choose Review, and accept or reject every change."),
    STRUCK_TEXT(
        "struck-through text would be read as if it stood",
        "Delete it or take the line off. Ratebook marks the changes itself."),
    TEXT_BOX("a text box is left out", "Move its words into the text."),
    EQUATION("an equation is left out", "Type it as text, with subscripts and superscripts."),
    ENDNOTE("an endnote is left out", "In Word's Footnotes dialog, Convert endnotes to footnotes."),
    OBJECT("an embedded file is left out", "Paste what it shows as text or as a Word table."),
    SYMBOL("a symbol from a picture font is left out", "Insert it from the font (normal text)."),
    FIELD("a field with no saved text is left out", "Type what it shows in its place."),
    NUMBER_FORMAT(
        "a list is counted in a way that cannot be read",
        "Number it with digits, letters or Roman numerals, or type its labels."),
    FOOTNOTE("a footnote has no text", "Delete its mark, and insert the footnote again."),
    PICTURE("a picture or drawing is left out", "File it as an attachment, or delete it."),
    COMMENT("a comment is left out", "In Word, choose Review, and delete the comments."),
    HIDDEN_TEXT("hidden text is left out", "Press ¶ in Word to see it. Unhide it or delete it."),
    INNER_TABLE(
        "a table within a table or a footnote is read as lines of text",
        "Make it a table by itself to keep its columns."),
    HEADER(
        "a header or footer is left out",
        "Move any words that belong to the text into it, and remove the header or footer.");

    /** A record without these would not say what its author sees on the page. */
    private static final Set<Kind> ALTER_THE_WORDS = EnumSet.range(STRUCK_TEXT, FOOTNOTE);

    private final String message;
    private final String hint;

    Kind(String message, String hint) {
      this.message = message;
      this.hint = hint;
    }
  }

  private final Map<Kind, List<WordElement>> found = new EnumMap<>(Kind.class);

  /** The last paragraph with words, by which a reader can find the place. */
  private WordElement near = WordElement.ABSENT;

  void reach(WordElement element) {
    if (element.holds(Set.of("t"))) {
      near = element;
    }
  }

  void add(Kind kind) {
    List<WordElement> places = found.computeIfAbsent(kind, unused -> new ArrayList<>());
    if (places.isEmpty() || !places.get(places.size() - 1).equals(near)) {
      places.add(near);
    }
  }

  void addOnce(Kind kind) {
    if (!found.containsKey(kind)) {
      add(kind);
    }
  }

  void report(Place file, WordReader.Use use, Problems problems) {
    found.forEach(
        (kind, places) -> {
          String message = kind.message + where(places);
          if (kind == Kind.TRACKED_CHANGE
              || (use == WordReader.Use.FILING && Kind.ALTER_THE_WORDS.contains(kind))) {
            problems.error(file, message, kind.hint);
          } else {
            problems.warning(file, message, kind.hint);
          }
        });
  }

  private static String where(List<WordElement> places) {
    String words = places.get(0).words().strip();
    String excerpt =
        words.length() > LONGEST_EXCERPT ? words.substring(0, LONGEST_EXCERPT) + "..." : words;
    int more = places.size() - 1;
    return (words.isEmpty() ? ", at the start" : ", at \"" + excerpt + "\"")
        + (more == 0 ? "" : " and in " + more + (more == 1 ? " more place" : " more places"));
  }
}
