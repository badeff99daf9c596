package org.ratebook.source.network.flow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.TransactionEnd.Zone;

/** The MW-mile method of SPP's Attachment S, on one season's case. */
public final class MwMiles {
  /** A flow below this many MW is rounding error, and has no direction. */
  private static final double NO_FLOW = 1e-6;

  private static final int DECIMALS = 6;

  private final Network network;
  private final Zones zones;
  private final Settings settings;
  private final DcFlow flow;
  private final double[] base;
  private final Mileage mileage;
  private final Transactions transactions;
  private final IdentityHashMap<Branch, Integer> positions = new IdentityHashMap<>();

  /**
   * The choices that the attachment leaves open.
   *
   * @param signed whether a transaction's flow against the case's own counts as negative
   * @param withoutOwnMiles whether an upgrade's own MW-miles are left out of its benefit
   * @param sellers the zones that sell, or none for all that own a generator
   */
  public record Settings(boolean signed, boolean withoutOwnMiles, List<Zone> sellers) {}

  /** The MW-miles that 1 MW from seller to buyer puts on each owner's branches. */
  public record Impact(String seller, String buyer, Map<String, Double> byOwner) {}

  /** Solves the case. The miles given override its own. */
  public MwMiles(
      Network network,
      Map<Branch, Double> miles,
      Zones zones,
      Settings settings,
      Problems problems) {
    this.network = network;
    this.zones = zones;
    this.settings = settings;
    flow = new DcFlow(network, problems);
    base = flow.flows();
    mileage = new Mileage(network, miles, zones, problems);
    transactions = new Transactions(network, flow, zones);
    network.branches().forEach(branch -> positions.put(branch, positions.size()));
  }

  /** A result as it leaves the power flow, without the digits that are only rounding error. */
  public static String printed(double value) {
    return BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString();
  }

  public String file() {
    return network.file();
  }

  /** The impact of every seller's sale to every buyer (section 3). */
  public List<Impact> impacts() {
    Place file = Place.of(network.file());
    List<Zone> sellers = settings.sellers();
    if (sellers.isEmpty()) {
      sellers = transactions.sellers().stream().map(zone -> new Zone(zone, file)).toList();
    }
    Problems problems = new Problems();
    List<Impact> impacts = new ArrayList<>();
    for (Zone seller : sellers) {
      for (String buyer : transactions.buyers()) {
        problems.run(() -> impacts.add(impact(seller, new Zone(buyer, file))));
      }
    }
    problems.throwIfErrors();
    if (impacts.isEmpty()) {
      throw new ProblemException(
          file,
          "there can be no transaction, because the network has no "
              + (sellers.isEmpty() ? "generator" : "load"),
          "Use a case with its generation and load in service.");
    }
    return impacts;
  }

  private Impact impact(Zone seller, Zone buyer) {
    double[] mw = transactions.flows(seller, buyer);
    IntToDoubleFunction counted =
        branch ->
            settings.signed() && Math.abs(base[branch]) > NO_FLOW
                ? mw[branch] * Math.signum(base[branch])
                : Math.abs(mw[branch]);
    return new Impact(seller.name(), buyer.name(), mileage.times(counted));
  }

  /**
   * Each zone's MW-miles without an upgrade, less those with it (section 4). There is no answer if
   * its removal splits the network.
   */
  public Optional<Map<String, Double>> benefits(Upgrade upgrade) {
    List<Integer> own = upgrade.branches().stream().map(this::position).toList();
    double[] with = flow.flows();
    if (settings.withoutOwnMiles()) {
      own.forEach(branch -> with[branch] = 0);
    }
    return flow.without(own)
        .map(without -> mileage.times(branch -> Math.abs(without[branch]) - Math.abs(with[branch])))
        .map(zones::total);
  }

  /** The part of a transaction that each upgrade carries, in the direction of the case's flow. */
  public List<Double> responses(
      TransactionEnd seller, TransactionEnd buyer, List<Upgrade> upgrades) {
    double[] mw = transactions.flows(seller, buyer);
    return upgrades.stream()
        .map(upgrade -> position(upgrade.branches().get(0)))
        .map(branch -> base[branch] < -NO_FLOW ? -mw[branch] : mw[branch])
        .toList();
  }

  /** Says that an upgrade has no benefits to work out, and what to do instead. */
  public ProblemException splitBy(Upgrade upgrade, String hint) {
    return new ProblemException(
        upgrade.place(),
        "removing upgrade %s splits the network of %s, so its benefits cannot be worked out"
            .formatted(upgrade.name(), network.file()),
        hint);
  }

  private int position(Branch branch) {
    return Objects.requireNonNull(positions.get(branch));
  }
}
