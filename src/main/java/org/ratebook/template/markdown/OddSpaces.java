package org.ratebook.template.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes ordinary spaces of the no-break and other invisible ones that pasting leaves beside
 * Markdown's markers, where they would turn a heading, a list or a table into plain text. Those
 * between words stay, and no character moves.
 */
final class OddSpaces {
  private static final String NO_WIDTH = "\\u200b-\\u200f\\u2060\\ufeff";
  private static final String ODD = "\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000" + NO_WIDTH;
  private static final String SPACE = "[ \\t" + ODD + "]";
  private static final Pattern ODD_SPACE = Pattern.compile("[" + ODD + "]");
  private static final Pattern MARKER =
      spaced(
          "~*+(?:>|#{1,6}(?=~)|\\[\\^[^]]+]:|"
              + ItemLabels.LABEL
              + "(?=["
              + NO_WIDTH
              + "]*+\\h))~*+");

  /** A blank line, a rule, a table's row of dashes, or a fence. */
  private static final Pattern NO_WORDS = Pattern.compile("[-=*_|:` \\t" + ODD + "]*+");

  private static final Pattern BESIDE_MARK =
      spaced("(?<!~)~++(?=\\||\\{[#-])|(?<=\\|)~++|(?<=})~++$");

  private OddSpaces() {}

  private static Pattern spaced(String pattern) {
    return Pattern.compile(pattern.replace("~", SPACE));
  }

  static void makePlain(StringBuilder text) {
    Matcher odd = ODD_SPACE.matcher(text);
    int end = 0;
    while (odd.find(end)) {
      int start = text.lastIndexOf("\n", odd.start()) + 1;
      int lineEnd = text.indexOf("\n", odd.start());
      end = lineEnd < 0 ? text.length() : lineEnd;
      makePlainInLine(text, start, end);
    }
  }

  private static void makePlainInLine(StringBuilder text, int start, int end) {
    int words = start;
    Matcher marker = MARKER.matcher(text);
    while (marker.region(words, end).lookingAt()) {
      words = marker.end();
    }
    boolean bare = NO_WORDS.matcher(text).region(words, end).matches();
    replace(text, start, bare && !isSpacer(text, start, end) ? end : words);
    for (Matcher gap = BESIDE_MARK.matcher(text).region(words, end); gap.find(); ) {
      replace(text, gap.start(), gap.end());
    }
  }

  /** A no-break space between blank lines is how an empty paragraph is typed. */
  private static boolean isSpacer(StringBuilder text, int start, int end) {
    return start > 1
        && end + 2 <= text.length()
        && text.substring(start - 2, end + 2).matches("\n\n\u00a0+\n\n");
  }

  private static void replace(StringBuilder text, int start, int end) {
    for (Matcher odd = ODD_SPACE.matcher(text).region(start, end); odd.find(); ) {
      text.setCharAt(odd.start(), ' ');
    }
  }
}
