package org.ratebook.render.pdf.typeset;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.Dates;
import org.ratebook.document.Change;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.pdf.strip.TextStyle;

/** Finds the places in a paragraph where a line may end. */
final class WordSplitter {

  private static final String NO_BREAK_SPACES = "\u00A0\u2007\u202F";

  private final Glyphs glyphs;
  private final List<Word> words = new ArrayList<>();
  private List<TextRun> space = new ArrayList<>(1);
  private List<TextRun> runs = new ArrayList<>(1);

  /** Points met between words, which go with the next. */
  private final List<TextRun> points = new ArrayList<>(0);

  WordSplitter(Glyphs glyphs) {
    this.glyphs = glyphs;
  }

  void text(String raw, TextStyle font) {
    String text = Normalizer.normalize(raw, Normalizer.Form.NFC);
    if (!text.isEmpty() && text.charAt(0) != ' ') {
      partFromReplaced(font);
    }
    int index = 0;
    while (index < text.length()) {
      int end = endOfPlainLetters(text, index);
      if (end > index) {
        runs.add(TextRun.of(text.substring(index, end), font));
      } else {
        end = text.offsetByCodePoints(index, 1);
        character(text, index, font);
      }
      if (mayBreakAfter(text, end - 1)) {
        endWord(false);
      }
      index = end;
    }
  }

  /** Adds text that has no place where a line may end, such as a citation. */
  void unbroken(String text, TextStyle font) {
    text(text.replace(' ', '\u00A0'), font);
  }

  void marker(Footnotes.Note note, TextStyle font) {
    TextStyle raised = font.with(Emphasis.SUPERSCRIPT);
    rejoinLastWord();
    TextRun last = lastPrinted();
    if (last != null && last.note() > 0) {
      // Or notes 1 and 2 would read as note 12.
      Change change = font.change() == Change.KEPT ? last.font().change() : font.change();
      runs.add(TextRun.of(",", raised.with(change)));
    }
    runs.add(TextRun.marker(note, raised));
  }

  /** Adds the sign for a changed end of a line or paragraph. */
  void sign(String sign, TextStyle font) {
    rejoinLastWord();
    if (!runs.isEmpty()) {
      runs.add(TextRun.gap(font));
    }
    runs.add(TextRun.of(sign, font));
  }

  /** Adds a space that must be seen, even at the end of a line. */
  void shownSpace(TextStyle font) {
    rejoinLastWord();
    runs.add(TextRun.shownSpace(font));
    endWord(false);
  }

  /** Adds a run of no width, which changes nothing in how the words are set. */
  void point(TextRun point) {
    (runs.isEmpty() ? points : runs).add(point);
  }

  void lineBreak() {
    endWord(true);
  }

  /** The words so far, of which the last ends its line. */
  List<Word> finish() {
    endWord(true);
    return words;
  }

  private void character(String text, int index, TextStyle font) {
    int character = text.codePointAt(index);
    if (Glyphs.isInvisible(character)) {
      return;
    }
    TextRun run = character == ' ' ? TextRun.of(" ", font) : glyphs.printed(text, index, font);
    if (run.text().equals(" ")
        && NO_BREAK_SPACES.indexOf(character) < 0
        && !joinsCitation(text, index)) {
      endWord(false);
      space.add(run);
    } else {
      runs.add(run);
    }
  }

  /**
   * Whether the space at an index follows a section sign, or stands between a month and its day.
   */
  private boolean joinsCitation(String text, int index) {
    TextRun run = lastPrinted();
    String last = run == null ? "" : run.text();
    boolean beforeNumber = index + 1 < text.length() && Character.isDigit(text.charAt(index + 1));
    return last.equals("§")
        || last.equals("¶")
        || (beforeNumber && Dates.MONTH_NAMES.contains(last));
  }

  private static int endOfPlainLetters(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) <= '~') {
      end++;
      if (mayBreakAfter(text, end - 1)) {
        break;
      }
    }
    return end;
  }

  /** Only a hyphen between words divides: "ER26-101-000", "EX-0004" and "-5" stay whole. */
  private static boolean mayBreakAfter(String text, int index) {
    char character = text.charAt(index);
    if (character == '-') {
      return areLetters(text, index - 2) && areLetters(text, index + 1);
    }
    return character == 0x200B || (character == '—' && areLetters(text, index + 1));
  }

  private static boolean areLetters(String text, int firstOfTwo) {
    return firstOfTwo >= 0
        && firstOfTwo + 1 < text.length()
        && Character.isLetter(text.charAt(firstOfTwo))
        && Character.isLetter(text.charAt(firstOfTwo + 1));
  }

  private @Nullable TextRun lastPrinted() {
    for (int i = runs.size() - 1; i >= 0; i--) {
      if (runs.get(i).prints()) {
        return runs.get(i);
      }
    }
    return null;
  }

  /** Old and new words that touch would read as one. */
  private void partFromReplaced(TextStyle font) {
    TextRun last = font.change() == Change.KEPT ? null : lastPrinted();
    if (last != null && last.font().isOpposedTo(font)) {
      endWord(false);
      space.add(TextRun.gap(font));
    }
  }

  /** A marker or a sign never starts a line, even if a space was typed before it. */
  private void rejoinLastWord() {
    if (runs.isEmpty() && !words.isEmpty() && !words.get(words.size() - 1).endsLine()) {
      Word last = words.remove(words.size() - 1);
      runs.addAll(last.runs());
      runs.addAll(space);
      runs.addAll(points);
      points.clear();
      space = new ArrayList<>(last.space());
    }
  }

  private void endWord(boolean endsLine) {
    if (endsLine || !runs.isEmpty()) {
      List<TextRun> before = runs.isEmpty() ? List.of() : space;
      if (!points.isEmpty()) {
        runs.addAll(0, points);
        points.clear();
      }
      words.add(new Word(before, runs, endsLine));
      space = new ArrayList<>(1);
      runs = new ArrayList<>(1);
    }
  }
}
