package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** The measured words of a paragraph or a cell, ready to be broken into lines of any width. */
record MeasuredText(List<Word> words, TextStyle font) {

  /** Allows for rounding, so that text fits a column that was measured from it. */
  private static final float TOLERANCE = 0.01f;

  boolean isEmpty() {
    return words.size() == 1 && words.get(0).runs().isEmpty();
  }

  /** Whether it is one line that holds no characters, though perhaps an anchor. */
  boolean printsNothing() {
    return words.size() == 1 && words.get(0).runs().stream().noneMatch(TextRun::prints);
  }

  /** With each new figure on a line of its own, under the old one that it replaces. */
  MeasuredText stacked() {
    List<Word> stacked = new ArrayList<>(words);
    for (int i = 1; i < words.size(); i++) {
      Word old = stacked.get(i - 1);
      Word next = stacked.get(i);
      if (!old.runs().isEmpty()
          && !next.runs().isEmpty()
          && old.runs().get(old.runs().size() - 1).font().isOpposedTo(next.runs().get(0).font())) {
        stacked.set(i - 1, new Word(old.space(), old.runs(), true));
        stacked.set(i, new Word(List.of(), next.runs(), next.endsLine()));
      }
    }
    return new MeasuredText(stacked, font);
  }

  /** The least width at which no word is broken. */
  float longestWord() {
    float longest = 0;
    for (Word word : words) {
      longest = Math.max(longest, word.width());
    }
    return longest;
  }

  /** The least width at which no line wraps. */
  float naturalWidth() {
    float widest = 0;
    float line = 0;
    for (Word word : words) {
      line += TextRun.width(word.space()) + word.width();
      widest = Math.max(widest, line);
      line = word.endsLine() ? 0 : line;
    }
    return widest;
  }

  StripStack set(TextColumn bounds, Alignment alignment) {
    return set(bounds, bounds, alignment);
  }

  /** Sets the lines, of which the first has bounds of its own. */
  StripStack set(TextColumn first, TextColumn others, Alignment alignment) {
    StripStack stack = new StripStack();
    for (TextLine line : lines(first.width(), others.width())) {
      TextColumn bounds = stack.isEmpty() ? first : others;
      stack.add(line.at(bounds.start(line.width(), alignment), font));
    }
    return stack;
  }

  /** Fills each line in turn. A word that no line can hold is divided between characters. */
  List<TextLine> lines(float firstWidth, float otherWidth) {
    Filler filler = new Filler(firstWidth + TOLERANCE, otherWidth + TOLERANCE);
    words.forEach(filler::add);
    return filler.lines;
  }

  private static final class Filler {
    private final List<TextLine> lines = new ArrayList<>();
    private final float otherWidth;
    private List<TextRun> line = new ArrayList<>();
    private float room;

    Filler(float firstWidth, float otherWidth) {
      this.room = firstWidth;
      this.otherWidth = otherWidth;
    }

    void add(Word word) {
      if (!line.isEmpty() && TextRun.width(word.space()) + word.width() > room) {
        endLine();
      }
      if (!line.isEmpty()) {
        word.space().forEach(this::append);
      }
      boolean fits = word.width() <= room;
      for (TextRun run : word.runs()) {
        if (fits) {
          append(run);
        } else {
          divide(run);
        }
      }
      if (word.endsLine()) {
        endLine();
      }
    }

    private void divide(TextRun run) {
      List<TextRun> pieces =
          run.note() > 0 || run.text().length() <= 1
              ? List.of(run)
              : run.text()
                  .codePoints()
                  .mapToObj(character -> TextRun.of(Character.toString(character), run.font()))
                  .toList();
      for (TextRun piece : pieces) {
        if (!line.isEmpty() && piece.width() > room) {
          endLine();
        }
        append(piece);
      }
    }

    private void append(TextRun run) {
      line.add(run);
      room -= run.width();
    }

    private void endLine() {
      lines.add(new TextLine(line));
      line = new ArrayList<>();
      room = otherWidth;
    }
  }
}
