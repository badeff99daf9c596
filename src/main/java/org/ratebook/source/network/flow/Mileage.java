package org.ratebook.source.network.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;

/** The miles of each branch that belong to each owner (Attachment S, 2.3 and 3.2). */
final class Mileage {
  private static final int MOST_LISTED = 10;

  /** Power that passes through a three-winding transformer crosses two windings. */
  private static final double WINDING_MILES = 0.5;

  private final List<String> owners;
  private final List<Holding> holdings = new ArrayList<>();

  private record Holding(int branch, int owner, double miles) {}

  Mileage(Network network, Map<Branch, Double> stated, Zones zones, Problems problems) {
    owners = List.copyOf(zones.byOwner().keySet());
    List<Branch> unmeasured = new ArrayList<>();
    for (int index = 0; index < network.branches().size(); index++) {
      Branch branch = network.branches().get(index);
      OptionalDouble miles = miles(branch, stated);
      if (miles.isPresent()) {
        for (OwnerShare share : zones.ownership().of(branch)) {
          int owner = owners.indexOf(share.owner());
          holdings.add(new Holding(index, owner, miles.getAsDouble() * share.fraction()));
        }
      } else if (branch.inService()) {
        unmeasured.add(branch);
      }
    }
    if (!unmeasured.isEmpty()) {
      warn(unmeasured, problems);
    }
  }

  private static OptionalDouble miles(Branch branch, Map<Branch, Double> stated) {
    Double given = stated.get(branch);
    if (given != null) {
      return OptionalDouble.of(
          branch.kind() == Branch.Kind.WINDING ? given * WINDING_MILES : given);
    }
    return switch (branch.kind()) {
      case LINE -> branch.miles();
      case TRANSFORMER -> OptionalDouble.of(1);
      case WINDING -> OptionalDouble.of(WINDING_MILES);
      case SWITCH -> OptionalDouble.of(0);
    };
  }

  private static void warn(List<Branch> lines, Problems problems) {
    List<String> named =
        lines.stream()
            .map(line -> line.from() + " to " + line.to() + " circuit " + line.circuit())
            .toList();
    problems.warning(
        lines.get(0).place(),
        (lines.size() == 1
                ? "1 line has no mileage and is"
                : lines.size() + " lines have no mileage and are")
            + " left out of the MW-miles: "
            + ProblemSummary.firstOf(named, MOST_LISTED),
        "Give each a row in the table of miles. Write 0 for a line that is not to count.");
  }

  /** Each owner's MW-miles, given the MW that count on each branch. */
  Map<String, Double> times(IntToDoubleFunction mw) {
    double[] sums = new double[owners.size()];
    for (Holding holding : holdings) {
      sums[holding.owner()] += mw.applyAsDouble(holding.branch()) * holding.miles();
    }
    Map<String, Double> byOwner = new LinkedHashMap<>();
    for (int owner = 0; owner < sums.length; owner++) {
      byOwner.put(owners.get(owner), sums[owner]);
    }
    return byOwner;
  }
}
