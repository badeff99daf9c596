package org.ratebook.calc.engine;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.InterestMonths;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Gives a worksheet the months that its own dates call for, and the interest rate of each. */
record InterestAxis(WorksheetState worksheet, InterestMonths wanted, FigureCalculator figures) {
  private static final int MOST_MONTHS = 1200;
  private static final DateTimeFormatter KEY = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

  /** The figures are asked only for the dates, which cannot themselves rest on the months. */
  static void supply(WorksheetState worksheet, FigureCalculator figures, Problems problems) {
    Optional<InterestMonths> wanted = worksheet.plan().model().interestMonths();
    if (wanted.isPresent()
        && !problems.run(new InterestAxis(worksheet, wanted.get(), figures)::supply)) {
      worksheet.abandonAxis(InterestMonths.AXIS);
    }
  }

  private void supply() {
    Optional<YearMonth> first = month(wanted.from());
    Optional<YearMonth> last = month(wanted.through());
    Optional<YearMonth> lastKnown = month(wanted.holdAfter().orElse(wanted.through()));
    if (first.isEmpty() || last.isEmpty() || lastKnown.isEmpty()) {
      leaveBlank();
      return;
    }
    List<YearMonth> months = between(first.get(), last.get());
    addAxis(months.stream().map(KEY::format).toList());
    months.forEach(this::fillCalendar);
    if (isFilled(InterestMonths.RATE)) {
      fillRates(months, lastKnown.get(), worksheet.plan().inputs().interestRates().orElseThrow());
    }
  }

  private void fillCalendar(YearMonth month) {
    Place place = wanted.place();
    fill(InterestMonths.START, month, month.atDay(1).toString(), "", place);
    if (isFilled(InterestMonths.DAYS)) {
      fill(InterestMonths.DAYS, month, Integer.toString(month.lengthOfMonth()), "", place);
    }
    if (isFilled(InterestMonths.OPENS_QUARTER)) {
      boolean opens = month.getMonth() == month.getMonth().firstMonthOfQuarter();
      fill(InterestMonths.OPENS_QUARTER, month, opens ? "1" : "0", "", place);
    }
  }

  /** Whether the model has such an input by month, and the filing leaves it to be filled. */
  private boolean isFilled(String id) {
    return worksheet
            .line(id)
            .filter(line -> line.isInput() && line.by().equals(List.of(InterestMonths.AXIS)))
            .isPresent()
        && worksheet.overrides().of(line(id)).isEmpty();
  }

  private void fillRates(List<YearMonth> months, YearMonth lastKnown, InterestRates rates) {
    List<InterestRates.Rate> found =
        rates.during(
            months.stream().map(month -> month.isAfter(lastKnown) ? lastKnown : month).toList(),
            worksheet.plan().place());
    YearMonth endOfQuarter = lastKnown.withMonth(3 * lastKnown.get(IsoFields.QUARTER_OF_YEAR));
    for (int i = 0; i < months.size(); i++) {
      InterestRates.Rate rate = found.get(i);
      fill(
          InterestMonths.RATE,
          months.get(i),
          Decimals.plain(rate.annual().movePointRight(2)) + "%",
          months.get(i).isAfter(endOfQuarter)
              ? "Held at the rate of " + KEY.format(lastKnown)
              : rate.source(),
          rate.place());
    }
  }

  private List<YearMonth> between(YearMonth first, YearMonth last) {
    long count = first.until(last, ChronoUnit.MONTHS) + 1;
    if (count < 1 || count > MOST_MONTHS) {
      throw new ProblemException(
          worksheet.plan().place(),
          "the interest of %s would run from %s to %s"
              .formatted(worksheet.name(), KEY.format(first), KEY.format(last)),
          "Check the years and dates behind %s and %s."
              .formatted(line(wanted.from()), line(wanted.through())));
    }
    return Stream.iterate(first, month -> month.plusMonths(1)).limit(count).toList();
  }

  /** With no dates, one blank row stands for the months, so what rests on it is blank too. */
  private void leaveBlank() {
    addAxis(List.of("Each month"));
    for (String id : InterestMonths.FILLED) {
      if (isFilled(id)) {
        worksheet.addOverride(
            new InputOverride.Unavailable(
                line(id), "The period of interest is not given.", wanted.place()));
      }
    }
  }

  private void addAxis(List<String> keys) {
    worksheet.add(new Axis(InterestMonths.AXIS, keys, wanted.place()));
  }

  private void fill(String id, YearMonth month, String value, String source, Place place) {
    worksheet.supply(
        line(id).withKeys(List.of(KEY.format(month))),
        new WorksheetState.Datum(new DataTable.Cell(value, place), source));
  }

  private Optional<YearMonth> month(String id) {
    return figures.single(line(id), wanted.place()).value().map(Dates::of).map(YearMonth::from);
  }

  private FigureName line(String id) {
    return FigureName.of(worksheet.name(), id);
  }
}
