package org.ratebook.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;

/**
 * Finds the paragraphs of a text file. Lines that were only wrapped are joined by a space, so that
 * wrapping a text again is no change. Every other character stays as typed, indents included.
 */
public final class PlainText {
  /** No one wraps wider than a line printer did. A longer line is a paragraph. */
  private static final int WIDEST_WRAP = 132;

  private static final int USUAL_WRAP = 72;

  /** Wrapping by hand leaves a ragged edge, so a line this share of the width counts as full. */
  private static final double FULL = 0.8;

  private static final Pattern LABEL =
      Pattern.compile(
          "(?:[-*•]|(?:\\w{1,3}|[ivx]{4,6})\\)|(?:\\d{1,3}|[a-zA-Z]|[ivxIVX]{2,6})\\."
              + "|\\d{1,3}(?:\\.\\d{1,3}){1,5}(?=\\h+\\p{Lu})|(?:\\(\\w{1,6}\\)){1,6})\\h");
  private static final Pattern CLAUSE_END =
      Pattern.compile("(?:[.:;?!—]|--|[;,] (?:and|or))[\"'”’)]*$");
  private static final Pattern COLUMN_GAP = Pattern.compile("\\t| {3}");

  private PlainText() {}

  public static List<Block> read(String text) {
    List<Line> lines = Stream.of(text.split("\\R")).map(Line::of).toList();
    OptionalInt width = width(lines);
    List<Block> paragraphs = new ArrayList<>();
    StringBuilder paragraph = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line.words.isEmpty()) {
        continue;
      }
      paragraph.append(paragraph.isEmpty() ? line.indent : " ").append(line.words);
      if (i + 1 == lines.size() || !line.runsOnTo(lines.get(i + 1), width)) {
        paragraphs.add(
            Block.Paragraph.of(Block.Paragraph.Style.PLAIN, Inline.of(paragraph.toString())));
        paragraph.setLength(0);
      }
    }
    return paragraphs;
  }

  /** The usual length of the lines that plainly break off in mid-sentence, if any do. */
  private static OptionalInt width(List<Line> lines) {
    int[] wrapped =
        IntStream.range(1, lines.size())
            .filter(i -> lines.get(i).resumesSentence() && lines.get(i - 1).isProse())
            .map(i -> lines.get(i - 1).length())
            .sorted()
            .toArray();
    return wrapped.length == 0 ? OptionalInt.empty() : OptionalInt.of(wrapped[wrapped.length / 2]);
  }

  private record Line(String indent, String words) {
    static Line of(String typed) {
      int start = typed.length() - typed.stripLeading().length();
      return new Line(typed.substring(0, start), typed.strip());
    }

    int length() {
      return indent.length() + words.length();
    }

    boolean resumesSentence() {
      return !words.isEmpty() && Character.isLowerCase(words.charAt(0)) && !isLabelled();
    }

    boolean isLabelled() {
      return LABEL.matcher(words).lookingAt();
    }

    boolean runsOnTo(Line next, OptionalInt wrapping) {
      if (!isProse() || !next.isProse()) {
        return false;
      }
      if (next.resumesSentence()) {
        return true;
      }
      int width = wrapping.orElse(USUAL_WRAP);
      int firstWord = (next.words + " ").indexOf(' ');
      if (width > WIDEST_WRAP
          || length() > WIDEST_WRAP
          || length() + 1 + firstWord < FULL * width) {
        return false;
      }
      // A full line may still end its paragraph. A hanging indent does not say that it has.
      boolean indented = next.indent.length() > indent.length() && !isLabelled();
      boolean mayEnd = wrapping.isEmpty() || indented || next.isLabelled();
      return !(mayEnd && CLAUSE_END.matcher(words).find());
    }

    /** Neither blank nor a row of columns. The gap after a label does not make it one. */
    boolean isProse() {
      return !words.isEmpty()
          && !COLUMN_GAP.matcher(isLabelled() ? words.split("\\h+", 2)[1] : words).find();
    }
  }
}
