package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.DcFlow;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;
import org.ratebook.testing.Environment;

/** Cases that other programs wrote. */
class PublishedCasesTest {
  private static Path folder() {
    return Environment.shared("reference/public/grid");
  }

  private static Network read(Path path) {
    return NetworkReader.read(SourceFile.read(path), new Problems());
  }

  @Test
  void everyRawFileBalancesAtEachBus() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      assertThat(files.filter(file -> file.toString().matches("(?i).*\\.raw")))
          .hasSize(7)
          .allSatisfy(file -> assertBalanced(read(file)));
    }
  }

  /** One bus in each island is left with its imbalance: the slack bus, where there is one. */
  private static void assertBalanced(Network network) {
    Map<Integer, Double> left = new HashMap<>();
    network.generators().stream()
        .filter(Generator::inService)
        .forEach(unit -> left.merge(unit.bus(), unit.mw(), Double::sum));
    network.loads().stream()
        .filter(Load::inService)
        .forEach(load -> left.merge(load.bus(), -load.mw(), Double::sum));
    network.injections().forEach(fixed -> left.merge(fixed.bus(), fixed.mw(), Double::sum));
    double[] flows = new DcFlow(network, new Problems()).flows();
    for (int index = 0; index < flows.length; index++) {
      left.merge(network.branches().get(index).from(), -flows[index], Double::sum);
      left.merge(network.branches().get(index).to(), flows[index], Double::sum);
    }
    for (Set<Bus> island : islands(network)) {
      List<Bus> unbalanced =
          island.stream()
              .filter(bus -> !(Math.abs(left.getOrDefault(bus.number(), 0.0)) < 1e-6))
              .toList();
      assertThat(unbalanced).hasSizeLessThan(2);
      if (island.stream().anyMatch(bus -> bus.kind() == Bus.Kind.SLACK)) {
        assertThat(unbalanced).allMatch(bus -> bus.kind() == Bus.Kind.SLACK);
      }
    }
  }

  private static Set<Set<Bus>> islands(Network network) {
    Map<Integer, Set<Bus>> islandOf = new HashMap<>();
    network.buses().forEach(bus -> islandOf.put(bus.number(), new HashSet<>(Set.of(bus))));
    for (Branch branch : network.branches()) {
      if (branch.inService()) {
        Set<Bus> joined = islandOf.get(branch.from());
        joined.addAll(islandOf.get(branch.to()));
        joined.forEach(bus -> islandOf.put(bus.number(), joined));
      }
    }
    return Set.copyOf(islandOf.values());
  }

  @Test
  void theRtsFlowsMatchFromItsRawFile() throws IOException {
    Network network = read(folder().resolve("RTS-GMLC.RAW"));
    double[] flows = new DcFlow(network, new Problems()).flows();
    Map<String, Double> found = new HashMap<>();
    for (int index = 0; index < flows.length; index++) {
      Branch branch = network.branches().get(index);
      found.put(branch.from() + "," + branch.to() + "," + branch.circuit(), flows[index]);
    }

    List<String> expected = Files.readAllLines(folder().resolve("rts-expected-flows.csv"));
    assertThat(found).hasSize(expected.size() - 1);
    for (String row : expected.subList(1, expected.size())) {
      int comma = row.lastIndexOf(',');
      assertThat(found.get(row.substring(0, comma)))
          .as(row)
          .isCloseTo(Double.parseDouble(row.substring(comma + 1)), within(0.001));
    }
  }

  /** The voltages are those that PSS/E solved for buses 1 and 5, with 700 MW between them. */
  @Test
  void aReactanceOnItsOwnBaseAgreesWithTheSolvedCase() {
    Branch stepUp =
        read(folder().resolve("v32_Benchmark_4ger.raw")).branches().stream()
            .filter(branch -> branch.to() == 1)
            .findFirst()
            .orElseThrow();
    double mw =
        100
            * 1.03
            * 1.00646
            * Math.sin(Math.toRadians(20.0702 - 13.6083))
            / (stepUp.reactance() * stepUp.tap());
    assertThat(mw).isCloseTo(700, within(0.05));
  }

  @Test
  void theTenThousandBusCaseIsReadWhole() {
    Network network = read(folder().resolve("case_ACTIVSg10k.m"));
    assertThat(network.buses()).hasSize(10_000).noneMatch(bus -> bus.name().isEmpty());
    assertThat(network.generators()).hasSize(2485);
    assertThat(network.branches()).hasSize(12_706);
  }
}
