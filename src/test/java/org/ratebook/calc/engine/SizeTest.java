package org.ratebook.calc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Explanation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;

/** However large a model is, it works or gives a clear error. It never overflows the stack. */
class SizeTest {
  /** Each line reads the one below it, so that the first cannot be worked out until all are. */
  private static String chain(int length, String rest) {
    return IntStream.range(0, length)
        .mapToObj(i -> "x" + i + " = x" + (i + 1) + rest + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aChainOfThousandsOfLinesIsCalculatedAndExplained() {
    Calculation calculation = Trial.of(chain(3000, " + 1") + "x3000 = 0").calculation();
    Figure first = calculation.figure(FigureName.of("w", "x0")).orElseThrow();
    assertThat(first.inTable()).isEqualTo("3,000.00");
    assertThat(Explanation.of(List.of(first), calculation))
        .contains("(explained below)", "w.x3000 = 0.00  line 3001");
  }

  @Test
  void aChainOfTheLongestFormulasIsCalculated() {
    assertThat(Trial.of(chain(40, " + 1".repeat(100)) + "x40 = 0").values("x0")).isEqualTo("4000");
  }

  @Test
  void aChainOfTheDeepestFormulasIsCalculated() {
    String lines =
        chain(40, ")".repeat(63) + " + 1").replace("= x", "= " + "abs(".repeat(63) + "x");
    assertThat(Trial.of(lines + "x40 = 0").values("x0")).isEqualTo("40");
  }

  @Test
  void aLongCycleIsStillFound() {
    assertThat(Trial.of(chain(50, "") + "x50 = x0").problem())
        .contains("circular reference: w.x0 -> w.x1 -> ", "w.x50 -> w.x0");
  }

  @Test
  void aBalanceRunsThroughEveryHourOfAYear() {
    String hours =
        IntStream.rangeClosed(1, 8760)
            .mapToObj(hour -> hour + ",2\n")
            .collect(Collectors.joining());
    Trial trial =
        Trial.of(
            "last = run[8760]\n"
                + "mwh | by: hour\n"
                + "run = previous(run, 0) + mwh | by: hour\n"
                + "share = mwh / sum(mwh)",
            "hour,mwh\n" + hours);
    assertThat(trial.values("last")).isEqualTo("17520");
  }

  @Test
  void formulasShareOneCopyOfEachNameAndEachListOfKeys() {
    Trial trial =
        Trial.of(
            "before = kw * 2\nkw | by: customer\nafter = kw + before", "customer,kw\nA,1\nB,2\n");
    Calculation calculation = trial.calculation();
    Figure before = calculation.figure(FigureName.of("w", "before", "B")).orElseThrow();
    Figure kw = calculation.figure(FigureName.of("w", "kw", "B")).orElseThrow();
    Figure after = calculation.figure(FigureName.of("w", "after", "B")).orElseThrow();
    Figure ofAnother = calculation.figure(FigureName.of("w", "before", "A")).orElseThrow();

    assertThat(operand(after, 0)).isSameAs(operand(before, 0));
    assertThat(operand(after, 0).figures().get(0)).isSameAs(kw.name());
    assertThat(operand(after, 1).figures().get(0)).isSameAs(before.name());
    assertThat(after.name().keys()).isSameAs(kw.name().keys());
    assertThat(operand(before, 1)).isSameAs(operand(ofAnother, 1));
  }

  private static Term operand(Figure figure, int index) {
    return ((Origin.Computed) figure.origin()).term().operands().get(index);
  }

  @Test
  void anAbsurdFormulaIsRefused() {
    assertThat(Trial.of("x = " + "(".repeat(3000) + "1" + ")".repeat(3000)).problem())
        .contains("nested more than 64 deep");
    assertThat(Trial.of("x = " + "-".repeat(5000) + "1").problem())
        .contains("nested more than 64 deep");
    assertThat(Trial.of("x = 1" + "+1".repeat(4000)).problem()).contains("more than 100 operators");
    assertThat(Trial.of("x = sum(1" + ", 1".repeat(255) + ")").problem())
        .contains("more than 255 values");
    assertThat(Trial.of("x = 1" + " + 1".repeat(50_000)).problem())
        .contains("longer than 8192 characters");
  }
}
