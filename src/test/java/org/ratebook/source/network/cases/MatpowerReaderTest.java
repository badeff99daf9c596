package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Injection;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;

class MatpowerReaderTest {
  private static final String FILE = "prairie.m";
  private final Network network = Cases.read(FILE, Cases.text(FILE));

  @Test
  void rowsAreFoundAmongCommentsCommasAndContinuations() {
    assertThat(network.baseMva()).isEqualTo(100);
    assertThat(network.buses())
        .extracting(Bus::name, Bus::kind, Bus::area, bus -> bus.place().line())
        .containsExactly(
            tuple("MILL; 100%", Bus.Kind.SLACK, 1, 6),
            tuple("O'NEILL", Bus.Kind.ORDINARY, 2, 7),
            tuple("CAÑON CITY", Bus.Kind.ORDINARY, 2, 8),
            tuple("SPARE", Bus.Kind.ISOLATED, 2, 9));
    assertThat(network.loads())
        .extracting(Load::mw, Load::inService)
        .containsExactly(tuple(60.0, true), tuple(30.0, true), tuple(11.0, false));
  }

  @Test
  void parallelBranchesAreNumberedWhicheverWayTheyRun() {
    assertThat(network.branches())
        .extracting(
            Branch::circuit,
            Branch::kind,
            Branch::reactance,
            Branch::tap,
            Branch::shiftDegrees,
            Branch::inService)
        .containsExactly(
            tuple("1", Branch.Kind.LINE, 0.3, 1.0, 0.0, true),
            tuple("2", Branch.Kind.TRANSFORMER, 0.2, 1.05, 0.0, false),
            tuple("1", Branch.Kind.TRANSFORMER, 0.1, 1.0, -3.0, true),
            tuple("1", Branch.Kind.LINE, -0.02, 1.0, 0.0, true),
            tuple("1", Branch.Kind.LINE, 0.1, 1.0, 0.0, false));
  }

  @Test
  void unitsAreNumberedAtTheirBus() {
    assertThat(network.generators())
        .extracting(Generator::id, Generator::maxMw, Generator::mvaBase, Generator::inService)
        .containsExactly(
            tuple("1", Double.POSITIVE_INFINITY, 250.0, true), tuple("2", 20.0, 100.0, false));
  }

  @Test
  void aDcLineDeliversWhatIsSentLessItsLosses() {
    assertThat(network.injections())
        .extracting(Injection::bus, Injection::mw)
        .containsExactly(tuple(2, -1.5), tuple(1, -20.0), tuple(3, 18.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 4 0 0.1          | 3 5 0 0.1                 | 22: there is no bus 5 in this case
          3 4 0 0.1          | 3 4 0.1                   | 22: this row of mpc.branch has 10 values
          3 4 0 0.1          | 3 4 0 1/10                | 22: BR_X (field 4) must be a number
          mpc.version = '2'; | mpc.branch(:, 4) = 0.1;   | 3: this is MATLAB code
          mpc.version = '2'; | mpc = scale_load(2, mpc); | 3: this is MATLAB code
          1.1 0.9];          | 1.1 0.9] / 1000;          | 5: this is MATLAB code
          1.1 0.9];          | 1.1 0.9                   | 13: the case is cut short: mpc.bus, begun
          """)
  void aMistakeIsAnErrorAtItsLine(String old, String replacement, String error) {
    assertThatThrownBy(() -> Cases.read(FILE, Cases.edited(FILE, old, replacement)))
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith(FILE + ":" + error);
  }

  @Test
  void aCaseCutShortBeforeItsLastBranchIsAnError() {
    String text = Cases.text(FILE);
    for (int kept = 0; kept < text.indexOf("];\nmpc.dcline"); kept++) {
      String part = text.substring(0, kept);
      assertThatThrownBy(() -> Cases.read(FILE, part)).isInstanceOf(ProblemException.class);
    }
  }
}
