package org.ratebook.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

class BuildCacheTest {
  private final BuildCache cache = BuildCache.empty();
  private int runs;

  @Test
  void equalInputsAreWorkedOnOnceUntilABuildPassesWithoutThem() {
    assertThat(List.of(run("a"), run("b"), run("a"))).containsExactly(1, 2, 1);
    cache.forgetUnused();
    run("a");
    cache.forgetUnused();

    assertThat(List.of(run("a"), run("b"))).containsExactly(1, 3);
  }

  @Test
  void aWarningIsGivenEveryTime() {
    for (int build = 0; build < 2; build++) {
      Problems problems = new Problems();
      cache.recall(
          "warn",
          List.of(),
          problems,
          found -> {
            found.warning(Place.of("letter.md"), "too wide", "Narrow it.");
            return "pages";
          });

      assertThat(problems.all()).hasSize(1);
    }
  }

  private int run(String input) {
    return cache.recall("count", List.of(input), () -> ++runs);
  }
}
