package org.ratebook.io.excel.evaluator;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.io.excel.FormulaFeature;

/** Reads text as Excel reads what is typed into a cell, with the settings of the United States. */
final class TypedEntry {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>[-+]?) *\\$?"
              + " *(?<inner>-?)(?<digits>(?:\\d++(?:,\\d{3,}+)*+\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)"
              + " *(?<percent>%?)");

  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
  private static final List<Pattern> DATES =
      Stream.of(
              "(?<m>\\d\\d?)[-/](?<d>\\d\\d?)[-/](?<y>\\d{4}|\\d\\d)",
              "(?<y>\\d{4})[-/](?<m>\\d\\d?)[-/](?<d>\\d\\d?)",
              "(?<d>\\d\\d?)[- ](?<m>" + MONTH + ")[- ](?<y>\\d{4}|\\d\\d)",
              "(?<m>" + MONTH + ") (?<d>\\d\\d?), (?<y>\\d{4})",
              "(?<m>" + MONTH + ")(?<d>)[- ](?<y>\\d{4})")
          .map(Pattern::compile)
          .toList();
  private static final Pattern TIME = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-5]\\d))?");

  /** Such as 1/2, whose year would be that of the day on which it is read. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile(
          ("(?:\\d\\d?[-/:]\\d|\\d{4}[-/]\\d\\d?\\b|\\d+ \\d+/\\d|\\d\\d? [ap]m|%1$s[-/"
                  + " ,.]*\\d|\\d\\d?[-/ ]?%1$s)[-/:., \\dapm]*")
              .formatted(MONTH));

  private TypedEntry() {}

  static boolean isPlainNumber(String text) {
    return NUMBER.matcher(text.trim()).matches();
  }

  static OptionalDouble number(String written, ValueConversions conversions) {
    String text = written.trim().toLowerCase(Locale.ROOT);
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher number = NUMBER.matcher(bracketed ? "-" + text.substring(1, text.length() - 1) : text);
    if (number.matches() && (number.group("sign") + number.group("inner")).length() < 2) {
      String sign = number.group("sign") + number.group("inner");
      BigDecimal amount = new BigDecimal(sign + number.group("digits").replace(",", ""));
      double value = amount.movePointLeft(2 * number.group("percent").length()).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
    Matcher time = TIME.matcher(text);
    if (time.matches()) {
      int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
      return OptionalDouble.of(
          (Integer.parseInt(time.group(1)) * 3600 + Integer.parseInt(time.group(2)) * 60 + seconds)
              / 86_400.0);
    }
    for (Pattern form : DATES) {
      Matcher date = form.matcher(text);
      if (date.matches()) {
        return date(date).stream().mapToDouble(conversions::serial).findFirst();
      }
    }
    if (AMBIGUOUS.matcher(text).matches()) {
      conversions.note(FormulaFeature.AMBIGUOUS_DATE);
    }
    return OptionalDouble.empty();
  }

  private static Optional<LocalDate> date(Matcher parts) {
    int year = Integer.parseInt(parts.group("y"));
    if (parts.group("y").length() == 2) {
      year += year < 30 ? 2000 : 1900;
    }
    int day = parts.group("d").isEmpty() ? 1 : Integer.parseInt(parts.group("d"));
    int month = month(parts.group("m"));
    return year >= 1904 && month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? Optional.of(LocalDate.of(year, month, day))
        : Optional.empty();
  }

  private static int month(String written) {
    if (Character.isDigit(written.charAt(0))) {
      return Integer.parseInt(written);
    }
    String start = written.toUpperCase(Locale.ROOT);
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(start))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
