package org.ratebook.publish.interest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.interest.Accrual;
import org.ratebook.source.interest.InterestRatesReader;
import org.ratebook.source.interest.QuarterlyRates;
import org.ratebook.source.interest.Refund;

/** A refund's interest, quarter by quarter, as text. Its amount and dates are as typed. */
public record RefundSchedule(
    String amount, String from, String to, boolean monthlyFactors, boolean holdLastRate) {
  private static final Format CENTS = new Format(Format.Kind.DOLLARS, 2);
  private static final Format PERCENT = new Format(Format.Kind.PERCENT, 2);
  private static final List<String> HEADINGS =
      List.of("Quarter", "Days", "Rate", "Principal", "Interest", "Balance", "Source of rate");

  /** At the standard rates, and any that a filing adds. */
  public String text(Optional<FilingFolder> filing, Problems problems) {
    Optional<BigDecimal> principal =
        problems.attempt(() -> ValueParser.number(amount, Place.of("AMOUNT")));
    Optional<LocalDate> start = problems.attempt(() -> ValueParser.date(from, Place.of("FROM")));
    Optional<LocalDate> end = problems.attempt(() -> ValueParser.date(to, Place.of("TO")));
    Optional<QuarterlyRates> rates =
        filing.isPresent()
            ? ratesOf(filing.get(), problems)
            : Optional.of(InterestRatesReader.standard());
    problems.throwIfErrors();
    Refund refund =
        Refund.of(
            principal.orElseThrow(),
            start.orElseThrow(),
            end.orElseThrow(),
            holdLastRate ? rates.orElseThrow().heldThrough(end.orElseThrow()) : rates.orElseThrow(),
            monthlyFactors ? Accrual.MONTHLY_FACTORS : Accrual.DAILY,
            Place.of(from + " to " + to));
    return """
    Interest under 18 CFR 35.19a on %s, from %s to %s
    Worked %s, counting the last day but not the first,
    compounded quarterly, and rounded for print only.

    %s
    Interest:  %s
    Total due: %s
    """
        .formatted(
            CENTS.inProse(refund.amount()),
            Dates.inWords(start.orElseThrow()),
            Dates.inWords(end.orElseThrow()),
            monthlyFactors ? "with four-decimal monthly factors" : "by the day on a 365-day year",
            table(refund),
            CENTS.inProse(refund.interest()),
            CENTS.inProse(refund.balance()))
        .replace('−', '-');
  }

  private static Optional<QuarterlyRates> ratesOf(FilingFolder filing, Problems problems) {
    OpenedFolder opened = OpenedFolder.of(filing);
    return problems.attempt(
        () ->
            opened.locating(problems, found -> InterestRatesReader.read(opened.sources(), found)));
  }

  /** Every column is set to the right but the last, which is words. */
  private static String table(Refund refund) {
    List<List<String>> rows =
        Stream.concat(Stream.of(HEADINGS), refund.steps().stream().map(RefundSchedule::row))
            .toList();
    int last = HEADINGS.size() - 1;
    int[] widths = new int[last];
    Arrays.setAll(
        widths, at -> rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0));
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      for (int at = 0; at < last; at++) {
        table.append(" ".repeat(widths[at] - row.get(at).length()));
        table.append(row.get(at)).append("  ");
      }
      table.append(row.get(last)).append('\n');
    }
    return table.toString();
  }

  private static List<String> row(Refund.Step step) {
    return List.of(
        step.quarter().toString(),
        Integer.toString(step.days()),
        PERCENT.inProse(step.rate().annual()),
        CENTS.inProse(step.principal()),
        CENTS.inProse(step.interest()),
        CENTS.inProse(step.balance()),
        step.rate().source());
  }
}
