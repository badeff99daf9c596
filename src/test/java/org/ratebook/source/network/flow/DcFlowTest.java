package org.ratebook.source.network.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

class DcFlowTest {
  private static final Place PLACE = Place.of("case");
  private static final int BUSES = 12;

  /** Buses 1 to 12 have load and bus 0 is the slack. Buses 13 and 14 have no power. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void distributionFactorsAgreeWithSolvingAgain(int seed) {
    Random random = new Random(seed);
    List<Branch> branches = new ArrayList<>();
    for (int bus = 0; bus <= BUSES; bus++) {
      branches.add(branch(bus, (bus + 1) % (BUSES + 1), 0.1 + random.nextDouble(), 0));
    }
    int ring = branches.size();
    branches.add(branch(1, 7, -0.02, 0));
    branches.add(branch(2, 9, random.nextDouble() + 0.1, 10));
    branches.add(branch(3, 13, 0.1, -5));
    branches.add(branch(13, 14, 0.2, 0));
    branches.add(branch(14, 8, 0.3, 0));
    branches.add(branch(13, 11, 0.4, 0));
    DcFlow whole = solve(branches, seed);
    for (List<Integer> removed :
        List.of(
            List.of(ring),
            List.of(ring + 1),
            List.of(4, ring, ring + 1),
            List.of(ring + 2, ring + 3, ring + 4, ring + 5))) {
      List<Branch> fewer = new ArrayList<>(branches);
      removed.forEach(index -> fewer.set(index, outOfService(branches.get(index))));
      assertThat(whole.without(removed).orElseThrow())
          .containsExactly(solve(fewer, seed).flows(), within(1e-7));
    }
    assertThat(whole.without(List.of(4, 5))).isEmpty();
  }

  /** Two equal branches, each 1,000 MW a radian: a shift on one drives half of that round them. */
  @Test
  void aPhaseShifterDrivesFlowRoundALoop() {
    List<Branch> loop = List.of(branch(13, 14, 0.1, Math.toDegrees(0.02)), branch(13, 14, 0.1, 0));
    assertThat(solve(loop, 1).flows()).containsExactly(new double[] {-10, 10}, within(1e-9));
  }

  private static DcFlow solve(List<Branch> branches, int seed) {
    Random random = new Random(seed);
    List<Bus> buses =
        IntStream.rangeClosed(0, BUSES + 2)
            .mapToObj(
                bus -> new Bus(bus, "", bus == 0 ? Bus.Kind.SLACK : Bus.Kind.ORDINARY, 1, PLACE))
            .toList();
    List<Load> loads =
        IntStream.rangeClosed(1, BUSES)
            .mapToObj(
                bus -> new Load(bus, "1", 100 * random.nextDouble(), 1, true, List.of(), PLACE))
            .toList();
    return new DcFlow(
        new Network("case", 100, buses, branches, List.of(), loads, List.of(), Map.of(), Map.of()),
        new Problems());
  }

  private static Branch branch(int from, int to, double reactance, double shift) {
    return new Branch(
        from,
        to,
        "1",
        Branch.Kind.LINE,
        reactance,
        1,
        shift,
        true,
        OptionalDouble.empty(),
        List.of(),
        PLACE);
  }

  private static Branch outOfService(Branch branch) {
    return new Branch(
        branch.from(),
        branch.to(),
        "1",
        branch.kind(),
        branch.reactance(),
        1,
        branch.shiftDegrees(),
        false,
        OptionalDouble.empty(),
        List.of(),
        PLACE);
  }
}
