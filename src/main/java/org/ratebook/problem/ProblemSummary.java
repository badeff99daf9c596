package org.ratebook.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Problems as they are printed: a long run of like ones is cut to its first few and a count. */
public final class ProblemSummary {
  private static final int MOST_IN_FULL = 10;
  private static final int SHOWN_OF_MORE = 5;

  /** One hint in one file marks one kind of mistake. */
  private record Kind(String file, Problem.Severity severity, String hint) {
    static Kind of(Problem problem) {
      return new Kind(problem.place().file(), problem.severity(), problem.hint());
    }
  }

  private ProblemSummary() {}

  /** Some names for a message: "A, B, C and 4 more". */
  public static String firstOf(Collection<String> names, int most) {
    String listed = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() > most ? listed + " and " + (names.size() - most) + " more" : listed;
  }

  public static List<String> of(List<Problem> problems) {
    Map<Kind, List<Problem>> kinds = problems.stream().collect(Collectors.groupingBy(Kind::of));
    Map<Kind, Integer> seen = new HashMap<>();
    List<String> printed = new ArrayList<>();
    for (Problem problem : problems) {
      Kind kind = Kind.of(problem);
      List<Problem> like = requireNonNull(kinds.get(kind));
      int nth = seen.merge(kind, 1, Integer::sum);
      if (like.size() <= MOST_IN_FULL || nth <= SHOWN_OF_MORE) {
        printed.add(problem.toString());
      } else if (nth == SHOWN_OF_MORE + 1) {
        printed.add(
            problem.place()
                + ": "
                + (problem.isError() ? "" : "warning: ")
                + (like.size() - SHOWN_OF_MORE)
                + " more like those above, from here to "
                + like.get(like.size() - 1).place());
      }
    }
    return printed;
  }
}
