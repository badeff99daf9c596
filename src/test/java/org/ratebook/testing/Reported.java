package org.ratebook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;

/** The problems that a piece of work reports, whether it collects them or throws them. */
public final class Reported {
  private Reported() {}

  /** The result of work that must report no error and no warning. */
  public static <T> T cleanly(Function<Problems, T> work) {
    Problems problems = new Problems();
    Optional<T> result = problems.attempt(() -> work.apply(problems));
    assertThat(problems.all()).isEmpty();
    return result.orElseThrow();
  }

  /** The printed problems of work that must report an error. */
  public static String errors(Consumer<Problems> work) {
    Problems problems = by(work);
    assertThat(problems.hasErrors()).as("an error among %s", problems.all()).isTrue();
    return printed(problems);
  }

  /** The printed problems of work that must report no error. */
  public static String warnings(Consumer<Problems> work) {
    Problems problems = by(work);
    assertThat(problems.hasErrors()).as("an error among %s", problems.all()).isFalse();
    return printed(problems);
  }

  public static Problems by(Consumer<Problems> work) {
    Problems problems = new Problems();
    problems.run(() -> work.accept(problems));
    return problems;
  }

  public static String printed(Problems problems) {
    return ProblemSummary.of(problems.all()).stream()
        .map(problem -> problem + "\n")
        .collect(Collectors.joining());
  }
}
