package org.ratebook.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DigestTest {
  private static List<Problem> emptyCells(String file, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            row -> Problem.error(Place.of(file, row, 2), "row " + row + " is empty", "Fill it in."))
        .toList();
  }

  @Test
  void tenAlikeAreAllPrinted() {
    assertThat(ProblemSummary.of(emptyCells("a.csv", 10)))
        .hasSize(10)
        .allMatch(each -> each.contains("hint:"));
  }

  @Test
  void moreAreCountedWithoutHidingThoseOfAnotherFileOrKind() {
    List<Problem> problems = new ArrayList<>(emptyCells("a.csv", 40));
    problems.add(Problem.error(Place.of("a.csv", 41, 1), "no key", "Give it one."));
    problems.addAll(emptyCells("b.csv", 1));
    assertThat(ProblemSummary.of(problems).subList(4, 8))
        .containsExactly(
            "a.csv:5:2: row 5 is empty\n  hint: Fill it in.",
            "a.csv:6:2: 35 more like those above, from here to a.csv:40:2",
            "a.csv:41:1: no key\n  hint: Give it one.",
            "b.csv:1:2: row 1 is empty\n  hint: Fill it in.");
  }
}
