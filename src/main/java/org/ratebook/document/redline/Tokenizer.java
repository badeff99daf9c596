package org.ratebook.document.redline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.document.Inline;

/** Cuts a line of text into tokens, without regard to where its emphasis changes. */
final class Tokenizer {
  private static final String LETTERS = "[\\p{L}\\p{N}\\p{M}]++";

  /** The (b)(2) of a citation. Repeats are bounded because the matcher recurses on each. */
  private static final String SUBDIVISIONS = "(?:\\([\\p{Alnum}]{1,6}\\)){0,12}+";

  /** Also 21,480 and 3/1/2019 and ER19-404-000 and 207.75.g and 35.13(b)(2) and 10.5%. */
  private static final String WORD =
      LETTERS
          + "(?:(?:[-‐‑./'’_&]|(?<=\\d)[,:–](?=\\d))"
          + LETTERS
          + "){0,20}+"
          + SUBDIVISIONS
          + "[%¢]?";

  private static final String AMOUNT = "(?:[-−+]?[$€£]\\h?)?[-−+]?\\.?(?=\\d)" + WORD;
  private static final String SCALE = "(?:\\h(?:thousand|[mb]illion)\\b)?";
  private static final String FIGURE =
      "[$€£]?\\(" + AMOUNT + "\\)%?" + SUBDIVISIONS + "|(?<![\\p{L}\\p{N}.])" + AMOUNT + SCALE;

  private static final String MONTH =
      "(?=[JFMASOND])(?i:January|February|March|April|May|June|July|August|September|October"
          + "|November|December|(?:Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)\\.?)";
  private static final String DAY = "\\d\\d?(?:st|nd|rd|th)?\\b";
  private static final String YEAR = ",?\\h+\\d{4}\\b";
  private static final String DATE =
      MONTH + "(?:\\h+" + DAY + "(?:" + YEAR + ")?|" + YEAR + ")|" + DAY + "\\h" + MONTH + YEAR;

  private static final String SECTION_SIGN = "[§¶]{1,2}\\h*+";
  private static final String REPORTER =
      "\\d{1,3}\\h(?:C\\.?F\\.?R\\.?|U\\.?S\\.?C\\.?|FERC|FR|Fed\\.\\hReg\\.|U\\.S\\.|F\\.\\dd)\\h";
  private static final String CITATION =
      "(?:" + REPORTER + "(?:" + SECTION_SIGN + ")?|" + SECTION_SIGN + ")(?=\\d)" + WORD;

  private static final String LABEL = "\\((?:[a-zA-Z]{1,2}|[ivxIVX]{3,6})\\)" + SUBDIVISIONS;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(\\h++)|((?=[\\dJFMASOND§¶])(?:"
              + String.join("|", DATE, CITATION)
              + ")|(?![a-zA-Z])(?:"
              + String.join("|", FIGURE, LABEL)
              + ")|"
              + WORD
              + ")|.",
          Pattern.DOTALL);

  private final List<Token> tokens = new ArrayList<>();

  /** The texts and anchors since the last break, footnote or field. */
  private final Deque<Inline> pending = new ArrayDeque<>();

  /** The characters of the first pending text that are in tokens already. */
  private int taken;

  private Tokenizer() {}

  static List<Token> tokens(List<Inline> inlines) {
    Tokenizer tokenizer = new Tokenizer();
    inlines.forEach(tokenizer::add);
    tokenizer.cutPending();
    return tokenizer.tokens;
  }

  /** Text is cut into words, around any anchors. Every other inline is one token. */
  private void add(Inline inline) {
    if (inline instanceof Inline.Text || inline instanceof Inline.Anchor) {
      pending.add(inline);
    } else {
      cutPending();
      Token.Kind kind =
          inline instanceof Inline.Footnote ? Token.Kind.FOOTNOTE : Token.Kind.PUNCTUATION;
      tokens.add(new Token(kind, inline, List.of(inline)));
    }
  }

  private void cutPending() {
    for (Matcher found = TOKEN.matcher(Inline.plainText(List.copyOf(pending))); found.find(); ) {
      List<Inline> content = take(found.end() - found.start());
      Token.Kind kind = found.start(2) >= 0 ? Token.Kind.WORD : Token.Kind.PUNCTUATION;
      tokens.add(
          new Token(found.start(1) >= 0 ? Token.Kind.SPACE : kind, identity(content), content));
    }
    if (!pending.isEmpty()) {
      tokens.add(new Token(Token.Kind.ANCHORS, Token.Kind.ANCHORS, List.copyOf(pending)));
      pending.clear();
    }
  }

  private static Object identity(List<Inline> content) {
    List<Inline> printed = content.size() == 1 ? content : ChangeResolver.PRINT.inlines(content);
    return printed.size() == 1
            && printed.get(0) instanceof Inline.Text text
            && text.emphasis().isEmpty()
        ? text.text()
        : printed;
  }

  /** The next characters, with any anchors before or among them. */
  private List<Inline> take(int length) {
    List<Inline> content = new ArrayList<>(1);
    for (int wanted = length; wanted > 0; ) {
      if (pending.element() instanceof Inline.Text run) {
        int end = Math.min(taken + wanted, run.text().length());
        content.add(new Inline.Text(run.text().substring(taken, end), run.emphasis()));
        wanted -= end - taken;
        taken = end;
        if (end == run.text().length()) {
          pending.remove();
          taken = 0;
        }
      } else {
        content.add(pending.remove());
      }
    }
    return content;
  }
}
