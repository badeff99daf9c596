package org.ratebook.source.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.ratebook.io.table.TableFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.OwnerShare;
import org.ratebook.source.network.flow.Ownership;

/** Reads a table of who owns branches, generators and loads. */
final class OwnersTable {
  private static final List<String> KINDS = List.of("branch", "generator", "load");

  /** Excel writes a third to fifteen places, and three of those are a whole. */
  private static final MathContext NEAR_ENOUGH = new MathContext(12);

  private OwnersTable() {}

  static void read(TableFile file, CaseIndex index, Ownership ownership) {
    IdentityHashMap<Record, List<CaseTableRow>> rows = new IdentityHashMap<>();
    CaseTableRow.forEach(
        file,
        List.of("kind", "from", "owner", "share"),
        row ->
            items(row, index)
                .forEach(item -> rows.computeIfAbsent(item, first -> new ArrayList<>()).add(row)));
    Problems.checkEach(
        rows.entrySet(), its -> ownership.state(its.getKey(), shares(its.getValue(), ownership)));
  }

  private static List<? extends Record> items(CaseTableRow row, CaseIndex index) {
    return switch (kind(row)) {
      case "branch" -> index.branches(row);
      case "generator" -> index.generators(row);
      case "load" -> index.loads(row);
      default ->
          throw new ProblemException(
              row.place("kind"),
              "\"" + row.text("kind") + "\" is not a kind of thing to own",
              "Write one of " + String.join(", ", KINDS) + ".");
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
    return rows.stream()
        .map(
            row ->
                new OwnerShare(
                    ownership.identify(row.text("owner")), row.amount("share").doubleValue()))
        .toList();
  }

  static void requireWhole(BigDecimal sum, Place place, String what) {
    if (sum.round(NEAR_ENOUGH).compareTo(BigDecimal.ONE) != 0) {
      throw new ProblemException(
          place,
          "the shares of "
              + what
              + " add up to "
              + sum.movePointRight(2).stripTrailingZeros().toPlainString()
              + "%, not 100%",
          "List every share, written like 0.6 or 60%.");
    }
  }
}
