package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.calc.Decimals;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The resources that supplied energy in one hour. */
final class ResourceStack {
  /** One resource's output, and its cost for each MWh. */
  record Block(BigDecimal mw, BigDecimal cost) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Place place;

  ResourceStack(Place place) {
    this.place = place;
  }

  void add(Block block) {
    blocks.add(block);
  }

  /** The mean cost of the dearest megawatts, which are the last to be dispatched. */
  BigDecimal meanOfTop(BigDecimal mw) {
    BigDecimal wanted = mw;
    BigDecimal cost = BigDecimal.ZERO;
    for (Block block :
        blocks.stream().sorted(Comparator.comparing(Block::cost).reversed()).toList()) {
      BigDecimal taken = block.mw().min(wanted);
      cost = cost.add(taken.multiply(block.cost()));
      wanted = wanted.subtract(taken);
    }
    if (wanted.signum() > 0) {
      throw new ProblemException(
          place,
          "this hour's stack has %s MW, but its cost is the mean of the top %s MW"
              .formatted(Decimals.plain(mw.subtract(wanted)), Decimals.plain(mw)),
          "List more of the resources that supplied energy in the hour.");
    }
    return cost.divide(mw, Decimals.CONTEXT);
  }
}
