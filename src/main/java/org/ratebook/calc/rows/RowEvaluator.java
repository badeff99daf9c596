package org.ratebook.calc.rows;

import org.ratebook.calc.model.RowSource;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Works a rule out for each row of a table, for a reader that does its own adding up. */
public final class RowEvaluator {
  private RowEvaluator() {}

  /**
   * Hands over the results of each row in turn, or stops with the problems of all that fail.
   *
   * @param lines the positions in the model of the lines that are wanted
   */
  public static void work(
      RowRule rule, RowSource table, List<Integer> lines, Consumer<List<BigDecimal>> reader) {
    KeyIndexes numberings = new KeyIndexes();
    RowCalculator biller = new RowCalculator(rule, numberings);
    RowProblems found = new RowProblems();
    table.read(
        row -> {
          numberings.advance(row);
          try {
            if (biller.bill(row, found)) {
              reader.accept(
                  lines.stream().map(line -> biller.values().get(line).orElseThrow()).toList());
            }
          } catch (ProblemException e) {
            e.problems().forEach(found::add);
          }
        },
        found::add,
        () -> {});
    Problems problems = new Problems();
    found.reportTo(problems);
    problems.throwIfErrors();
  }
}
