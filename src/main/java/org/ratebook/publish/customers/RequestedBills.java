package org.ratebook.publish.customers;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.party.PartyViews;
import org.ratebook.config.CustomerSettings;
import org.ratebook.filing.CustomerGroup;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** The rows of each account that asked for a notice, found in one reading of the table. */
final class RequestedBills {
  private final Filing filing;
  private final CustomerSettings group;
  private final RowSource source;
  private final List<String> billKey;
  private final Map<String, List<List<Cell>>> rowsByAccount;
  private final List<Cell> requests;

  private RequestedBills(Filing filing, CustomerSettings group, List<Cell> requests) {
    this.filing = filing;
    this.group = group;
    this.requests = requests;
    group.worksheets().value().forEach(this::requireSuitable);
    String first = group.worksheets().value().get(0).value();
    this.source = sourceOf(first);
    String by = group.by().value();
    List<String> key = rerun(first).orElseThrow().key();
    this.billKey = key.size() == 1 ? key : key.stream().filter(name -> !name.equals(by)).toList();
    this.rowsByAccount = rowsOf(requests.stream().map(Cell::text).collect(toSet()));
  }

  private Map<String, List<List<Cell>>> rowsOf(Set<String> accounts) {
    if (accounts.isEmpty()) {
      return Map.of();
    }
    int account = source.columnNames().indexOf(group.by().value());
    int width = source.headings().size();
    List<List<Cell>> rows = new ArrayList<>();
    source.read(
        row -> {
          if (accounts.contains(row.text(account))) {
            rows.add(IntStream.range(0, width).mapToObj(row::cell).toList());
          }
        },
        malformed -> {
          throw new ProblemException(List.of(malformed));
        },
        () -> {});
    return rows.stream()
        .sorted(Comparator.comparing(this::keyOf))
        .collect(groupingBy(row -> row.get(account).text()));
  }

  private RowSource sourceOf(String worksheet) {
    return rerun(worksheet).orElseThrow().source();
  }

  /** Those of a group, if it has a table of requests. */
  static Optional<RequestedBills> of(Filing filing, CustomerGroup group) {
    return group.requests().map(requests -> new RequestedBills(filing, group.settings(), requests));
  }

  /** A request for an account that has no bills is a warning, so that the rest are still met. */
  Axis accounts(Problems problems) {
    String by = group.by().value();
    Set<String> found = new LinkedHashSet<>();
    for (Cell request : requests) {
      if (rowsByAccount.containsKey(request.text())) {
        found.add(request.text());
      } else {
        problems.warning(
            request.place(),
            "%s \"%s\" has no bills, so it gets no notice".formatted(by, request.text()),
            "Write it as the bills do, with any leading zeros, or remove the row.");
      }
    }
    return new Axis(by, List.copyOf(found), group.by().place());
  }

  /** The group's worksheets, listing one account's rows, then those that they read. */
  Calculation billsOf(String account) {
    DataTable own =
        new DataTable(
            source.file(), source.headings(), rowsByAccount.getOrDefault(account, List.of()));
    Problems problems = new Problems();
    Map<String, Worksheet> bills = new LinkedHashMap<>();
    Map<String, Worksheet> read = new LinkedHashMap<>();
    for (Node.Scalar name : group.worksheets().value()) {
      for (Worksheet sheet :
          filing.calculateListing(listing(name.value(), own), problems).worksheets()) {
        (sheet.name().equals(name.value()) ? bills : read).put(sheet.name(), sheet);
      }
    }
    problems.throwIfErrors();
    read.keySet().forEach(this::requirePublic);
    filing.calculation().worksheet("dates").ifPresent(dates -> read.put(dates.name(), dates));
    Set<String> listed = Set.copyOf(bills.keySet());
    read.forEach(bills::putIfAbsent);
    Calculation all = new Calculation(List.copyOf(bills.values()), Set.of());
    // The bills may read a worksheet that has a figure for every account, such as contract rates.
    return read.values().stream()
        .filter(sheet -> !listed.contains(sheet.name()))
        .flatMap(sheet -> sheet.lines().stream())
        .flatMap(line -> line.axes().stream())
        .filter(axis -> axis.name().equals(group.by().value()))
        .findFirst()
        .map(axis -> PartyViews.withOwnRows(all, axis, listed).of(account))
        .orElse(all);
  }

  private WorksheetPlan listing(String worksheet, DataTable table) {
    WorksheetPlan plan = filing.plan(worksheet);
    RowPlan.Rows all = rerun(worksheet).orElseThrow();
    RowPlan listed =
        new RowPlan.Rows(
            RowSource.of(table), billKey, List.of(), all.optional(), all.seasons(), all.workdays());
    return plan.withRows(listed);
  }

  private String keyOf(List<Cell> row) {
    List<String> columns = source.columnNames();
    return String.join(
        " ", billKey.stream().map(name -> row.get(columns.indexOf(name)).text()).toList());
  }

  private Optional<RowPlan.Rows> rerun(String worksheet) {
    return filing.plan(worksheet).rows();
  }

  private void requireSuitable(Node.Scalar name) {
    filing.calculation().requireWorksheet(name.value(), name.place());
    if (!filing.calculation().broken().isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    String by = group.by().value();
    if (rerun(name.value()).filter(rows -> rows.key().contains(by)).isEmpty()) {
      throw new ProblemException(
          name.place(),
          "worksheet " + name.value() + " has no rows by " + by,
          "Name a worksheet that has \"rows:\", and put one of its \"key:\" columns under"
              + " \"by:\".");
    }
    String first = group.worksheets().value().get(0).value();
    if (!sourceOf(name.value()).file().equals(sourceOf(first).file())) {
      throw new ProblemException(
          name.place(),
          "worksheets " + first + " and " + name.value() + " have different rows",
          "Name only worksheets that read the same table.");
    }
    requirePublic(name.value());
  }

  /** Notices are made from the public version, and a bill would give the rest away. */
  private void requirePublic(String worksheet) {
    for (Line line : filing.calculation().requireWorksheet(worksheet, group.place()).lines()) {
      if (line.hasWithheld()) {
        throw new ProblemException(
            group.place(),
            "an account's bills would give away " + line.name() + ", which is withheld",
            "Remove \"requests\", or do not mark that figure as confidential.");
      }
    }
  }
}
