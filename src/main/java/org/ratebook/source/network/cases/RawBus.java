package org.ratebook.source.network.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.OwnerShare;

/** A bus, with what a RAW file's other records take from it. */
record RawBus(Bus bus, double baseKv, int owner, boolean takesGenerators) {
  private static final int MOST_OWNERS = 4;

  /** Lets thirds be written 0.333. */
  private static final double ROUNDING = 0.00101;

  int number() {
    return bus.number();
  }

  /** A single owner: the one that is numbered or, for 0, the bus's. */
  List<OwnerShare> soleOwner(int stated) {
    return List.of(new OwnerShare(Integer.toString(stated == 0 ? owner : stated), 1));
  }

  /** The owners in a record's pairs O1, F1 to O4, F4. The first is the bus's unless stated. */
  List<OwnerShare> owners(CaseRecord fields, int first) {
    Map<Integer, Double> fractions = new LinkedHashMap<>();
    for (int pair = 1; pair <= MOST_OWNERS; pair++) {
      int index = first + 2 * (pair - 1);
      int stated = fields.whole(index, "O" + pair, pair == 1 ? owner : 0);
      if (stated != 0) {
        double fraction = fields.number(index + 1, "F" + pair, 1);
        if (fraction < 0) {
          throw fields.wrong(index + 1, "F" + pair, "a share from 0 to 1");
        }
        fractions.merge(stated, fraction, Double::sum);
      }
    }
    return fractions.isEmpty() ? soleOwner(0) : shares(fractions, fields.place());
  }

  private static List<OwnerShare> shares(Map<Integer, Double> fractions, Place place) {
    double total = fractions.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(total - 1) > ROUNDING) {
      throw new ProblemException(
          place,
          String.format(Locale.ROOT, "the owners' shares come to %.2f%%, not 100%%", total * 100),
          "Make the fractions F1 to F4 of the owners named here sum to 1. One left out counts as"
              + " 1.");
    }
    return fractions.entrySet().stream()
        .filter(share -> share.getValue() > 0)
        .map(share -> new OwnerShare(share.getKey().toString(), share.getValue() / total))
        .toList();
  }
}
