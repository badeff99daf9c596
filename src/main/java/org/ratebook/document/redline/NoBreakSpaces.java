package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.document.Inline;

/** Gives old text the new text's no-break spaces, which are layout and no change of wording. */
final class NoBreakSpaces {
  private static final char NO_BREAK = '\u00a0';
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<!\\H)(\\H++)[ \\u00a0](?=(\\H*+))");

  private NoBreakSpaces() {}

  static String plainText(List<Inline> inlines) {
    return Inline.plainText(inlines).replace(NO_BREAK, ' ');
  }

  /** Each space as the model has it between the same two words or, failing that, beside one. */
  static List<Inline> like(List<Inline> model, List<Inline> old) {
    String wanted = Inline.plainText(model);
    String own = Inline.plainText(old);
    char[] spaced =
        (plainText(model).equals(plainText(old)) ? wanted : nearest(wanted, own)).toCharArray();
    List<Inline> words = new ArrayList<>();
    int at = 0;
    for (Inline inline : old) {
      int length = Inline.plainText(List.of(inline)).length();
      words.add(
          inline instanceof Inline.Text text
              ? new Inline.Text(new String(spaced, at, length), text.emphasis())
              : inline);
      at += length;
    }
    return words;
  }

  private static String nearest(String model, String old) {
    Map<String, Character> spaces = new HashMap<>();
    for (MatchResult gap : BETWEEN_WORDS.matcher(model).results().toList()) {
      surroundings(gap).forEach(words -> spaces.putIfAbsent(words, model.charAt(gap.end(1))));
    }
    StringBuilder spaced = new StringBuilder(old);
    for (MatchResult gap : BETWEEN_WORDS.matcher(old).results().toList()) {
      surroundings(gap)
          .map(spaces::get)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(space -> spaced.setCharAt(gap.end(1), space));
    }
    return spaced.toString();
  }

  private static Stream<String> surroundings(MatchResult gap) {
    return Stream.of(gap.group(1) + " " + gap.group(2), gap.group(1) + " ", " " + gap.group(2));
  }
}
