package org.ratebook.io.excel.evaluator;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a function takes, written with a letter for each argument: "vvv|vv" is three values and up
 * to two more, and "rv|(rv)" is a range and a value, and any number of further pairs.
 */
record Signature(int required, String letters, String repeated) {
  private static final Pattern WRITTEN = Pattern.compile("(\\w*)\\|?(\\w*)\\(?(\\w*)\\)?");

  enum Kind {
    /** v: one value. */
    VALUE,
    /** b: worked out only if the function asks for it, as a branch of IF is. */
    BRANCH,
    /** r: a range or an array, whole. */
    RANGE,
    /** a: like a range, and all within it is worked out as in an array formula. */
    ARRAY;

    boolean isOneValue() {
      return this == VALUE || this == BRANCH;
    }
  }

  static Signature of(String written) {
    Matcher parts = WRITTEN.matcher(written);
    if (!parts.matches()) {
      throw new IllegalArgumentException(written);
    }
    return new Signature(parts.group(1).length(), parts.group(1) + parts.group(2), parts.group(3));
  }

  /** The number of arguments with the first repeat, after which there is nothing new. */
  int longest() {
    return letters.length() + repeated.length();
  }

  boolean accepts(int count) {
    int beyond = count - letters.length();
    return count >= required
        && (beyond <= 0 || (!repeated.isEmpty() && beyond % repeated.length() == 0));
  }

  Kind kind(int index) {
    int beyond = index - letters.length();
    char letter = beyond < 0 ? letters.charAt(index) : repeated.charAt(beyond % repeated.length());
    return switch (letter) {
      case 'v' -> Kind.VALUE;
      case 'b' -> Kind.BRANCH;
      case 'a' -> Kind.ARRAY;
      default -> Kind.RANGE;
    };
  }
}
