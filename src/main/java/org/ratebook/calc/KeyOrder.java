package org.ratebook.calc;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ratebook.calc.Periods.Step;
import org.ratebook.calc.Periods.Unit;

/** Puts keys in the order that a reader expects, and finds where a run of periods breaks. */
public final class KeyOrder {
  /** As text, but with each run of digits as a number, so that "Zone 2" comes before "Zone 10". */
  public static final Comparator<String> NATURAL = KeyOrder::compareNaturally;

  private static final long WEEK = 7;
  private static final long YEAR = 12;
  private static final Set<Long> MONTHS_APART = Set.of(1L, 3L, 6L, YEAR);
  private static final long ROUND_NUMBER = 5;

  /**
   * Two neighbouring keys of which the second does not follow from the first.
   *
   * @param gap true if a period between them is missing, and false if they are out of order
   */
  public record Break(String before, String after, boolean gap) {}

  private KeyOrder() {}

  /**
   * Periods by time, numbers by size, and anything else in {@link #NATURAL} order.
   *
   * @param keys in the order met, which alone can show the month in which a fiscal year starts
   */
  public static List<String> sorted(String axis, List<String> keys) {
    Optional<Periods> met = Periods.of(axis, keys);
    if (met.isEmpty()) {
      boolean numbers = keys.stream().allMatch(key -> ValueParser.tryNumber(key).isPresent());
      Comparator<String> bySize =
          Comparator.comparing(key -> ValueParser.tryNumber(key).orElseThrow());
      return keys.stream().sorted(numbers ? bySize.thenComparing(NATURAL) : NATURAL).toList();
    }
    Periods periods = met.get();
    if (periods.unit().repeats() && periods.steps().stream().allMatch(step -> step.length() == 1)) {
      return keys;
    }
    List<String> byTime =
        IntStream.range(0, keys.size())
            .boxed()
            .sorted(
                Comparator.comparing(
                        (Integer at) -> periods.positions().get(at).orElse(Long.MAX_VALUE))
                    .thenComparing(keys::get, NATURAL))
            .map(keys::get)
            .toList();
    return periods.unit().repeats() ? acrossYearEnd(axis, byTime) : byTime;
  }

  /** January, February, November and December are one winter, which starts in November. */
  private static List<String> acrossYearEnd(String axis, List<String> byTime) {
    List<String> turned = new ArrayList<>(byTime);
    firstBreak(axis, byTime)
        .ifPresent(found -> Collections.rotate(turned, -byTime.indexOf(found.after())));
    return firstBreak(axis, turned).isEmpty() ? List.copyOf(turned) : byTime;
  }

  /** The first place where keys that are periods skip one or go back, or numbers sort as text. */
  public static Optional<Break> firstBreak(String axis, List<String> keys) {
    Optional<Periods> read = Periods.of(axis, keys);
    if (read.isEmpty()) {
      return sortedAsText(keys);
    }
    Periods periods = read.get();
    List<Step> steps = periods.steps();
    long stride = stride(periods.unit(), steps);
    return steps.stream()
        .filter(step -> step.length() <= 0 || skips(periods.unit(), step, stride))
        .findFirst()
        .map(
            step ->
                new Break(
                    keys.get(step.index() - 1),
                    keys.get(step.index()),
                    step.length() > 0 && !periods.hasKeyWithin(step)));
  }

  /** How far apart the periods are meant to be. Irregular dates may be any distance apart. */
  private static long stride(Unit unit, List<Step> steps) {
    long least = steps.stream().mapToLong(Step::length).filter(n -> n > 0).min().orElse(1);
    long alike = steps.stream().filter(step -> step.length() == least).count();
    boolean usual = 2 * alike >= steps.size();
    return switch (unit) {
      case DAY -> usual && (least == 1 || least == WEEK) ? least : Long.MAX_VALUE;
      case MONTHLY_DATE -> usual && MONTHS_APART.contains(least) ? least : Long.MAX_VALUE;
      case MONTH, MONTH_OF_YEAR ->
          least == YEAR || (alike > 1 && MONTHS_APART.contains(least)) ? least : 1;
      case NUMBER -> alike > 1 && least % ROUND_NUMBER == 0 ? least : 1;
      case QUARTER_OF_YEAR -> 1;
    };
  }

  private static boolean skips(Unit unit, Step step, long stride) {
    return step.length() > stride
        && (unit != Unit.DAY
            || LongStream.range(step.from() + 1, step.from() + step.length())
                .anyMatch(day -> !Dates.isWeekend(LocalDate.ofEpochDay(day))));
  }

  /** 1, 10, 11, 2 is how Excel sorts numbers that are stored as text, and nobody's intent. */
  private static Optional<Break> sortedAsText(List<String> keys) {
    if (!keys.equals(keys.stream().sorted().toList())) {
      return Optional.empty();
    }
    return IntStream.range(1, keys.size())
        .filter(at -> NATURAL.compare(keys.get(at - 1), keys.get(at)) > 0)
        .mapToObj(at -> new Break(keys.get(at - 1), keys.get(at), false))
        .findFirst();
  }

  private static int compareNaturally(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int length = 1;
      if (isDigit(a, i) && isDigit(b, j)) {
        i = skipZeros(a, i);
        j = skipZeros(b, j);
        length = digits(a, i);
        if (length != digits(b, j)) {
          return length - digits(b, j);
        }
      }
      for (; length > 0; length--, i++, j++) {
        if (a.charAt(i) != b.charAt(j)) {
          return a.charAt(i) - b.charAt(j);
        }
      }
    }
    int rest = (a.length() - i) - (b.length() - j);
    return rest != 0 ? rest : a.compareTo(b);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int skipZeros(String text, int start) {
    int at = start;
    while (text.charAt(at) == '0' && isDigit(text, at + 1)) {
      at++;
    }
    return at;
  }

  private static int digits(String text, int start) {
    int at = start;
    while (isDigit(text, at)) {
      at++;
    }
    return at - start;
  }
}
