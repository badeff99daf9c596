package org.ratebook.calc.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

/**
 * Random formulas, added up quickly, must come to what the engine makes of an ordinary worksheet.
 */
class BillingTest {
  private static final int LINES = 40;
  private static final int ROWS = 40;
  private static final List<String> FORMS =
      List.of(
          "(@ + @)",
          "(@ - @)",
          "(@ * @)",
          "(@ / (abs(@) + 1))",
          "(@ / 8)",
          "(-@)",
          "(@ ^ 2)",
          "abs(@)",
          "min(@, @)",
          "max(@, @, @)",
          "sum(@, @, @)",
          "average(@, @)",
          "round(@, 2)",
          "round(@, 0)",
          "round(@, -1)",
          "roundup(@, 1)",
          "rounddown(@, 3)",
          "if(@, @, @)",
          "(@ < @)",
          "(@ <= @)",
          "(@ = @)",
          "(@ <> @)",
          "(@ > @)",
          "(@ >= @)",
          "and(@, @)",
          "or(@, @)",
          "not(@)");

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void quickSumsEqualTheEngines(long seed) {
    Random random = new Random(seed);
    StringBuilder model = new StringBuilder("title: T\nformat: number\nlines:\n");
    for (String input : List.of("a", "b", "c")) {
      model.append("  - {id: " + input + ", label: L, input: I, by: n, total: sum}\n");
    }
    for (int line = 0; line < LINES; line++) {
      model.append(
          "  - {id: x%d, label: L, by: n, total: sum, formula: \"%s\"}\n"
              .formatted(line, formula(random, 3, line)));
    }
    StringBuilder table = new StringBuilder("n,a,b,c\n");
    for (int row = 0; row < ROWS; row++) {
      table.append(
          String.join(",", "r" + row, number(random), number(random), number(random)) + "\n");
    }
    Calculation calculation =
        new MemorySources()
            .with("model/m.yaml", model.toString())
            .with("data/t.csv", table.toString())
            .with("data/g.csv", table.toString().replace("\n", ",g\n"))
            .calculate(
                """
                engine: {model: m, data: t.csv}
                each: {model: m, rows: t.csv, key: n, sum_by: n}
                all: {model: m, rows: g.csv, key: n, sum_by: g}
                """);

    assertThat(calculation.figures().filter(figure -> figure.name().worksheet().equals("engine")))
        .hasSize((LINES + 3) * (ROWS + 1))
        .allSatisfy(
            figure -> {
              FigureName name = figure.name();
              FigureName quick =
                  new FigureName(
                      name.keys().contains(Axis.TOTAL) ? "all" : "each", name.id(), name.keys());
              assertThat(calculation.figure(quick).flatMap(Figure::value).orElseThrow())
                  .as("%s", name)
                  .isEqualByComparingTo(figure.value().orElseThrow());
            });
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "-3, 1", "(3), 1", "-1.5, 1", "1, 0", "-1, 0", "-0.03, 0", "-300%, 0"})
  void aLargePercentageWithNoSignIsAWarningWhetherListedOrAddedUp(String cell, int warnings) {
    MemorySources sources =
        new MemorySources()
            .with(
                "model/m.yaml",
                "title: T\nlines:\n- {id: a, label: L, input: I, format: percent, total: sum}\n")
            .with("data/t.csv", "n,a\nr," + cell + "\n");

    for (String sumBy : List.of("", ", sum_by: n")) {
      Problems problems = new Problems();
      sources.calculate("w: {model: m, rows: t.csv, key: n" + sumBy + "}", problems);

      assertThat(problems.all())
          .as("key: n%s", sumBy)
          .hasSize(warnings)
          .allMatch(problem -> !problem.isError() && problem.message().contains(" is read as "));
    }
  }

  private static String formula(Random random, int depth, int line) {
    if (depth > 0) {
      return Pattern.compile("@")
          .matcher(FORMS.get(random.nextInt(FORMS.size())))
          .replaceAll(operand -> formula(random, random.nextInt(depth), line));
    }
    int kind = random.nextInt(6);
    if (kind == 0 && line > 0) {
      return "round(max(0 - 10^18, min(x" + random.nextInt(line) + ", 10^18)), 20)";
    }
    return kind == 1
        ? number(random).replace("-", "")
        : Character.toString('a' + random.nextInt(3));
  }

  /** Mostly short, often a tie or a half, and sometimes at or past what a long can hold. */
  private static String number(Random random) {
    int bits = List.of(2, 4, 10, 20, 31, 56, 57, 64).get(random.nextInt(8));
    BigDecimal size =
        new BigDecimal(new BigInteger(bits, random), random.nextInt(bits > 50 ? 19 : 4));
    return (random.nextBoolean() ? size : size.negate()).toPlainString()
        + (random.nextInt(9) == 0 ? "%" : "");
  }
}
