package org.ratebook.source.interest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The annual interest rate of each calendar quarter for which one is known. */
public final class QuarterlyRates implements InterestRates {
  private final NavigableMap<Quarter, Rate> rates;
  private final String whereToAdd;

  /** {@code whereToAdd} names, for a hint, the table that takes further quarters. */
  public QuarterlyRates(Map<Quarter, Rate> rates, String whereToAdd) {
    this.rates = new TreeMap<>(rates);
    this.whereToAdd = whereToAdd;
  }

  @Override
  public List<Rate> during(List<YearMonth> months, Place asked) {
    List<Quarter> quarters = months.stream().map(Quarter::of).toList();
    List<Quarter> missing =
        quarters.stream().filter(quarter -> !rates.containsKey(quarter)).distinct().toList();
    if (!missing.isEmpty()) {
      throw new ProblemException(
          asked,
          "there is no FERC interest rate for " + inRuns(missing),
          "Add a row for each quarter, with the columns quarter, annual_rate and source, to "
              + whereToAdd
              + ".");
    }
    return quarters.stream().map(quarter -> Objects.requireNonNull(rates.get(quarter))).toList();
  }

  /** The same rates, with the last given to every later quarter up to a day. */
  public QuarterlyRates heldThrough(LocalDate day) {
    NavigableMap<Quarter, Rate> longer = new TreeMap<>(rates);
    Map.Entry<Quarter, Rate> last = rates.lastEntry();
    if (last != null) {
      Rate rate = last.getValue();
      Rate held = new Rate(rate.annual(), "Held at the rate of " + last.getKey(), rate.place());
      Quarter end = Quarter.of(YearMonth.from(day));
      Stream.iterate(last.getKey().next(), quarter -> quarter.compareTo(end) <= 0, Quarter::next)
          .forEach(quarter -> longer.put(quarter, held));
    }
    return new QuarterlyRates(longer, whereToAdd);
  }

  /** "2007Q4, 2026Q4 to 2027Q3". */
  private static String inRuns(List<Quarter> quarters) {
    StringJoiner runs = new StringJoiner(", ");
    int start = 0;
    for (int i = 0; i < quarters.size(); i++) {
      if (i + 1 == quarters.size() || !quarters.get(i).next().equals(quarters.get(i + 1))) {
        runs.add(quarters.get(start) + (start == i ? "" : " to " + quarters.get(i)));
        start = i + 1;
      }
    }
    return runs.toString();
  }
}
