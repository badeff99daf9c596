package org.ratebook.calc.eval;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Dates;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Term;

/** Excel's WORKDAY, whose arguments after the first two are the holidays. */
public final class Workdays {
  static final int MOST_DAYS = 999;

  /** Holidays are listed this far around the dates passed over, so a workbook's date may change. */
  private static final int MARGIN = 190;

  private Workdays() {}

  /** The term with the holidays near each workday function's date added to its arguments. */
  public static Term withHolidays(Term term, BusinessDays workdays, TermEvaluator evaluator) {
    Term inner = term.withOperands(operand -> withHolidays(operand, workdays, evaluator));
    if (!(inner instanceof Term.Call call) || call.function() != FormulaFunction.WORKDAY) {
      return inner;
    }
    Optional<BigDecimal> start = evaluator.tryValue(call.operands().get(0)).filter(Dates::isDate);
    Optional<BigDecimal> days = evaluator.tryValue(call.operands().get(1));
    if (start.isEmpty() || days.isEmpty()) {
      return call;
    }
    long reach = MARGIN + 2L * days.get().abs().min(BigDecimal.valueOf(MOST_DAYS)).longValue();
    LocalDate date = Dates.of(start.get());
    Stream<Term> holidays =
        date.minusDays(reach)
            .datesUntil(date.plusDays(reach))
            .filter(day -> !Dates.isWeekend(day) && !workdays.includes(day))
            .map(day -> new Term.Constant(Dates.serial(day)));
    return new Term.Call(
        call.function(), Stream.concat(call.operands().stream(), holidays).toList());
  }

  public static LocalDate after(LocalDate start, int days, List<BigDecimal> holidays) {
    LocalDate day = start;
    for (int left = Math.abs(days); left > 0; ) {
      day = day.plusDays(Integer.signum(days));
      if (!Dates.isWeekend(day) && !holidays.contains(Dates.serial(day))) {
        left--;
      }
    }
    return day;
  }
}
