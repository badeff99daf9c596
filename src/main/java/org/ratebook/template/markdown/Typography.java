package org.ratebook.template.markdown;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.calc.Dates;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;

/** Curls quotation marks, and keeps citations from breaking across lines. */
public final class Typography {
  private static final Pattern SPACES = Pattern.compile("[ \\t]{2,}|\\t");
  private static final String FIGURE = "[\\d" + Embeds.START + "]";
  private static final String MONTH = "(?:" + String.join("|", Dates.MONTH_NAMES) + ")";
  private static final Pattern CITATION =
      Pattern.compile(
          // Looking at the first letter spares most characters the trial of every alternative.
          "(?=[§¶lA-Z])(?:"
              + String.join(
                  "|",
                  "[§¶] ",
                  "\\b(?:[Ll]ines?|Section|Account|Note) (?=" + FIGURE + ")",
                  "\\b(?:Schedule|Table|Worksheet|Attachment|Appendix) (?=" + FIGURE + "|[A-Z]\\b)",
                  "\\b(?:Exhibit|Docket|Order|Opinion|Form|Volume|Sheet) Nos?\\. ",
                  "\\b" + MONTH + " \\d\\d?\\b(?:, (?=\\d{4}\\b))?")
              + ")");
  private static final Pattern POINT = Pattern.compile(Embeds.POINT);
  private static final String BEFORE_OPENING = " \u00a0\n([{“‘—–/";

  private Typography() {}

  /** With no-break spaces in "§ 35.13", "Line 12", "Docket No. 12345" and "March 1, 2019". */
  public static String keepCitationsWhole(String text) {
    return text.indexOf(' ') < 0
        ? text
        : CITATION.matcher(text).replaceAll(found -> found.group().replace(' ', '\u00a0'));
  }

  /** Sets text that was not typed as Markdown, so that it prints and compares as if it had been. */
  public static List<Block> set(List<Block> blocks) {
    return new DocumentRewriter() {
      @Override
      protected List<Inline> inlines(List<Inline> inlines) {
        List<Inline> set = new ArrayList<>();
        char previous = '\n';
        for (Inline inline : inlines) {
          if (inline instanceof Inline.Text run && !run.text().isEmpty()) {
            String words = set(run.text().replace('\u00a0', ' '), previous);
            set.add(new Inline.Text(words, run.emphasis()));
            previous = words.charAt(words.length() - 1);
          } else {
            set.add(inline(inline));
            previous = inline instanceof Inline.LineBreak ? '\n' : previous;
          }
        }
        return set;
      }
    }.blocks(blocks);
  }

  /** Sets a run of text, given the character before it. */
  static String set(String typed, char before) {
    char[] text = keepCitationsWhole(SPACES.matcher(typed).replaceAll(" ")).toCharArray();
    for (int at = 0; at < text.length; at++) {
      if (text[at] != '"' && text[at] != '\'') {
        continue;
      }
      char previous = previous(text, at, before);
      char next = at + 1 < text.length ? text[at + 1] : 'x';
      boolean opens = BEFORE_OPENING.indexOf(previous) >= 0 && next != ' ';
      if (text[at] == '"') {
        text[at] = opens ? '“' : '”';
      } else {
        text[at] = opens && !isShortYear(text, at + 1) ? '‘' : '’';
      }
    }
    return new String(text);
  }

  /** The character that is printed before another. The ends of a passage print nothing. */
  private static char previous(char[] text, int at, char before) {
    String printed = POINT.matcher(CharBuffer.wrap(text, 0, at)).replaceAll("");
    return printed.isEmpty() ? before : printed.charAt(printed.length() - 1);
  }

  /** As in '19, but not '12 CP'. */
  private static boolean isShortYear(char[] text, int from) {
    String rest = new String(text, from, text.length - from);
    return rest.matches("\\d\\d(?:\\D[^']*)?") && !rest.contains("'");
  }
}
