package org.ratebook.calc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Panel;
import org.ratebook.calc.Worksheet;

class AxesTest {
  private static final String CLASSES = "class,kwh,revenue\nHome,30,6\nShop,10,4";
  private static final String INPUTS =
      "kwh | by: class | total: sum\nrevenue | by: class | total: sum\n";
  private static final String GRID = "class,season,kwh\nHome,S,1\nHome,W,2\nShop,S,10\nShop,W,20";
  private static final String TWO_WAYS = "kwh | by: [class, season] | total: sum\n";

  @Test
  void arithmeticSpreadsOverAnAxis() {
    assertThat(Trial.of(INPUTS + "x = kwh * 2 + revenue", CLASSES).values("x"))
        .isEqualTo("Home=66, Shop=24");
  }

  @Test
  void anotherRowNeedsNoChangeToTheModel() {
    assertThat(
            Trial.of(INPUTS + "x = kwh / sum(kwh) | total: sum", CLASSES + "\nFarm,60,1")
                .values("x"))
        .isEqualTo("Home=0.3, Shop=0.1, Farm=0.6, total=1");
  }

  @Test
  void aTotalMayRepeatTheFormulaOrHaveItsOwn() {
    Trial trial =
        Trial.of(
            INPUTS + "same = revenue / kwh | total: same\nown = revenue / kwh | total: max(own)",
            CLASSES);
    assertThat(trial.values("same")).isEqualTo("Home=0.2, Shop=0.4, total=0.25");
    assertThat(trial.values("own")).isEqualTo("Home=0.2, Shop=0.4, total=0.4");
    assertThat(trial.line("own").reference())
        .isEqualTo("Line 2 ÷ Line 1; total: greatest of Line 4");
  }

  @Test
  void oneArgumentGathersKeysAndSeveralWorkKeyByKey() {
    Trial trial =
        Trial.of(INPUTS + "a = max(kwh)\nb = max(kwh, 20)\nc = average(kwh) + count(kwh)", CLASSES);
    assertThat(trial.values("a")).isEqualTo("30");
    assertThat(trial.values("b")).isEqualTo("Home=30, Shop=20");
    assertThat(trial.values("c")).isEqualTo("22");
  }

  @Test
  void twoAxesAreTotalledBothWaysOrOne() {
    Trial trial = Trial.of(TWO_WAYS + "x = kwh | total: sum | total_over: season", GRID);
    assertThat(trial.values("kwh"))
        .isEqualTo(
            "Home/S=1, Home/W=2, Home/total=3, Shop/S=10, Shop/W=20, Shop/total=30, total/S=11,"
                + " total/W=22, total/total=33");
    assertThat(trial.values("x"))
        .isEqualTo("Home/S=1, Home/W=2, Home/total=3, Shop/S=10, Shop/W=20, Shop/total=30");
  }

  @Test
  void oneOfTwoAxesCanBeGatheredOrPicked() {
    Trial trial =
        Trial.of(
            TWO_WAYS
                + "a = sum(kwh over class)\n"
                + "b = kwh[W]\n"
                + "c = kwh[Shop/S]\n"
                + "d = kwh[*/total]\n"
                + "e = sum(kwh)",
            GRID);
    assertThat(trial.values("a")).isEqualTo("S=11, W=22");
    assertThat(trial.values("b")).isEqualTo("Home=2, Shop=20");
    assertThat(trial.values("c")).isEqualTo("10");
    assertThat(trial.values("d")).isEqualTo("Home=3, Shop=30");
    assertThat(trial.values("e")).isEqualTo("33");
  }

  @Test
  void twoAxesAreCrossedOnlyWhereTheLineAsks() {
    String inputs = INPUTS + "price | by: season\n";
    String seasons = "season,price\nS,2\nW,3";
    assertThat(
            Trial.of(inputs + "x = kwh * price | by: [season, class]", CLASSES, seasons)
                .values("x"))
        .isEqualTo("S/Home=60, S/Shop=20, W/Home=90, W/Shop=30");
    assertThat(Trial.of(inputs + "x = kwh * price", CLASSES, seasons).problem())
        .contains(
            "mismatched axes: one side is by class and the other by season", "by: [class, season]");
  }

  @Test
  void rowsAreMatchedByKeyAndNotByOrder() {
    Trial trial =
        Trial.of(INPUTS + "x = kwh * other.price", CLASSES)
            .worksheet("other", "price | by: class", "class,price\nShop,2\nHome,3");
    assertThat(trial.values("x")).isEqualTo("Home=90, Shop=20");
  }

  @Test
  void keysMayHaveFormulasOfTheirOwn() {
    Trial trial =
        Trial.of(
            "x = {peak: 16, otherwise: 24 - 16} | by: period\n"
                + "axes: {period: [peak, shoulder, night]}");
    assertThat(trial.values("x")).isEqualTo("peak=16, shoulder=8, night=8");
  }

  @Test
  void aKeyMayHoldASlashOrAQuote() {
    Trial trial =
        Trial.of(
            "kw | by: customer\nx = kw[\"A/C \"\"Co\"\"\"] + kw[Farmers' Co-op, Inc.]",
            "customer,kw\n\"A/C \"\"Co\"\"\",1\n\"Farmers' Co-op, Inc.\",2");
    assertThat(trial.values("x")).isEqualTo("3");
  }

  @Test
  void previousCarriesABalanceForward() {
    Trial trial =
        Trial.of(
            "added | by: month\n"
                + "opening = previous(closing, 100) | by: month\n"
                + "closing = opening * 1.1 + added",
            "month,added\nJan,10\nFeb,0\nMar,-2");
    assertThat(trial.values("closing")).isEqualTo("Jan=120, Feb=132, Mar=143.2");
  }

  @Test
  void previousStepsAlongOneOfTwoAxes() {
    assertThat(Trial.of(TWO_WAYS + "x = previous(kwh over season, 0)", GRID).values("x"))
        .isEqualTo("Home/S=0, Home/W=1, Shop/S=0, Shop/W=10");
    assertThat(Trial.of(TWO_WAYS + "x = previous(kwh, 0)", GRID).problem())
        .contains("previous needs one axis to step along, but this is by class and season");
  }

  @Test
  void aTableWithNoRowsTotalsToZeroButHasNoAverage() {
    assertThat(Trial.of(INPUTS, "class,kwh,revenue").values("kwh")).isEqualTo("total=0");
    assertThat(
            Trial.of(INPUTS + "x = average(kwh)", "class,kwh,revenue")
                .and("  may_be_empty: w1.csv")
                .problem())
        .contains("of no rows");
  }

  @Test
  void keysThatDifferBetweenTwoFilesNameBothFiles() {
    assertThat(
            Trial.of(INPUTS + "x = kwh * other.price", CLASSES)
                .worksheet("other", "price | by: class", "class,price\nHome,3\nShops,2")
                .problems())
        .containsExactly(
            "data/other1.csv: class \"Shop\" is in data/w1.csv but not in data/other1.csv\n"
                + "  hint: This file has \"Shops\". Spell it the same way in both.",
            "data/w1.csv: class \"Shops\" is in data/other1.csv but not in data/w1.csv\n"
                + "  hint: This file has \"Shop\". Spell it the same way in both.");
    assertThat(Trial.of(INPUTS + "price | by: class", CLASSES, "class,price\nHome,3").problem())
        .startsWith("data/w2.csv: class \"Shop\" is in data/w1.csv but not in data/w2.csv");
  }

  @Test
  void aWrongKeyOrAMissingTotalIsAnError() {
    assertThat(Trial.of(INPUTS + "x = kwh[Hom]", CLASSES).problem())
        .contains("w.kwh has no class \"Hom\"", "Did you mean \"Home\"?");
    assertThat(Trial.of(INPUTS + "a = kwh * 2\nx = a / kwh | total: same", CLASSES).problem())
        .contains("w.a has no total across class", "total: sum");
    assertThat(Trial.of("x = 1 | total: sum").problem())
        .contains("w.x is a single figure, so it has nothing to total");
    assertThat(Trial.of(TWO_WAYS + "x = kwh[total]", GRID).problem())
        .contains("\"total\" is a key of both axes", "w.kwh[*/total]");
    assertThat(Trial.of(TWO_WAYS + "x = kwh | by: class", GRID).problem())
        .contains("w.x is by class, but its formula is by class and season");
    assertThat(Trial.of(INPUTS + "x = {Home: 1} | by: class", CLASSES).problem())
        .contains("there is no formula for class \"Shop\"");
  }

  @Test
  void aMisspelledAxisIsAnError() {
    assertThat(Trial.of(INPUTS + "keys_down: clas", CLASSES).problem())
        .contains("\"keys_down: clas\", but no line by clas", "Did you mean \"class\"?");
    assertThat(Trial.of(INPUTS + "x = sum(kwh over clas)", CLASSES).problem())
        .contains("this is by class, not by clas");
    assertThat(Trial.of("kwh | by: class").problem()).contains("no data file lists each class");
  }

  @Test
  void aSingleFigureMayJoinTheTotalColumnOfTheLinesAroundIt() {
    String lines =
        """
        rate = 2 | in_total_column: yes
        size | by: class
        all = sum(size) | in_total_column: yes
        share = size / all
        last = 7 | in_total_column: yes
        apart = 1
        """;
    String table = "class,size\nHome,1\nShop,3";
    List<Panel> panels = Trial.of(lines, table).calculation().worksheets().get(0).panels();

    assertThat(panels)
        .extracting(panel -> panel.lines().size() + " " + panel.headings())
        .containsExactly("5 [Home, Shop, Total]", "1 [Amount]");
    Panel joined = panels.get(0);
    assertThat(joined.rows(joined.lines().get(2)).get(0).figures())
        .extracting(figure -> figure.map(Figure::inTable).orElse(""))
        .containsExactly("", "", "4.00");
    assertThat(
            Trial.of(lines + "keys_down: class", table).calculation().worksheets().get(0).panels())
        .extracting(panel -> panel.lines().size() + " " + panel.keysDown())
        .containsExactly("1 false", "1 true", "1 false", "1 true", "2 false");
  }

  @Test
  void keysPrintAsTheModelLabelsThem() {
    Trial trial =
        Trial.of(
            "cost | by: period\nx = cost[on]\naxes: {period: {on: On-peak, off: Off-peak}}",
            "period,cost\noff,1\non,3");

    assertThat(trial.calculation().worksheets().get(0).panels().get(0).headings())
        .containsExactly("On-peak", "Off-peak");
    assertThat(trial.line("x").reference()).isEqualTo("Line 1 [On-peak]");
    assertThat(trial.values("x")).isEqualTo("3");
  }

  @Test
  void aHeadingStartsANewPanelWhereKeysRunDown() {
    Worksheet sheet =
        Trial.of(
                "rate = 2\n" + INPUTS + "- heading: Next\nx = kwh * rate\nkeys_down: class",
                CLASSES)
            .calculation()
            .worksheets()
            .get(0);
    assertThat(sheet.panels())
        .extracting(panel -> panel.lines().size() + " " + panel.keysDown() + " " + panel.keys())
        .containsExactly("1 false []", "2 true [Home, Shop, total]", "1 true [Home, Shop]");
  }
}
