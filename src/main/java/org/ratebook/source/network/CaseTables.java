package org.ratebook.source.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.io.table.TableFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Network;
import org.ratebook.source.network.flow.OwnerShare;
import org.ratebook.source.network.flow.Ownership;
import org.ratebook.source.network.flow.TransactionEnd;
import org.ratebook.source.network.flow.Upgrade;

/** Reads the tables of miles, owners, upgrades and requests that go with power flow cases. */
final class CaseTables {
  private static final Pattern AT_BUS = Pattern.compile("(?i)bus +(\\d{1,9})");

  /** Excel writes a third to fifteen places, and three of those are a whole. */
  private static final MathContext NEAR_ENOUGH = new MathContext(12);

  private final CaseIndex index;

  /** A request for transmission service. */
  record Request(
      String name, TransactionEnd seller, TransactionEnd buyer, double mw, Place place) {}

  CaseTables(Collection<Network> cases) {
    index = new CaseIndex(cases);
  }

  /** Rows with no circuit take parallel branches in the order of the case. */
  Map<Branch, Double> miles(TableFile file) {
    IdentityHashMap<Branch, Double> miles = new IdentityHashMap<>();
    IdentityHashMap<Branch, CaseTableRow> rows = new IdentityHashMap<>();
    CaseTableRow.forEach(
        file,
        List.of("from", "to", "miles"),
        row -> {
          List<List<Branch>> parallels =
              index.circuits(row).stream().map(circuit -> index.branches(row, circuit)).toList();
          List<Branch> next =
              parallels.stream()
                  .filter(each -> !rows.containsKey(each.get(0)))
                  .findFirst()
                  .orElse(parallels.get(0));
          for (Branch branch : next) {
            requireFirst(rows.putIfAbsent(branch, row), row, "this branch");
            miles.put(branch, row.amount("miles").doubleValue());
          }
        });
    return Collections.unmodifiableMap(miles);
  }

  /** Puts a table's owners in place of those that the cases have. */
  void owners(TableFile file, Ownership ownership) {
    IdentityHashMap<Record, List<CaseTableRow>> rows = new IdentityHashMap<>();
    CaseTableRow.forEach(
        file,
        List.of("kind", "from", "owner", "share"),
        row -> {
          for (Record item : items(row)) {
            rows.computeIfAbsent(item, first -> new ArrayList<>()).add(row);
          }
        });
    Problems.checkEach(
        rows.entrySet(), its -> ownership.state(its.getKey(), shares(its.getValue(), ownership)));
  }

  /** The upgrades, in the order of their first rows. */
  List<Upgrade> upgrades(TableFile file) {
    Map<String, Map<Branch, CaseTableRow>> rows = new LinkedHashMap<>();
    CaseTableRow.forEach(
        file,
        List.of("upgrade", "from", "to"),
        row -> {
          Map<Branch, CaseTableRow> its =
              rows.computeIfAbsent(row.text("upgrade"), name -> new LinkedHashMap<>());
          inService(row)
              .forEach(branch -> requireFirst(its.putIfAbsent(branch, row), row, "this branch"));
        });
    List<Upgrade> upgrades = new ArrayList<>();
    rows.forEach(
        (name, its) -> {
          Place first = its.values().iterator().next().place("upgrade");
          upgrades.add(new Upgrade(name, List.copyOf(its.keySet()), first));
        });
    return upgrades;
  }

  private List<Branch> inService(CaseTableRow row) {
    List<Branch> branches = index.branches(row).stream().filter(Branch::inService).toList();
    if (branches.isEmpty()) {
      throw new ProblemException(
          row.place("from"),
          "this branch of upgrade " + row.text("upgrade") + " is out of service in the case",
          "Use a case that has every upgrade in service. Each is then removed in turn.");
    }
    return branches;
  }

  static List<Request> requests(TableFile file) {
    Map<String, CaseTableRow> rows = new HashMap<>();
    List<Request> requests = new ArrayList<>();
    CaseTableRow.forEach(
        file,
        List.of("request", "seller", "buyer", "mw"),
        row -> {
          String name = row.text("request");
          requireFirst(rows.putIfAbsent(name, row), row, "request " + name);
          TransactionEnd seller = end(row, "seller");
          TransactionEnd buyer = end(row, "buyer");
          double mw = row.amount("mw").doubleValue();
          requests.add(new Request(name, seller, buyer, mw, row.place("request")));
        });
    return requests;
  }

  private static TransactionEnd end(CaseTableRow row, String column) {
    Matcher bus = AT_BUS.matcher(row.text(column));
    return bus.matches()
        ? new TransactionEnd.AtBus(Integer.parseInt(bus.group(1)), row.place(column))
        : new TransactionEnd.Zone(row.text(column), row.place(column));
  }

  private static void requireFirst(@Nullable CaseTableRow earlier, CaseTableRow row, String what) {
    if (earlier != null) {
      throw new ProblemException(
          row.place(),
          what + " has a row already, at " + earlier.place(),
          "Remove one of the two rows.");
    }
  }

  private List<? extends Record> items(CaseTableRow row) {
    return switch (kind(row)) {
      case "branch" -> index.branches(row);
      case "generator" -> index.generators(row);
      case "load" -> index.loads(row);
      default ->
          throw new ProblemException(
              row.place("kind"),
              "\"" + row.text("kind") + "\" is not a kind of thing to own",
              "Write one of branch, generator, load.");
    };
  }

  private static String kind(CaseTableRow row) {
    return row.text("kind").toLowerCase(Locale.ROOT);
  }

  private static List<OwnerShare> shares(List<CaseTableRow> rows, Ownership ownership) {
    BigDecimal sum =
        rows.stream().map(row -> row.amount("share")).reduce(BigDecimal.ZERO, BigDecimal::add);
    CaseTableRow first = rows.get(0);
    requireWhole(
        sum,
        first.place("share"),
        kind(first).equals("branch")
            ? "the branch from " + first.text("from") + " to " + first.text("to")
            : "the " + kind(first) + " at bus " + first.text("from"));
    List<OwnerShare> shares = new ArrayList<>();
    for (CaseTableRow row : rows) {
      String owner = ownership.identify(row.text("owner"));
      shares.add(new OwnerShare(owner, row.amount("share").doubleValue()));
    }
    return shares;
  }

  static void requireWhole(BigDecimal sum, Place place, String what) {
    if (sum.round(NEAR_ENOUGH).compareTo(BigDecimal.ONE) != 0) {
      String percent = sum.movePointRight(2).stripTrailingZeros().toPlainString();
      throw new ProblemException(
          place,
          "the shares of " + what + " add up to " + percent + "%, not 100%",
          "List every share, written like 0.6 or 60%.");
    }
  }
}
