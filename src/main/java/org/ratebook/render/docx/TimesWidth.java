package org.ratebook.render.docx;

import java.util.List;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.layout.TimesMetrics;

/**
 * How wide text is in Times, in twips.
 *
 * @param line the widest line, if nothing wraps
 * @param word the widest word
 */
record TimesWidth(int line, int word) {
  private static final int NOTE_MARKER = 700;

  static TimesWidth of(List<WordRun> runs, WordStyle style) {
    boolean bold = style.emphasis().contains(Emphasis.BOLD);
    Ruler ruler = new Ruler();
    for (WordRun run : runs) {
      WordRun.Content content = run.content();
      if (content instanceof WordRun.Words words) {
        boolean heavy = bold || words.emphasis().contains(Emphasis.BOLD);
        ruler.add(words.text(), heavy ? TimesMetrics.BOLD : TimesMetrics.REGULAR);
      } else if (content instanceof WordRun.Reference reference) {
        ruler.add(reference.target().text(), TimesMetrics.BOLD);
      } else if (content == WordRun.Sign.LINE_BREAK) {
        ruler.line = 0;
        ruler.word = 0;
      } else if (!(content instanceof WordRun.Bookmark)) {
        ruler.advance(NOTE_MARKER);
      }
    }
    return new TimesWidth(twips(ruler.widestLine, style), twips(ruler.widestWord, style));
  }

  private static int twips(long thousandths, WordStyle style) {
    return (int) (thousandths * style.points * WordStyle.TWIPS_PER_POINT / TimesMetrics.EM);
  }

  private static final class Ruler {
    private long line;
    private long word;
    private long widestLine;
    private long widestWord;

    void add(String text, TimesMetrics font) {
      for (int i = 0; i < text.length(); i++) {
        char character = text.charAt(i);
        advance(font.width(character));
        word = character == ' ' ? 0 : word;
      }
    }

    void advance(int width) {
      line += width;
      word += width;
      widestLine = Math.max(widestLine, line);
      widestWord = Math.max(widestWord, word);
    }
  }
}
