package org.ratebook.publish.customers;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.party.PartyViews;
import org.ratebook.config.CustomerSettings;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.render.xlsx.WorkbookCover;
import org.ratebook.render.xlsx.WorkbookWriter;
import org.ratebook.source.imbalance.Customer;
import org.ratebook.source.imbalance.HourlyDetail;
import org.ratebook.source.imbalance.Settlement;

/** A customer's workbook for each month, whose formulas lead from its meters to its charge. */
final class MonthlyStatements {
  private final Filing filing;
  private final CustomerSettings group;
  private final WorksheetPlan plan;
  private final Settlement settlement;
  private final Place asked;

  private MonthlyStatements(Filing filing, CustomerSettings group, Node.Scalar worksheet) {
    this.filing = filing;
    this.group = group;
    this.asked = worksheet.place();
    filing.calculation().requireWorksheet(worksheet.value(), asked);
    this.plan = filing.plan(worksheet.value());
    this.settlement =
        Settlement.of(plan)
            .filter(found -> group.by().value().equals(Settlement.CUSTOMER))
            .orElseThrow(
                () ->
                    new ProblemException(
                        asked,
                        "worksheet " + plan.name() + " has no hours by " + group.by().value(),
                        "Name the worksheet that has \"imbalance:\", in a group of customers."));
  }

  /** Those of a group, if it asks for hourly detail. */
  static Optional<MonthlyStatements> of(Filing filing, CustomerSettings group) {
    return group.hourlyDetail().map(name -> new MonthlyStatements(filing, group, name));
  }

  /** How many workbooks a customer gets. */
  int count(String party) {
    return settlement.customer(party).map(customer -> customer.months().size()).orElse(0);
  }

  /**
   * The workbooks by their names, in order.
   *
   * @param view what the customer may see of the filing
   * @param made called, from any thread, as each is finished
   */
  SortedMap<String, byte[]> files(
      String party, Calculation view, Function<String, WorkbookCover> covers, Runnable made) {
    Optional<Customer> customer = settlement.customer(party);
    if (customer.isEmpty()) {
      return new TreeMap<>();
    }
    if (!view.broken().isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    Axis months =
        view.requireLine(FigureName.of(plan.name(), RowPlan.Rows.COUNT), asked).axes().get(0);
    PartyViews byMonth = PartyViews.ofPeriods(view, months);
    SortedMap<String, byte[]> files = new ConcurrentSkipListMap<>();
    customer.get().months().parallelStream()
        .forEach(
            month -> {
              Calculation statement = statement(customer.get().in(month), month, byMonth);
              String name = group.name().value() + "-" + month + ".xlsx";
              files.put(name, WorkbookWriter.write(statement, covers.apply(inWords(month))));
              made.run();
            });
    return files;
  }

  private Calculation statement(Customer customer, YearMonth month, PartyViews byMonth) {
    Calculation figures = filing.calculation();
    Calculation view = byMonth.of(month.toString());
    Stream.concat(Stream.of(plan.name()), plan.worksheetsRead().stream())
        .forEach(name -> view.worksheet(name).ifPresent(this::requirePublic));
    HourlyDetail detail =
        new HourlyDetail(
            plan, customer, name -> figures.figure(name).flatMap(Figure::value), this::calculate);
    List<Worksheet> all = new ArrayList<>(view.worksheets());
    all.replaceAll(sheet -> sheet.name().equals(plan.name()) ? detail.linked(sheet) : sheet);
    all.addAll(detail.worksheets());
    List<String> shown =
        Stream.concat(
                group.worksheets().value().stream().map(Node.Scalar::value),
                detail.worksheets().stream().map(Worksheet::name))
            .toList();
    String whose = ": " + customer.name().replaceAll("\\s+", " ") + ", " + inWords(month);
    all.replaceAll(
        sheet ->
            shown.contains(sheet.name())
                ? sheet.excerpt(sheet.label(), sheet.title() + whose, sheet.entries())
                : sheet);
    return byMonth.workings(new Calculation(all, Set.of()), shown);
  }

  private Worksheet calculate(WorksheetPlan listing) {
    Problems problems = new Problems();
    Calculation listed = filing.calculateListing(listing, problems);
    problems.throwIfErrors();
    return listed.requireWorksheet(listing.name(), asked);
  }

  /** Statements are made from the public version, and their hours would give the rest away. */
  private void requirePublic(Worksheet worksheet) {
    for (Line line : worksheet.lines()) {
      if (line.hasWithheld()) {
        throw new ProblemException(
            asked,
            "the hourly detail would give away " + line.name() + ", which is withheld",
            "Remove \"hourly_detail\", or do not mark that figure as confidential.");
      }
    }
  }

  private static String inWords(YearMonth month) {
    return month.format(DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US));
  }
}
