package org.ratebook.io.excel.evaluator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.ratebook.io.excel.FormulaFeature;

/** Text in which * is any characters, line breaks too, ? is any one, and ~ makes either plain. */
final class Wildcards {
  private static final int ANY = -1;
  private static final int ONE = -2;

  private final int[] pattern;

  Wildcards(String written, ValueConversions conversions) {
    IntStream.Builder parts = IntStream.builder();
    int at = 0;
    while (at < written.length()) {
      char next = written.charAt(at++);
      if (next == '~' && at < written.length() && "*?~".indexOf(written.charAt(at)) >= 0) {
        parts.add(written.charAt(at++));
      } else if (next == '*' || next == '?') {
        conversions.note(FormulaFeature.WILDCARD);
        parts.add(next == '*' ? ANY : ONE);
      } else {
        parts.add(Character.toLowerCase(next));
      }
    }
    pattern = parts.build().toArray();
  }

  boolean matches(ValueEval value) {
    return value instanceof StringEval text && matches(text.getStringValue(), 0, true);
  }

  /** Goes back only to the last star. A regular expression could take hours over many stars. */
  boolean matches(String text, int from, boolean toTheEnd) {
    int part = 0;
    int at = from;
    int star = -1;
    int afterStar = 0;
    while (at < text.length() && (toTheEnd || part < pattern.length)) {
      if (part < pattern.length && pattern[part] == ANY) {
        star = part++;
        afterStar = at;
      } else if (part < pattern.length
          && (pattern[part] == ONE || pattern[part] == Character.toLowerCase(text.charAt(at)))) {
        part++;
        at++;
      } else if (star >= 0) {
        part = star + 1;
        at = ++afterStar;
      } else {
        return false;
      }
    }
    return Arrays.stream(pattern, part, pattern.length).allMatch(rest -> rest == ANY);
  }
}
