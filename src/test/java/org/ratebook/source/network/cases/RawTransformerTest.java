package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.DcFlow;
import org.ratebook.source.network.flow.Network;

/**
 * Flows worked by hand. Bus 1 (345 kV) supplies 60 MW at bus 2 (138 kV) and 30 MW at bus 3 (13.8
 * kV), through a transformer and a line of 0.3 per unit from 1 to 2. The line carries f.
 */
class RawTransformerTest {
  /** Ratios of 1.1, 0.95 and 1, with winding 1 shifted by 3 degrees, for CW 1, 2 and 3. */
  private static final List<String> WINDINGS =
      List.of("1.1,0,3\n0.95\n1.0", "379.5,330,3\n131.1\n,13.2", "1.15,330,3\n1.0,131.1\n1.0,0");

  /** Reactances of 0.3, 0.5 and 0.4 on 100 MVA, for CZ 1, 2 and 3. The last are 3-4-5 triangles. */
  private static final List<String> IMPEDANCES =
      List.of(
          "0,0.3,999,0,0.5,999,0,0.4,999",
          "0,0.6,200,0,0.25,50,0,0.08,20",
          "90e6,0.75,200,9.375e6,0.3125,50,1.2e6,0.1,20");

  static Stream<Arguments> unitCodes() {
    return IntStream.range(0, 9).mapToObj(each -> Arguments.of(each / 3 + 1, each % 3 + 1));
  }

  /** Legs 0.1, 0.2, 0.3. Round the loop: 0.3f = 5.235988 + 0.11(90 − f) + 0.19(60 − f). */
  @ParameterizedTest
  @MethodSource("unitCodes")
  void threeWindingsFlowAlikeInEveryUnit(int cw, int cz) {
    assertThat(flows("1,2,3,'T'," + cw + "," + cz, IMPEDANCES.get(cz - 1), WINDINGS.get(cw - 1)))
        .containsExactly(new double[] {44.226646, 45.773354, -15.773354, -30}, within(1e-5));
  }

  /** Bus 3 is cut off. Round the loop: 0.3f = 5.235988 + 0.3 × 1.1 × 0.95 × (60 − f). */
  @ParameterizedTest
  @MethodSource("unitCodes")
  void twoWindingsFlowAlikeInEveryUnit(int cw, int cz) {
    String windings = WINDINGS.get(cw - 1).lines().limit(2).collect(Collectors.joining("\n"));
    assertThat(flows("1,2,0,'T'," + cw + "," + cz, IMPEDANCES.get(cz - 1), windings))
        .containsExactly(new double[] {39.194764, 20.805236}, within(1e-5));
  }

  /** Legs 0.3, 0 and 0.1: 0.3f = 0.3(90 − f). Legs 0.4, −0.1, 0.2: 0.3f = 36 − 6 − 0.3f. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.4, 45", "0.1, 0.6, 50"})
  void aLegMayBeZeroOrNegative(String x23, String x31, double line) {
    assertThat(flows("1,2,3,'T'", "0,0.3,,0," + x23 + ",,0," + x31, "1\n1\n1")[0])
        .isCloseTo(line, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "0,false,false,false",
    "1,true,true,true",
    "2,true,false,true",
    "3,true,true,false",
    "4,false,true,true"
  })
  void theStatusSaysWhichWindingIsOut(int status, boolean first, boolean second, boolean third) {
    assertThat(network("1,2,3,'T',,,,,,,," + status, IMPEDANCES.get(0), "1\n1\n1").branches())
        .extracting(Branch::inService)
        .containsExactly(true, first, second, third);
  }

  @Test
  void aLoadLossBeyondTheImpedanceIsAnError() {
    assertThatThrownBy(() -> network("1,2,0,'T',1,3", "90e6,0.1,100", "1\n1"))
        .hasMessageStartingWith("case.raw:17: the impedance X1-2 is less than the resistance");
  }

  private static double[] flows(String... transformer) {
    return new DcFlow(network(transformer), new Problems()).flows();
  }

  private static Network network(String... transformer) {
    String others =
        """
        0,100,33


        1,'A',345,3
        2,'B',138
        3,'C',13.8
        0
        2,,,,,60
        3,,,,,30
        0
        0
        1,,90
        0
        1,2,'1',0,0.3
        0
        """;
    return Cases.read("case.raw", others + String.join("\n", transformer) + "\nQ");
  }
}
