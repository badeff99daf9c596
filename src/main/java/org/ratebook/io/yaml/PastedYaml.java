package org.ratebook.io.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/** Undoes what Word, e-mail and web pages do to YAML: odd spaces, and curly quotation marks. */
final class PastedYaml {
  private static final String ODD = "\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000";
  private static final String NO_WIDTH = "\\u200b-\\u200f\\u2060\\ufeff";
  private static final String SPACE = " " + ODD + NO_WIDTH;
  private static final Pattern ODD_SPACE = Pattern.compile("[" + ODD + "]");
  private static final Pattern UNSEEN = Pattern.compile("[" + NO_WIDTH + "]");
  private static final Pattern EITHER = Pattern.compile("[" + ODD + NO_WIDTH + "]");

  /** A line's indentation and key, with any list or group in brackets after them; and its end. */
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "(?m)^[-_]*+(?:[^\\s:#\"'{\\[][^\\s:]*+:[_]++)?(?:[{\\[].*)?|(?<![_])[_]++$"
              .replace("_", SPACE));

  private static final Pattern QUOTED =
      Pattern.compile(
          "(?m)(?<![^\\s\\[{,])(?:"
              + "(?:[“”„][^“”]{0,4000}+[”“]|[“”„][^“”\"\\n]*+\"|[‘’][^‘\\n]{0,4000}?[‘’'])"
              + "(?= *(?:$|[,\\]}:#]))"
              + "|(?:\"[^\"“”\\n]*+”|'[^'‘’\\n]*+’)(?= *$))");
  private static final Pattern WORDS = Pattern.compile("\\S");

  private PastedYaml() {}

  /** The text as it would have been typed in a plain editor. No line moves. */
  static String tidied(String text) {
    return withStraightQuotes(withPlainSpaces(text));
  }

  private static String withPlainSpaces(String text) {
    if (!EITHER.matcher(text).find()) {
      return text;
    }
    return STRUCTURE
        .matcher(text)
        .replaceAll(
            found -> {
              String seen = UNSEEN.matcher(found.group()).replaceAll("");
              return Matcher.quoteReplacement(ODD_SPACE.matcher(seen).replaceAll(" "));
            });
  }

  /**
   * Only marks that enclose the whole of a key or a value are straightened. To tell which do, each
   * quotation is overwritten with letters, and YAML's own scanner says where the values then lie.
   */
  private static String withStraightQuotes(String text) {
    Map<Integer, MatchResult> quotations = new HashMap<>();
    QUOTED.matcher(text).results().forEach(found -> quotations.put(found.start(), found));
    if (quotations.isEmpty()) {
      return text;
    }
    StringBuilder straight = new StringBuilder(text);
    Scanner scanner = new ScannerImpl(new StreamReader(masked(text)), new LoaderOptions());
    try {
      while (!scanner.checkToken(Token.ID.StreamEnd)) {
        Token token = scanner.getToken();
        MatchResult quotation = quotations.get(token.getStartMark().getIndex());
        if (token instanceof ScalarToken
            && quotation != null
            && quotation.end() == token.getEndMark().getIndex()) {
          straighten(quotation, straight);
        }
      }
    } catch (YAMLException malformed) {
      // Reading the text meets the same mistake, and reports it.
    }
    return straight.toString();
  }

  /** The scanner counts code points, so each half of a surrogate pair becomes a letter too. */
  private static String masked(String text) {
    char[] letters = text.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] = Character.isSurrogate(letters[at]) ? 'x' : letters[at];
    }
    return QUOTED
        .matcher(new String(letters))
        .replaceAll(found -> WORDS.matcher(found.group()).replaceAll("x"));
  }

  /** With whichever straight mark needs nothing between the two to be escaped. */
  private static void straighten(MatchResult quotation, StringBuilder text) {
    String words = text.substring(quotation.start() + 1, quotation.end() - 1);
    boolean apostrophe = words.contains("'");
    if (!apostrophe || !(words.contains("\"") || words.contains("\\"))) {
      char mark = apostrophe ? '"' : '\'';
      text.setCharAt(quotation.start(), mark);
      text.setCharAt(quotation.end() - 1, mark);
    }
  }
}
