package org.ratebook.template.engine;

import java.util.List;
import java.util.function.Function;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Looks up the names in a directive's list. */
public final class Lookups {
  private Lookups() {}

  /** Looks up every name before it reports those that are wrong. */
  public static <T> List<T> each(List<String> names, Function<String, T> lookUp) {
    Problems problems = new Problems();
    List<T> found = problems.each(names, lookUp);
    if (found.size() < names.size()) {
      throw new ProblemException(problems.all());
    }
    return found;
  }
}
