package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.render.pdf.strip.Galley;
import org.ratebook.render.pdf.strip.Measure;
import org.ratebook.render.pdf.strip.Type;

/** The measured words of a paragraph or a cell, ready to be broken into lines of any width. */
record Phrase(List<Word> words, Type type) {

  /** Allows for rounding, so that text fits a column that was measured from it. */
  private static final float TOLERANCE = 0.01f;

  boolean isEmpty() {
    return words.size() == 1 && words.get(0).runs().isEmpty();
  }

  /** Whether it is one line that holds no characters, though perhaps an anchor. */
  boolean printsNothing() {
    return words.size() == 1 && words.get(0).runs().stream().noneMatch(Run::prints);
  }

  /** With each new figure on a line of its own, under the old one that it replaces. */
  Phrase stacked() {
    List<Word> stacked = new ArrayList<>(words);
    for (int i = 1; i < words.size(); i++) {
      Word old = stacked.get(i - 1);
      Word next = stacked.get(i);
      if (!old.runs().isEmpty()
          && !next.runs().isEmpty()
          && old.runs().get(old.runs().size() - 1).type().isOpposedTo(next.runs().get(0).type())) {
        stacked.set(i - 1, new Word(old.space(), old.runs(), true));
        stacked.set(i, new Word(List.of(), next.runs(), next.endsLine()));
      }
    }
    return new Phrase(stacked, type);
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
      line += Run.width(word.space()) + word.width();
      widest = Math.max(widest, line);
      line = word.endsLine() ? 0 : line;
    }
    return widest;
  }

  Galley set(Measure measure, Alignment alignment) {
    return set(measure, measure, alignment);
  }

  /** Sets the lines, of which the first has a measure of its own. */
  Galley set(Measure first, Measure others, Alignment alignment) {
    Galley galley = new Galley();
    for (Line line : lines(first.width(), others.width())) {
      Measure measure = galley.isEmpty() ? first : others;
      galley.add(line.at(measure.start(line.width(), alignment), type));
    }
    return galley;
  }

  /** Fills each line in turn. A word that no line can hold is divided between characters. */
  List<Line> lines(float firstWidth, float otherWidth) {
    Filler filler = new Filler(firstWidth + TOLERANCE, otherWidth + TOLERANCE);
    words.forEach(filler::add);
    return filler.lines;
  }

  private static final class Filler {
    private final List<Line> lines = new ArrayList<>();
    private final float otherWidth;
    private List<Run> line = new ArrayList<>();
    private float room;

    Filler(float firstWidth, float otherWidth) {
      this.room = firstWidth;
      this.otherWidth = otherWidth;
    }

    void add(Word word) {
      if (!line.isEmpty() && Run.width(word.space()) + word.width() > room) {
        endLine();
      }
      if (!line.isEmpty()) {
        word.space().forEach(this::append);
      }
      boolean fits = word.width() <= room;
      for (Run run : word.runs()) {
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

    private void divide(Run run) {
      List<Run> pieces =
          run.note() > 0 || run.text().length() <= 1
              ? List.of(run)
              : run.text()
                  .codePoints()
                  .mapToObj(character -> Run.of(Character.toString(character), run.type()))
                  .toList();
      for (Run piece : pieces) {
        if (!line.isEmpty() && piece.width() > room) {
          endLine();
        }
        append(piece);
      }
    }

    private void append(Run run) {
      line.add(run);
      room -= run.width();
    }

    private void endLine() {
      lines.add(new Line(line));
      line = new ArrayList<>();
      room = otherWidth;
    }
  }
}
