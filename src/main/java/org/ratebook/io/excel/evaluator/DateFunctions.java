package org.ratebook.io.excel.evaluator;

import static org.ratebook.io.excel.evaluator.ErrorValueException.require;
import static org.ratebook.io.excel.evaluator.FunctionDefinition.number;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.ratebook.io.excel.FormulaFeature;

/** The calendar functions, in either of Excel's date systems. */
final class DateFunctions {
  private DateFunctions() {}

  static List<FunctionDefinition> all() {
    return List.of(
        number("YEAR", "v", call -> isDayZero(call) ? 1900 : date(call, 0).getYear()),
        number("MONTH", "v", call -> isDayZero(call) ? 1 : date(call, 0).getMonthValue()),
        number("DAY", "v", call -> isDayZero(call) ? 0 : date(call, 0).getDayOfMonth()),
        day("DATE", "vvv", DateFunctions::fromParts),
        number("DATEVALUE", "v", DateFunctions::fromText),
        number("DAYS", "vv", call -> Math.floor(call.number(0)) - Math.floor(call.number(1))),
        day("EDATE", "vv", DateFunctions::monthsLater),
        day("EOMONTH", "vv", call -> YearMonth.from(monthsLater(call)).atEndOfMonth()),
        number("WEEKDAY", "v|v", DateFunctions::weekday),
        day("WORKDAY", "vv|r", DateFunctions::workingDay),
        number("NETWORKDAYS", "vv|r", DateFunctions::workingDays),
        number("DATEDIF", "vvv", call -> (double) difference(call)),
        number("DAYS360", "vv|v", DateFunctions::days360),
        number("YEARFRAC", "vv|v", DateFunctions::yearFraction));
  }

  private static FunctionDefinition day(
      String name, String signature, Function<FunctionCall, LocalDate> body) {
    return number(name, signature, call -> call.conversions().serial(body.apply(call)));
  }

  private static LocalDate monthsLater(FunctionCall call) {
    return date(call, 0).plusMonths(call.whole(1));
  }

  private static LocalDate date(FunctionCall call, int index) {
    return call.conversions().date(call.number(index));
  }

  /** Excel shows an empty cell as January 0, 1900. */
  private static boolean isDayZero(FunctionCall call) {
    return !call.conversions().from1904() && Math.floor(call.number(0)) == 0;
  }

  private static LocalDate fromParts(FunctionCall call) {
    int year = call.whole(0);
    require(year >= 0 && year < 10_000, ErrorEval.NUM_ERROR);
    return LocalDate.of(year < 1900 ? year + 1900 : year, 1, 1)
        .plusMonths(call.whole(1) - 1L)
        .plusDays(call.whole(2) - 1L);
  }

  private static double fromText(FunctionCall call) {
    require(
        call.value(0) instanceof StringEval && !TypedEntry.isPlainNumber(call.text(0)),
        ErrorEval.VALUE_INVALID);
    return Math.floor(call.number(0));
  }

  private static double weekday(FunctionCall call) {
    int type = call.whole(1, 1);
    require((type >= 1 && type <= 3) || (type >= 11 && type <= 17), ErrorEval.NUM_ERROR);
    int first = type == 1 ? 7 : type > 10 ? type - 10 : 1;
    return Math.floorMod(date(call, 0).getDayOfWeek().getValue() - first, 7) + (type == 3 ? 0 : 1);
  }

  private static Predicate<LocalDate> isWorked(FunctionCall call) {
    Set<LocalDate> holidays =
        Arrays.stream(call.numbers(2, call.size()))
            .mapToObj(call.conversions()::date)
            .collect(Collectors.toSet());
    return day -> day.getDayOfWeek().getValue() < 6 && !holidays.contains(day);
  }

  private static double workingDays(FunctionCall call) {
    List<LocalDate> ends = Stream.of(date(call, 0), date(call, 1)).sorted().toList();
    double days =
        (double) ends.get(0).datesUntil(ends.get(1).plusDays(1)).filter(isWorked(call)).count();
    return date(call, 0).isAfter(date(call, 1)) ? -days : days;
  }

  private static LocalDate workingDay(FunctionCall call) {
    int days = call.whole(1);
    LocalDate day = date(call, 0);
    require(Math.abs((long) days) < ValueConversions.DAYS_TO_YEAR_10000, ErrorEval.NUM_ERROR);
    Predicate<LocalDate> isWorked = isWorked(call);
    for (int left = Math.abs(days); left > 0; left -= isWorked.test(day) ? 1 : 0) {
      day = day.plusDays(Integer.signum(days));
    }
    return day;
  }

  private static long difference(FunctionCall call) {
    LocalDate start = date(call, 0);
    LocalDate end = date(call, 1);
    require(!start.isAfter(end), ErrorEval.NUM_ERROR);
    long months = ChronoUnit.MONTHS.between(start, end);
    String unit = call.text(2).toUpperCase(Locale.ROOT);
    return switch (unit) {
      case "D" -> ChronoUnit.DAYS.between(start, end);
      case "M" -> months;
      case "Y" -> months / 12;
      case "YM" -> months % 12;
      case "MD", "YD" -> {
        call.note(FormulaFeature.REMAINING_DAYS);
        yield ChronoUnit.DAYS.between(
            start.plusMonths(unit.equals("MD") ? months : months / 12 * 12), end);
      }
      default -> throw new ErrorValueException(ErrorEval.NUM_ERROR);
    };
  }

  private static boolean endsFebruary(LocalDate date) {
    return date.getMonthValue() == 2 && date.getDayOfMonth() == date.lengthOfMonth();
  }

  private static int days360(LocalDate start, int startDay, LocalDate end, int endDay) {
    return (end.getYear() - start.getYear()) * 360
        + (end.getMonthValue() - start.getMonthValue()) * 30
        + endDay
        - startDay;
  }

  private static int european360(LocalDate start, LocalDate end) {
    return days360(
        start, Math.min(30, start.getDayOfMonth()), end, Math.min(30, end.getDayOfMonth()));
  }

  private static double days360(FunctionCall call) {
    LocalDate start = date(call, 0);
    LocalDate end = date(call, 1);
    if (call.size() > 2 && call.truth(2)) {
      return european360(start, end);
    }
    if (start.isAfter(end) && (endsFebruary(start) || endsFebruary(end))) {
      call.note(FormulaFeature.FEBRUARY_END);
    }
    int startDay = endsFebruary(start) ? 30 : Math.min(30, start.getDayOfMonth());
    int endDay = startDay == 30 ? Math.min(30, end.getDayOfMonth()) : end.getDayOfMonth();
    return days360(start, startDay, end, endDay);
  }

  /** The five day counts of OpenFormula, section 4.11.7, which records what Excel does. */
  private static double yearFraction(FunctionCall call) {
    List<LocalDate> ends = Stream.of(date(call, 0), date(call, 1)).sorted().toList();
    LocalDate start = ends.get(0);
    LocalDate end = ends.get(1);
    double days = (double) ChronoUnit.DAYS.between(start, end);
    return switch (call.whole(2, 0)) {
      case 0 -> {
        boolean endIs30 =
            (end.getDayOfMonth() == 31 && start.getDayOfMonth() >= 30)
                || (endsFebruary(start) && endsFebruary(end));
        int startDay = endsFebruary(start) ? 30 : Math.min(30, start.getDayOfMonth());
        yield days360(start, startDay, end, endIs30 ? 30 : end.getDayOfMonth()) / 360.0;
      }
      case 1 -> days / actualYear(start, end);
      case 2 -> days / 360;
      case 3 -> days / 365;
      case 4 -> european360(start, end) / 360.0;
      default -> throw new ErrorValueException(ErrorEval.NUM_ERROR);
    };
  }

  private static double actualYear(LocalDate start, LocalDate end) {
    if (start.getYear() == end.getYear() || end.isAfter(start.plusYears(1))) {
      return IntStream.rangeClosed(start.getYear(), end.getYear())
          .map(year -> Year.of(year).length())
          .average()
          .orElseThrow();
    }
    Stream<MonthDay> days = start.datesUntil(end.plusDays(1)).map(MonthDay::from);
    return days.anyMatch(MonthDay.of(2, 29)::equals) ? 366 : 365;
  }
}
