package org.ratebook.calc;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognizes an axis's keys as days, months, quarters, years or numbered periods.
 *
 * @param positions each key's place in time, counted in units; empty for a key such as "Opening"
 */
record Periods(Unit unit, List<Optional<Long>> positions) {
  private static final int MONTHS = 12;
  private static final int QUARTERS = 4;
  private static final int CENTURY = 100;
  private static final String YEAR = "(?:[fc]y ?)?'?(?<year>\\d{4}|\\d\\d)";
  private static final String GAP = "[-/ ,]*";
  private static final String QUARTER = "(?:q|qtr\\.?|quarter)";
  private static final List<String> QUARTER_FORMS =
      List.of(QUARTER + " ?(?<part>[1-4])", "(?<part>[1-4])(?:st|nd|rd|th)? ?" + QUARTER);
  private static final List<Pattern> LONE_QUARTERS =
      QUARTER_FORMS.stream().map(Pattern::compile).toList();
  private static final List<Pattern> DATED_QUARTERS = withYear(QUARTER_FORMS);
  private static final List<Pattern> DATED_PERIODS =
      withYear(List.of("(?:p|m|period) ?(?<part>0?[1-9]|1[0-2])(?!\\d)"));
  private static final Pattern FISCAL_YEAR = Pattern.compile(GAP + "fy ?'?\\d{2,4}" + GAP);
  private static final Pattern YEAR_SPAN =
      Pattern.compile("(?:[a-z]+ ?)?(\\d{4})[-/–](?:\\d\\d)?(\\d\\d)");
  private static final Pattern NUMBERED = Pattern.compile("([a-z ]*?)[- ]?(\\d{1,9})");
  private static final Pattern CALENDAR_YEAR = Pattern.compile("(?:19|20)\\d\\d");
  private static final Pattern COUNTED_IN_TURN =
      Pattern.compile(
          "\\b(?:period|year|yr|fy|cy|quarter|month|week|day|hour|interval|cycle|installment"
              + "|step|tier|block)s?\\b");

  /** What the keys count. */
  enum Unit {
    /** A month with no year, so that January follows December. */
    MONTH_OF_YEAR(MONTHS),
    QUARTER_OF_YEAR(QUARTERS),
    MONTH(0),
    /** Dates that all fall on one day of the month, or on its last. They need not be regular. */
    MONTHLY_DATE(0),
    DAY(0),
    /** Years, dated quarters and numbered periods. */
    NUMBER(0);

    private final int cycle;

    Unit(int cycle) {
      this.cycle = cycle;
    }

    boolean repeats() {
      return cycle > 0;
    }

    long distance(long from, long to) {
      return repeats() ? Math.floorMod(to - from, cycle) : to - from;
    }
  }

  /** The reading that fits the most keys, if one fits more than half of them. */
  static Optional<Periods> of(String axis, List<String> keys) {
    List<String> texts = keys.stream().map(key -> key.toLowerCase(Locale.ROOT)).toList();
    String name = axis.replace('_', ' ');
    List<Periods> readings =
        List.of(
            read(Unit.NUMBER, texts, Periods::yearSpan),
            read(Unit.MONTH_OF_YEAR, texts, Periods::namedMonth),
            read(Unit.QUARTER_OF_YEAR, texts, Periods::loneQuarter),
            read(Unit.NUMBER, texts, key -> partOfYear(key, DATED_QUARTERS, QUARTERS)),
            read(Unit.NUMBER, texts, key -> partOfYear(key, DATED_PERIODS, MONTHS)),
            dates(name, texts),
            read(Unit.MONTH, texts, key -> DateFormats.month(key).map(Periods::count)),
            numbers(name, texts));
    return readings.stream()
        .reduce((best, next) -> next.known() > best.known() ? next : best)
        .filter(best -> 2 * best.known() > keys.size());
  }

  private long known() {
    return positions.stream().filter(Optional::isPresent).count();
  }

  private static Periods read(
      Unit unit, List<String> keys, Function<String, Optional<Long>> position) {
    return new Periods(unit, keys.stream().map(position).toList());
  }

  private static List<Pattern> withYear(List<String> parts) {
    return parts.stream()
        .flatMap(part -> Stream.of(part + GAP + YEAR, YEAR + GAP + part))
        .map(Pattern::compile)
        .toList();
  }

  private static Optional<Matcher> match(String key, List<Pattern> forms) {
    return forms.stream().map(form -> form.matcher(key)).filter(Matcher::matches).findFirst();
  }

  /** A year that runs over two calendar years, such as 2024-25. */
  private static Optional<Long> yearSpan(String key) {
    return match(key, List.of(YEAR_SPAN))
        .filter(
            span -> (Long.parseLong(span.group(1)) + 1) % CENTURY == Long.parseLong(span.group(2)))
        .map(span -> Long.parseLong(span.group(1)));
  }

  /** A fiscal year is left out, since the month in which it turns is not known. */
  private static Optional<Long> namedMonth(String key) {
    return DateFormats.monthNamed(FISCAL_YEAR.matcher(key).replaceFirst(""))
        .map(month -> (long) month.getValue());
  }

  private static Optional<Long> loneQuarter(String key) {
    return match(key, LONE_QUARTERS).map(quarter -> Long.parseLong(quarter.group("part")));
  }

  private static Optional<Long> partOfYear(String key, List<Pattern> forms, int perYear) {
    return match(key, forms)
        .map(
            found -> {
              long year = Long.parseLong(found.group("year"));
              return (year < CENTURY ? year + 2000 : year) * perYear
                  + Long.parseLong(found.group("part"));
            });
  }

  private static Periods dates(String axis, List<String> keys) {
    List<LocalDate> days = keys.stream().flatMap(key -> DateFormats.day(key).stream()).toList();
    boolean monthly =
        days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
            || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth());
    if (!monthly) {
      return read(Unit.DAY, keys, key -> DateFormats.day(key).map(LocalDate::toEpochDay));
    }
    return read(
        axis.contains("month") ? Unit.MONTH : Unit.MONTHLY_DATE,
        keys,
        key -> DateFormats.day(key).map(YearMonth::from).map(Periods::count));
  }

  private static long count(YearMonth month) {
    return (long) month.getYear() * MONTHS + month.getMonthValue();
  }

  /** Accounts and requests are numbered too, so a number is a period only if something says so. */
  private static Periods numbers(String axis, List<String> keys) {
    List<Optional<Matcher>> found =
        keys.stream().map(key -> match(key, List.of(NUMBERED))).toList();
    List<Matcher> numbered = found.stream().flatMap(Optional::stream).toList();
    List<String> words = numbered.stream().map(key -> key.group(1)).distinct().toList();
    String named = axis + " " + String.join(" ", words);
    boolean years = numbered.stream().allMatch(key -> CALENDAR_YEAR.matcher(key.group()).matches());
    if (words.size() != 1 || !(years || COUNTED_IN_TURN.matcher(named).find())) {
      return read(Unit.NUMBER, keys, key -> Optional.empty());
    }
    List<Optional<Long>> positions =
        found.stream().map(key -> key.map(its -> Long.parseLong(its.group(2)))).toList();
    long highest = positions.stream().flatMap(Optional::stream).reduce(0L, Math::max);
    if (named.contains("month") && highest == MONTHS && !positions.contains(Optional.of(0L))) {
      return new Periods(Unit.MONTH_OF_YEAR, positions);
    }
    boolean quarters = named.contains("quarter") && highest == QUARTERS;
    return new Periods(quarters ? Unit.QUARTER_OF_YEAR : Unit.NUMBER, positions);
  }

  /** From one key to the next, which is at the given index. */
  record Step(int index, long from, long length) {}

  /** The steps between neighbouring keys that are both periods. */
  List<Step> steps() {
    return IntStream.range(1, positions.size())
        .filter(at -> positions.get(at - 1).isPresent() && positions.get(at).isPresent())
        .mapToObj(
            at -> {
              long from = positions.get(at - 1).orElseThrow();
              return new Step(at, from, unit.distance(from, positions.get(at).orElseThrow()));
            })
        .toList();
  }

  /** Whether some key lies within a step, and so is listed out of its turn. */
  boolean hasKeyWithin(Step step) {
    return positions.stream()
        .flatMap(Optional::stream)
        .map(position -> unit.distance(step.from(), position))
        .anyMatch(distance -> distance > 0 && distance < step.length());
  }
}
