package org.ratebook.calc.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips in a table that would otherwise give a wrong figure, or none, without a word. */
class TableSlipsTest {
  private static final String BALANCE =
      "added | by: month\nrun = previous(run, 0) + added | by: month";
  private static final String LOADS = "kw | by: customer | total: sum";

  private static String rows(int count, String row) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(row::formatted)
        .collect(joining("\n", "\n", ""));
  }

  private static Trial bills(String table, String keys) {
    return new Trial()
        .file(
            "model/bill.yaml",
            "title: Bill\n"
                + "lines:\n"
                + "- {id: kw, label: Load, format: number, input: Meters, total: sum}")
        .file("data/bills.csv", table)
        .and("bills: {model: bill, rows: bills.csv, " + keys + "}");
  }

  @Test
  void previousAcrossAGapIsAWarningUnlessTheModelListsTheKeys() {
    String table = "month,added\nJanuary,1\nFebruary,0\nApril,0";
    assertThat(Trial.of(BALANCE, table).problem())
        .contains("data/w1.csv: warning: month \"April\" comes right after \"February\"");
    assertThat(Trial.of(BALANCE + "\naxes: {month: [January, February, April]}", table).problems())
        .isEmpty();
    assertThat(Trial.of("added | by: month", table).problems()).isEmpty();
  }

  @Test
  void aRunningTotalTakesSummedPeriodsInTheirOrder() {
    Trial trial =
        bills("period,kw" + rows(12, "%d,100"), "key: period, sum_by: period")
            .worksheet("w", "run = previous(run, 0) + bills.kw | by: period");
    assertThat(trial.values("run")).startsWith("1=100, 2=200, 3=300").endsWith("12=1200");
  }

  @Test
  void aTableWithNoRowsIsAWarningUnlessItMayBeEmpty() {
    String empty = "customer,kw\n";
    assertThat(Trial.of(LOADS, empty).problem()).contains("w1.csv: warning:", "no rows");
    assertThat(Trial.of(LOADS, empty).and("  may_be_empty: w1.csv").problems()).isEmpty();
    assertThat(Trial.of(LOADS, empty + "A,1").and("  may_be_empty: w2.csv").problem())
        .contains("reads no table \"w2.csv\"");
    assertThat(bills(empty, "key: customer").problem()).contains("bills.csv: warning:", "no rows");
    assertThat(bills(empty, "key: customer, may_be_empty: bills.csv").problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "customer,kw\nNorth,900\nSouth\t2,500",
        "customer,kw\nNorth,900\nSouth\t2500",
        "customer,kw\nNorth,900\nSouth;2,5",
        "customer,kw\nNorth,900\nSouth | 2,500",
        "customer,kw\nNorth,900\nSouth    2,500",
        "customer;kw\nNorth;900\nSouth,2500",
        "customer\tkw\nNorth\t900\nSouth,2500",
        "customer,kw\nNorth,900\nSouth\t25\nWest\t13\nEast\t7"
      })
  void aRowPastedWithAnotherSeparatorIsRefused(String table) {
    for (Trial trial : new Trial[] {Trial.of(LOADS, table), bills(table, "key: customer")}) {
      assertThat(trial.problems()).first().asString().contains(".csv:3:1", "are separated by");
    }
  }

  @Test
  void aNameMayHoldAnotherSeparator() {
    assertThat(
            Trial.of(LOADS, "customer,kw\nSmith; Jones,500\n\"A;2\",500\nZone 2,500\nB;,900")
                .values("kw"))
        .endsWith("total=2400");
  }

  @Test
  void twoLongAxesAreRefusedBeforeAnyFigureIsWorkedOut() {
    String inputs = "x | by: a\ny | by: b\n";
    String[] tables = {"a,x" + rows(3000, "a%d,1"), "b,y" + rows(3000, "b%d,1")};
    assertThat(Trial.of(inputs + "z = x * y | by: [a, b]", tables).problem())
        .contains("w.z would have more than 1,000,000 figures", "3,000 keys of a by 3,000");
    assertThat(Trial.of(inputs + "z = sum(x * y over b) | by: a", tables).problem())
        .contains("more than 5,000,000 combinations");
  }
}
