package org.ratebook.source.interest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** An amount and its interest, compounded each calendar quarter: 18 CFR 35.19a(a)(2)(iii). */
public record Refund(BigDecimal amount, List<Step> steps) {
  public Refund {
    steps = List.copyOf(steps);
  }

  /** The days of one quarter that bear interest, and the balance that bears it. */
  public record Step(
      Quarter quarter,
      int days,
      InterestRates.Rate rate,
      BigDecimal principal,
      BigDecimal interest) {
    public BigDecimal balance() {
      return principal.add(interest, Decimals.CONTEXT);
    }
  }

  /** Interest for each day after {@code from}, up to and including {@code to}. */
  public static Refund of(
      BigDecimal amount,
      LocalDate from,
      LocalDate to,
      InterestRates rates,
      Accrual accrual,
      Place asked) {
    if (to.isBefore(from)) {
      throw new ProblemException(
          asked,
          "the period ends on %s, before it starts on %s"
              .formatted(Dates.inWords(to), Dates.inWords(from)),
          "Give the earlier date first.");
    }
    SortedMap<YearMonth, Integer> days = new TreeMap<>();
    from.plusDays(1)
        .datesUntil(to.plusDays(1))
        .forEach(day -> days.merge(YearMonth.from(day), 1, Integer::sum));
    Iterator<InterestRates.Rate> monthly =
        rates.during(List.copyOf(days.keySet()), asked).iterator();
    List<Step> steps = new ArrayList<>();
    days.forEach((month, count) -> accrue(steps, amount, month, count, monthly.next(), accrual));
    return new Refund(amount, steps);
  }

  /** Adds a month to its quarter's step, which opens with the balance of the step before. */
  private static void accrue(
      List<Step> steps,
      BigDecimal amount,
      YearMonth month,
      int days,
      InterestRates.Rate rate,
      Accrual accrual) {
    Quarter quarter = Quarter.of(month);
    Step soFar =
        !steps.isEmpty() && steps.get(steps.size() - 1).quarter().equals(quarter)
            ? steps.remove(steps.size() - 1)
            : new Step(quarter, 0, rate, new Refund(amount, steps).balance(), BigDecimal.ZERO);
    BigDecimal interest = soFar.principal().multiply(accrual.factor(rate.annual(), month, days));
    steps.add(
        new Step(
            quarter,
            soFar.days() + days,
            rate,
            soFar.principal(),
            soFar.interest().add(interest, Decimals.CONTEXT)));
  }

  /** The amount with all of its interest. */
  public BigDecimal balance() {
    return steps.isEmpty() ? amount : steps.get(steps.size() - 1).balance();
  }

  public BigDecimal interest() {
    return balance().subtract(amount);
  }
}
