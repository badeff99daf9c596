package org.ratebook.source.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Branch;
import org.ratebook.source.network.flow.Bus;
import org.ratebook.source.network.flow.Generator;
import org.ratebook.source.network.flow.Injection;
import org.ratebook.source.network.flow.Load;
import org.ratebook.source.network.flow.Network;
import org.ratebook.source.network.flow.OwnerShare;
import org.ratebook.source.network.flow.Ownership;

class RawReaderTest {
  private static final String FILE = "prairie.raw";
  private final Network network = Cases.read(FILE, Cases.text(FILE));

  @Test
  void namesMayHoldCommasSlashesAndApostrophes() {
    assertThat(network.buses())
        .extracting(Bus::name)
        .containsExactly(
            "MILL, N/S", "O'NEILL", "CAÑON CITY", "SPARE", "", "star point of 1-2-3 circuit T1");
    assertThat(network.areaNames()).isEqualTo(Map.of(1, "NORTH"));
    assertThat(network.ownerNames()).isEqualTo(Map.of(7, "PRAIRIE POWER"));
  }

  @Test
  void aLoadIsTheSumOfItsPartsAndTakesWhatItOmitsFromItsBus() {
    assertThat(network.loads())
        .extracting(
            Load::id, Load::mw, Load::area, Load::inService, load -> load.owners().get(0).owner())
        .containsExactly(
            tuple("A", 60.0, 1, true, "9"),
            tuple("1", 30.0, 2, true, "8"),
            tuple("2", 99.0, 2, false, "8"),
            tuple("1", 11.0, 1, false, "1"));
  }

  @Test
  void aGeneratorHasItsOwnersOrTheDefaults() {
    assertThat(network.generators())
        .extracting(Generator::mw, Generator::maxMw, Generator::mvaBase, Generator::owners)
        .containsExactly(
            tuple(80.0, 200.0, 250.0, List.of(new OwnerShare("7", 0.6), new OwnerShare("8", 0.4))),
            tuple(0.0, 9999.0, 100.0, List.of(new OwnerShare("8", 1))));
  }

  @Test
  void linesAndSwitchesKeepTheirSignStatusAndLength() {
    assertThat(network.branches().subList(0, 4))
        .extracting(Branch::to, Branch::kind, Branch::reactance, Branch::inService, Branch::miles)
        .containsExactly(
            tuple(2, Branch.Kind.LINE, 0.3, true, OptionalDouble.of(42.5)),
            tuple(5, Branch.Kind.LINE, -0.02, true, OptionalDouble.empty()),
            tuple(4, Branch.Kind.LINE, 0.1, false, OptionalDouble.empty()),
            tuple(5, Branch.Kind.SWITCH, 0.0001, false, OptionalDouble.empty()));
    assertThat(network.branches().get(0).owners())
        .hasSize(3)
        .allSatisfy(share -> assertThat(share.fraction()).isCloseTo(1.0 / 3, within(1e-12)));
  }

  @Test
  void conductanceAndDcLinesAreFixedInjections() {
    assertThat(network.injections())
        .extracting(Injection::bus, Injection::mw)
        .containsExactly(
            tuple(2, 5.0),
            tuple(2, -1.5),
            tuple(1, -0.2),
            tuple(1, -0.05),
            tuple(1, -20.0),
            tuple(2, 20.0),
            tuple(1, -7.0),
            tuple(5, 7.0));
  }

  @Test
  void whatTouchesAnIsolatedBusIsNoted() {
    Problems problems = new Problems();
    NetworkReader.read(SourceFile.of(FILE, Cases.text(FILE)), problems);
    assertThat(problems.all()).isEmpty();
    assertThat(problems.notes())
        .singleElement()
        .asString()
        .contains("isolated", "2 records, from line 17");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 31, 32, 33, 34, 35})
  void everyVersionHasItsOwnLayout(int version) {
    boolean old = version == 30;
    String text =
        String.join(
            "\n",
            old ? "0, 100.0" : "0, 100.0, " + version,
            "",
            "",
            old ? "1,'A',138,3,2.5,0,4,1,1,0,6" : "1,'A',138,3,4,1,6",
            "2\n0\n0",
            old ? "" : "1,'1',1,2.5\n0",
            "1,'1',80,0,0,0,1,0,"
                + (version == 35
                    ? "0,250,0,1,0,0,1,0,100,200,0,0,7"
                    : "250,0,1,0,0,1,0,100,200,0,7"),
            "0",
            "1,2,'1',0,0.1,0,"
                + "0,".repeat(version >= 34 ? 17 : 7)
                + (old ? "0," : "0,2,")
                + "42,8",
            "0\n".repeat(old || version >= 34 ? 11 : 10) + "8,'EAST'",
            "0\n".repeat(old ? 2 : 3));

    Network read = Cases.read("case.RAW", text);

    assertThat(read.buses()).extracting(Bus::area).containsExactly(4, 1);
    assertThat(read.injections()).extracting(Injection::mw).containsExactly(-2.5);
    assertThat(read.generators())
        .extracting(Generator::mvaBase, Generator::maxMw, Generator::inService, Generator::owners)
        .containsExactly(tuple(250.0, 200.0, false, List.of(new OwnerShare("7", 1))));
    assertThat(read.branches())
        .extracting(Branch::inService, Branch::miles, Branch::owners)
        .containsExactly(tuple(false, OptionalDouble.of(42), List.of(new OwnerShare("8", 1))));
    assertThat(read.ownerNames()).isEqualTo(Map.of(8, "EAST"));
  }

  @Test
  void aCaseWithOnlyTheDefaultOwnerGoesByAreas() {
    Network read = Cases.read(FILE, "0,100,33\n\n\n1,,,,4\n2,,,,5\n0\n0\n0\n0\n1,2,'@1',0,0.1\nQ");
    assertThat(read.branches()).extracting(Branch::kind).containsExactly(Branch.Kind.SWITCH);
    assertThat(new Ownership(List.of(read), false).owners()).containsExactly("4", "5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'STATCOM',2,0,1       | 'UPFC',2,5,1            | 56: this series FACTS device is in service
          0 / END OF INDUCTION  | 2,'1',1~0 /             | 60: this induction machine is in service
          0 / END OF GNE        | 'G','M',1,2,1,0,0~1~0~0 / | 59: this GNE device is in service
          0 / END OF MULTI-TERM | 'M',1,1,0,1~1~1~0 /     | 50: this multi-terminal DC line is in
          0 / END OF SUBSTATION | 1,'S1'~0 /              | 61: substation data is not read
          5,1,1,150.0           | 5,2,1,7.0               | 43: this DC line is left out
          0,-0.02               | 0,0                     | 26: this branch has no reactance
          'O'NEILL',138.0,2     | 'B',138.0,1             | 23: this generator is counted as on line
          0.4,100~1.0           | 0.4,100~1,,,,,,,,,,,,,,,,,,,,,,,1 | 33: impedance correction table 1
          """)
  void whatIsNotCarriedOverIsReported(String old, String replacement, String warning) {
    String text = Cases.edited(FILE, old.replace('~', '\n'), replacement.replace('~', '\n'));
    assertThat(Cases.warnings(FILE, text))
        .singleElement()
        .asString()
        .startsWith(FILE + ":" + warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2,5,'SC'      | 2,6,'SC'      | 26: there is no bus 6 in this case
          7,0.6,8,0.4   | 7,0.6,8,0.3   | 22: the owners' shares come to 90.00%, not 100%
          7,0.6,8,0.4   | 7,1.4,8,-0.4  | 22: F2 (field 24) must be a share from 0 to 1
          2,5,'SC'      | 2,1,'1'       | 26: branch 1-2 circuit 1 is already on line 25
          2,5,'SC'      | 2,2,'SC'      | 26: this branch has bus 2 at both ends
          0,-0.02       | 0             | 26: X (field 5) is missing
          0,-0.02       | 0,NaN         | 26: X (field 5) must be a number, not "NaN"
          4,'SPARE'     | 3,'SPARE'     | 11: bus 3 is already on line 10
          4,'SPARE'     | 4,'SPARE      | 11: a quotation mark here is never closed
          0, 100.00, 35 | 0, 100.00, 36 | 2: this is RAW version 36
          0, 100.00, 35 | 1, 100.00, 35 | 2: this file holds changes to another case
          0, 100.00, 35 | 0, 100.00,    | 2: the case does not say which RAW version
          """)
  void aMistakeIsAnErrorAtItsLine(String old, String replacement, String error) {
    assertThatThrownBy(() -> Cases.read(FILE, Cases.edited(FILE, old, replacement)))
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith(FILE + ":" + error);
  }

  @Test
  void allMistakesAreReportedInOneRun() {
    String text = Cases.edited(FILE, "2,5,'SC'", "2,6,'SC'").replace("8,0.4", "8,0.5");
    assertThatThrownBy(() -> Cases.read(FILE, text)).hasMessageContainingAll("110.00%", "no bus 6");
  }

  @Test
  void aCaseCutShortAtAnyLineIsAnError() {
    List<String> lines = Cases.text(FILE).lines().toList();
    for (int kept = 1; kept <= lines.indexOf("0 / END OF SWITCHED SHUNT DATA"); kept++) {
      String text = String.join("\n", lines.subList(0, kept)) + "\n";
      assertThatThrownBy(() -> Cases.read(FILE, text))
          .hasMessageStartingWith(FILE + ":" + kept + ": the case is cut short");
    }
  }
}
