package org.ratebook.calc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Explanation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.WorksheetEntry;

class InputOverridesTest {
  private static final String COST = "plant\nrate\ncost = plant * rate\nmonthly = cost / 12";
  private static final String VALUES = "name,value\nplant,1200\nrate,10%";
  private static final String NO_RATE = "  unavailable: {inputs: [rate], reason: Not published.}";

  @Test
  void aModelUsedTwiceHasItsOwnInputsAndLineNumbers() {
    Trial trial =
        Trial.of("- heading: Cost\n  line: 7\n" + COST, VALUES)
            .and("actual: {model: w, line_offset: 280, data: actual.csv}")
            .file("data/actual.csv", "name,value\nplant,2400\nrate,5.5%");
    assertThat(trial.values("cost")).isEqualTo("120");
    assertThat(trial.values("actual.cost")).isEqualTo("132");
    assertThat(trial.line("actual.cost").reference()).isEqualTo("Line 288 × Line 289");
    assertThat(trial.calculation().worksheets().get(1).entries())
        .extracting(WorksheetEntry::number)
        .containsExactly("287", "288", "289", "290", "291");
  }

  @Test
  void aSecondUseMayReadAnotherWorksheet() {
    Trial trial =
        Trial.of("x = current.y * 2").worksheet("current", "y = 1").worksheet("proposed", "y = 5");
    assertThat(trial.and("again: {model: w, uses: {current: proposed}}").values("again.x"))
        .isEqualTo("10");
    assertThat(trial.and("wrong: {model: w, uses: {curent: proposed}}").problem())
        .contains("name no worksheet \"curent\"", "Did you mean \"current\"?");
  }

  @Test
  void anInputMayBeFedFromAnotherWorksheet() {
    Trial trial =
        Trial.of(COST, "name,value\nplant,1200")
            .and("  feeds: {rate: capital.ror}")
            .worksheet("capital", "ror = 7%");
    assertThat(trial.values("cost")).isEqualTo("84");
    assertThat(trial.line("rate").reference()).isEqualTo("Sheet capital Line 1");
  }

  @Test
  void aFedLineTakesItsKeysFromItsFeed() {
    Trial trial =
        Trial.of("kw | by: zone | total: sum")
            .and("  feeds: {kw: load.kw}")
            .worksheet("unrelated", "kw | by: zone", "zone,kw\nEast,9")
            .worksheet("load", "kw | by: zone", "zone,kw\nNorth,1\nSouth,2");
    assertThat(trial.values("kw")).isEqualTo("North=1, South=2, total=3");
  }

  @Test
  void anUnavailableInputBlanksWhatDependsOnItAndNothingElse() {
    Trial trial = Trial.of(COST, "name,value\nplant,1200").and(NO_RATE);
    Calculation calculation = trial.calculation();
    assertThat(calculation.figures().map(Figure::inTable)).containsExactly("1,200.00", "", "", "");
    Figure monthly = calculation.figure(FigureName.of("w", "monthly")).orElseThrow();
    assertThat(calculation.unavailableUnder(monthly).name()).hasToString("w.rate");
    assertThat(trial.line("rate").remarks()).singleElement().asString().endsWith("Not published.");
  }

  @Test
  void oneUnavailableKeyBlanksTheTotal() {
    Trial trial =
        Trial.of("kw | by: zone | total: sum", "zone,kw\nNorth,1\nSouth,")
            .and("  unavailable:\n    inputs: kw[South]\n    reason: Meter failed.");
    assertThat(trial.values("kw")).isEqualTo("North=1, South=blank, total=blank");
  }

  @Test
  void aStatedValueStandsInForItsFormulaAndSaysWhy() {
    Trial trial =
        Trial.of(COST, "name,value\nplant,1200")
            .and(NO_RATE)
            .and("  stated:\n    cost:\n      value: $2,400\n      reason: As settled.");
    assertThat(trial.values("monthly")).isEqualTo("200");
    assertThat(trial.line("cost").remarks()).containsExactly("Stated, not computed. As settled.");
  }

  @Test
  void setReplacesAnInputOrAComputedFigure() {
    assertThat(Trial.of(COST, VALUES).set("w.rate", "20%").values("monthly")).isEqualTo("20");
    assertThat(Trial.of(COST, VALUES).set("w.cost", "36").values("monthly")).isEqualTo("3");
    assertThat(
            Trial.of("kw | by: zone | total: sum", "zone,kw\nA,1\nB,2")
                .set("w.kw[B]", "5")
                .values("kw"))
        .isEqualTo("A=1, B=5, total=6");
  }

  @Test
  void setWinsOverAStatedValueAndAnUnavailableInput() {
    Trial trial =
        Trial.of(COST, "name,value\nplant,1200")
            .and(NO_RATE)
            .and("  stated: {monthly: {value: 1, reason: As settled.}}")
            .set("w.rate", "1%")
            .set("w.monthly", "7");
    assertThat(trial.values("cost")).isEqualTo("12");
    assertThat(trial.values("monthly")).isEqualTo("7");
  }

  @Test
  void aBadSetIsAnError() {
    assertThat(Trial.of(COST, VALUES).set("w.rat", "1").problem())
        .isEqualTo("--set: worksheet w has no line \"rat\"\n  hint: Did you mean \"rate\"?");
    assertThat(Trial.of(COST, VALUES).set("w.rate", "ten").problem())
        .startsWith("--set: \"ten\" is not a number");
    assertThat(Trial.of(COST, VALUES).set("w.rate", "1").set("w.rate", "2").problem())
        .contains("w.rate is set twice");
  }

  @Test
  void aFigureCannotBeProvidedInTheWrongWayOrTwice() {
    assertThat(Trial.of(COST, VALUES).and(NO_RATE).problem())
        .contains("w.rate is given twice: here and at data/w1.csv:3:2");
    assertThat(Trial.of(COST, VALUES).and("  feeds: {cost: 1}").problem())
        .contains("w.cost is computed, not an input");
    assertThat(Trial.of(COST, VALUES).and("  stated: {rate: {value: 1, reason: So.}}").problem())
        .contains("w.rate is an input, so it cannot be stated");
    assertThat(Trial.of(COST, VALUES).and("  stated: {cost: 1}").problem())
        .contains("a stated value needs a reason");
  }

  @Test
  void aFailedCheckShowsBothSidesForEachKey() {
    String model =
        "share | by: zone\n"
            + "checks:\n"
            + "- {label: Whole, check: sum(share) = 1}\n"
            + "- {label: Sign, check: share >= 0}";
    assertThat(
            Trial.of(model, "zone,share\nA,0.25\nB,0.75")
                .calculation()
                .worksheets()
                .get(0)
                .checks())
        .hasSize(3)
        .allMatch(CheckResult::ran);
    assertThat(Trial.of(model, "zone,share\nA,-0.25\nB,0.75").problems())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("check \"Whole\" of w failed: the left side is 0.5 and the right 1"),
            second -> assertThat(second).contains("check \"Sign\" of w for A failed"));
  }

  @Test
  void aCheckAllowsItsToleranceAndNoMore() {
    String model = "x = 10\nchecks:\n- {label: Near, within: 0.5, check: x = %s}";
    assertThat(Trial.of(model.formatted("10.5")).problems()).isEmpty();
    assertThat(Trial.of(model.formatted("10.51")).problem()).contains("failed");
    assertThat(Trial.of("x = 1\nchecks:\n- {label: Odd, check: x + 1}").problem())
        .contains("a check must compare two things");
  }

  @Test
  void aCheckOfABlankIsNotRun() {
    Trial trial = Trial.of("rate\nchecks:\n- {label: Sign, check: rate > 0}").and(NO_RATE);
    assertThat(trial.calculation().worksheets().get(0).checks())
        .extracting(CheckResult::ran)
        .containsExactly(false);
  }

  @Test
  void anExplanationReachesTheFileAndRowOfEachInput() {
    Calculation calculation =
        Trial.of(
                "plant\nthird = plant / 3\nx = third + plant",
                "name,value,source\nplant,10,Form 1 207.75.g")
            .calculation();
    assertThat(
            Explanation.of(
                calculation.figure(FigureName.of("w", "x")).stream().toList(), calculation))
        .isEqualTo(
            """
            w.x = 13.33 (13.3333333333)  line 3, Label of x
            |   formula: third + plant  (model/w.yaml:12:12)
            |   w.third = 3.33 (3.3333333333)  line 2, Label of third
            |   |   formula: plant / 3  (model/w.yaml:9:12)
            |   |   w.plant = 10.00  line 1, Label of plant
            |   |   |   input: Form 1 207.75.g  (data/w1.csv:2:2)
            |   w.plant = 10.00  (explained above)
            """);
  }
}
