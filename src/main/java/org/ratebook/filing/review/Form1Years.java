package org.ratebook.filing.review;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.Problems;
import org.ratebook.source.calendar.DateWorksheets;

/** Warns where a worksheet reads a Form 1 of another year than the one that it calculates. */
final class Form1Years {
  private static final String YEAR = "year";

  /** The day on which the last year's report is due, by 18 CFR 141.1(b)(2). */
  private static final MonthDay REPORT_DUE = MonthDay.of(Month.APRIL, 18);

  private Form1Years() {}

  static void check(Filing filing, Problems problems) {
    Optional<LocalDate> filed = filing.date(DateWorksheets.FILED);
    List<String> excused = Identifier.values(filing.settings().review().otherForm1());
    for (WorksheetPlan plan : filing.inputs().worksheets().readable()) {
      if (filed.isPresent()
          && plan.inputs().form1().isPresent()
          && !excused.contains(plan.name())) {
        String hint =
            "Use that year's Form 1. If this one is meant, list %s in filing.yaml under review,"
                + " other_form1.";
        mismatch(filing, plan.name(), plan.inputs().form1().get().year(), filed.get())
            .ifPresent(
                message -> problems.warning(plan.place(), message, hint.formatted(plan.name())));
      }
    }
  }

  private static Optional<String> mismatch(
      Filing filing, String worksheet, int report, LocalDate filed) {
    Optional<Figure> stated = filing.calculation().figure(FigureName.of(worksheet, YEAR));
    Optional<Integer> year = stated.flatMap(Figure::value).map(BigDecimal::intValue);
    if (year.isPresent() && year.get() < filed.getYear()) {
      String message = "worksheet %s is for %d, but reads the Form 1 for %d";
      return year.filter(own -> own != report)
          .map(own -> message.formatted(worksheet, own, report));
    }
    // A projection, or a worksheet with no year, of a yearly update rests on the latest report.
    int latest = filed.getYear() - (MonthDay.from(filed).isAfter(REPORT_DUE) ? 1 : 2);
    return (year.isPresent() || filing.inputs().calendar().isPresent()) && report < latest
        ? Optional.of(
            "worksheet %s reads the Form 1 for %d, but the one for %d was due before this filing"
                .formatted(worksheet, report, latest))
        : Optional.empty();
  }
}
