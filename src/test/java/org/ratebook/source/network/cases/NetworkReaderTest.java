package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Network;

class NetworkReaderTest {
  private static final List<String> SLIPS =
      List.of(
          "",
          ",",
          " ",
          "\n",
          "0",
          "-",
          "'",
          "\"",
          "/",
          "%",
          "[",
          "]",
          ";",
          "=",
          "...",
          "Q",
          "1e400",
          "1e-300",
          "9999999999",
          "\n0\n",
          "%{\n",
          "@!",
          "NaN",
          "2",
          "3");

  @ParameterizedTest
  @ValueSource(strings = {"prairie.raw", "prairie.m"})
  void aDamagedCaseGivesAUsableNetworkOrAClearError(String name) {
    Random random = new Random(8);
    String whole = Cases.text(name);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(whole);
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), SLIPS.get(random.nextInt(SLIPS.size())));
      }
      try {
        assertUsable(Cases.read(name, text.toString()));
      } catch (ProblemException e) {
        refused++;
        assertThat(e.problems())
            .isNotEmpty()
            .allMatch(each -> each.place().file().equals(name) && !each.hint().isBlank());
      }
    }
    assertThat(refused).isBetween(300, 2700);
  }

  private static void assertUsable(Network network) {
    Set<Integer> buses = network.buses().stream().map(Bus::number).collect(Collectors.toSet());
    assertThat(network.branches())
        .allMatch(branch -> buses.contains(branch.from()) && buses.contains(branch.to()))
        .allMatch(
            branch -> branch.tap() > 0 && Double.isFinite(1 / (branch.reactance() * branch.tap())));
    assertThat(network.injections()).allMatch(fixed -> Double.isFinite(fixed.mw()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"prairie.raw", "prairie.m"})
  void noBreakSpacesAndWindowsLineEndsChangeNothing(String name) {
    String text = Cases.text(name);
    assertThat(Cases.read(name, text.replace(' ', '\u00a0').replace("\n", "\r\n")))
        .isEqualTo(Cases.read(name, text));
  }

  @Test
  void anotherFormatIsRefusedByName() {
    assertThatThrownBy(() -> Cases.read("summer.sav", ""))
        .hasMessageContaining("PSS/E .raw file or a MATPOWER .m file");
  }
}
