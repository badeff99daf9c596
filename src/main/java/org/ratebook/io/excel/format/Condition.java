package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers to which a section of a format applies, written like {@code [>=1000]}. */
record Condition(String operator, BigDecimal limit) {
  static final Condition POSITIVE = new Condition(">", BigDecimal.ZERO);
  static final Condition NOT_NEGATIVE = new Condition(">=", BigDecimal.ZERO);
  static final Condition NEGATIVE = new Condition("<", BigDecimal.ZERO);

  private static final Pattern WRITTEN =
      Pattern.compile("(<>|[<>]=?|=) *([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?) *");

  static Optional<Condition> parse(String tag) {
    Matcher match = WRITTEN.matcher(tag);
    return match.matches()
        ? Optional.of(
            new Condition(match.group(1), new BigDecimal(match.group(2)).stripTrailingZeros()))
        : Optional.empty();
  }

  boolean holdsFor(BigDecimal number) {
    int order = number.compareTo(limit);
    return operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
  }
}
