package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** The problems of one reading: the first few of each kind, and a count of the rest. */
final class RowProblems {
  private static final int SHOWN = 5;
  private static final int MOST_ERRORS = 100_000;

  private static final class Kind {
    private final List<Problem> first = new ArrayList<>();
    private Place last;
    private long count;

    Kind(Place last) {
      this.last = last;
    }
  }

  private final Map<String, Kind> byHint = new LinkedHashMap<>();
  private int errors;

  /** Notes a problem, and stops the reading if the whole table seems to be wrong. */
  void add(Problem problem) {
    Kind kind = byHint.computeIfAbsent(problem.hint(), hint -> new Kind(problem.place()));
    if (!kind.first.contains(problem)) {
      kind.last = problem.place();
      if (++kind.count <= SHOWN + 1) {
        kind.first.add(problem);
      }
    }
    if (problem.isError() && ++errors == MOST_ERRORS) {
      throw new ProblemException(
          problem.place(),
          "the table was read no further than this, after 100,000 errors",
          "Put those right, and run it again.");
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  void reportTo(Problems problems) {
    for (Kind kind : byHint.values()) {
      boolean more = kind.count > kind.first.size();
      kind.first.stream().limit(more ? SHOWN : SHOWN + 1).forEach(problems::add);
      if (more) {
        Problem next = kind.first.get(SHOWN);
        String rest =
            String.format(
                Locale.US,
                "%,d more like those above, from here to %s",
                kind.count - SHOWN,
                kind.last);
        problems.add(new Problem(next.severity(), next.place(), rest, next.hint()));
      }
    }
  }
}
