package org.ratebook.source.network.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Lossless DC power flow. The network's matrix is factored once, by LU since reactances may be
 * negative, and every question after that is a substitution. Flows are in MW from each branch's
 * first bus, in the order of the case.
 */
public final class DcFlow {
  private static final int REFERENCE = -1;

  private final Network network;
  private final Topology topology;
  private final Islands islands;

  /** MW for each radian across a branch, and 0 for one that is out of service. */
  private final double[] susceptances;

  /** Each bus's row in the matrix. An island's reference has none, since its angle is 0. */
  private final int[] rows;

  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors;
  private final int size;
  private final double[] base;

  public DcFlow(Network network, Problems problems) {
    this.network = network;
    topology = new Topology(network);
    islands = new Islands(network, topology, problems);
    susceptances = network.branches().stream().mapToDouble(this::susceptance).toArray();
    rows = rows();
    size = (int) Arrays.stream(rows).filter(row -> row != REFERENCE).count();
    factors = factor(matrix());
    base = dispatched();
  }

  /** The flows as the case is dispatched. */
  public double[] flows() {
    return base.clone();
  }

  Topology topology() {
    return topology;
  }

  /** Whether the case has a bus of this number where transactions take place. */
  boolean reaches(int number) {
    return topology.has(number) && islands.isInMain(topology.position(number));
  }

  /** The flows that some MW at each bus add, when the slack bus takes whatever is left over. */
  double[] flowsOf(double[] injections) {
    DMatrixRMaj power = new DMatrixRMaj(size, 1);
    for (int bus = 0; bus < rows.length; bus++) {
      if (rows[bus] != REFERENCE) {
        power.set(rows[bus], injections[bus]);
      }
    }
    DMatrixRMaj angles = solve(factors, power);
    double[] flows = new double[susceptances.length];
    for (int branch = 0; branch < flows.length; branch++) {
      double across = angle(topology.from(branch), angles) - angle(topology.to(branch), angles);
      flows[branch] = susceptances[branch] * across;
    }
    return flows;
  }

  /**
   * The flows with some branches removed, unless that splits the network. These are line outage
   * distribution factors for several lines at once: a branch is as good as open when a transfer
   * between its own ends is just what it carries.
   */
  Optional<double[]> without(List<Integer> removed) {
    List<Integer> open = topology.toOpen(removed);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    List<double[]> perMw = open.stream().map(this::acrossEnds).toList();
    DMatrixSparseTriplet elsewhere =
        new DMatrixSparseTriplet(open.size(), open.size(), open.size());
    DMatrixRMaj carried = new DMatrixRMaj(open.size(), 1);
    for (int row = 0; row < open.size(); row++) {
      carried.set(row, base[open.get(row)]);
      for (int column = 0; column < open.size(); column++) {
        elsewhere.addItem(row, column, (row == column ? 1 : 0) - perMw.get(column)[open.get(row)]);
      }
    }
    DMatrixRMaj transfers = solve(factor(elsewhere), carried);
    double[] flows = flows();
    for (int each = 0; each < open.size(); each++) {
      double[] added = perMw.get(each);
      for (int branch = 0; branch < flows.length; branch++) {
        flows[branch] += transfers.get(each) * added[branch];
      }
    }
    removed.forEach(branch -> flows[branch] = 0);
    return Optional.of(flows);
  }

  private double[] acrossEnds(int branch) {
    double[] injections = new double[rows.length];
    injections[topology.from(branch)] += 1;
    injections[topology.to(branch)] -= 1;
    return flowsOf(injections);
  }

  private double[] dispatched() {
    double[] injections = new double[rows.length];
    topology.forEachInjection((bus, mw) -> injections[bus] += islands.isDead(bus) ? 0 : mw);
    double[] shifted = new double[susceptances.length];
    for (int branch = 0; branch < shifted.length; branch++) {
      shifted[branch] =
          susceptances[branch] * Math.toRadians(network.branches().get(branch).shiftDegrees());
      injections[topology.from(branch)] += shifted[branch];
      injections[topology.to(branch)] -= shifted[branch];
    }
    double[] flows = flowsOf(injections);
    Arrays.setAll(flows, branch -> flows[branch] - shifted[branch]);
    return flows;
  }

  private double susceptance(Branch branch) {
    return branch.inService() ? network.baseMva() / (branch.reactance() * branch.tap()) : 0;
  }

  private double angle(int bus, DMatrixRMaj angles) {
    return rows[bus] == REFERENCE ? 0 : angles.get(rows[bus]);
  }

  private int[] rows() {
    int[] rowOfBus = new int[topology.buses()];
    int next = 0;
    for (int bus : new MinimumDegree(topology).order()) {
      rowOfBus[bus] = islands.isReference(bus) ? REFERENCE : next++;
    }
    return rowOfBus;
  }

  private DMatrixSparseTriplet matrix() {
    record Entry(int column, int row) {}
    Map<Entry, Double> sums = new LinkedHashMap<>();
    for (int branch : topology.branchesInService()) {
      int from = rows[topology.from(branch)];
      int to = rows[topology.to(branch)];
      sums.merge(new Entry(from, from), susceptances[branch], Double::sum);
      sums.merge(new Entry(to, to), susceptances[branch], Double::sum);
      sums.merge(new Entry(from, to), -susceptances[branch], Double::sum);
      sums.merge(new Entry(to, from), -susceptances[branch], Double::sum);
    }
    DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(size, size, sums.size());
    sums.forEach(
        (entry, sum) -> {
          if (entry.row() != REFERENCE && entry.column() != REFERENCE) {
            matrix.addItem(entry.row(), entry.column(), sum);
          }
        });
    return matrix;
  }

  private LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factor(DMatrixSparseTriplet matrix) {
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(DConvertMatrixStruct.convert(matrix, new DMatrixSparseCSC(0, 0)))) {
      throw new ProblemException(
          Place.of(network.file()),
          "the power flow has no solution, because reactances cancel each other",
          "Look for a negative reactance in parallel with a positive one of the same size.");
    }
    return solver;
  }

  private static DMatrixRMaj solve(
      LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver, DMatrixRMaj known) {
    DMatrixRMaj unknown = new DMatrixRMaj(known.numRows, 1);
    solver.solve(known, unknown);
    return unknown;
  }
}
