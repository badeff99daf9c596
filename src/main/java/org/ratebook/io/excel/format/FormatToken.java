package org.ratebook.io.excel.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One symbol of a format code, or some literal text without its quotes. */
record FormatToken(Kind kind, String text) {

  /** What a token is, and how it is written. The first kind that matches is taken. */
  enum Kind {
    LITERAL("\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]+)]"),
    /** A gap as wide as a character, or a character repeated to fill the cell. */
    PADDING("[_*].?"),
    ELAPSED("\\[(h+|m+|s+)]"),
    /** A color, a condition or a locale. */
    TAG("\\[([^\\]]*)]"),
    GENERAL("general"),
    AM_PM("am/pm|a/p"),
    EXPONENT("e[+-]"),
    DATE("y+|m+|d+|h+|s+"),
    DIGIT("[0#?]"),
    POINT("\\."),
    COMMA(","),
    PERCENT("%"),
    SLASH("/"),
    TEXT("@"),
    SEMICOLON(";"),
    /** The letters of other calendars, and what is opened but never closed. */
    UNKNOWN("[beg\"\\[\\\\]"),
    /** Any other character, which stands for itself. */
    PLAIN(".");

    private final Pattern pattern;

    Kind(String regex) {
      pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }
  }

  static List<FormatToken> split(String code) {
    List<FormatToken> tokens = new ArrayList<>();
    int at = 0;
    while (at < code.length()) {
      for (Kind kind : Kind.values()) {
        Matcher match = kind.pattern.matcher(code).region(at, code.length());
        if (match.lookingAt()) {
          tokens.add(new FormatToken(kind, kind == Kind.PADDING ? " " : content(match)));
          at = match.end();
          break;
        }
      }
    }
    return tokens;
  }

  private static String content(Matcher match) {
    for (int group = 1; group <= match.groupCount(); group++) {
      if (match.group(group) != null) {
        return match.group(group);
      }
    }
    return match.group();
  }

  boolean is(Kind other) {
    return kind == other;
  }

  /** The position of the first token of a kind, or the length of the list if it has none. */
  static int find(List<FormatToken> tokens, Kind kind) {
    return (int) tokens.stream().takeWhile(token -> !token.is(kind)).count();
  }

  static int count(List<FormatToken> tokens, Kind kind) {
    return (int) tokens.stream().filter(token -> token.is(kind)).count();
  }

  static String join(List<FormatToken> tokens) {
    return tokens.stream().map(FormatToken::text).collect(Collectors.joining());
  }
}
