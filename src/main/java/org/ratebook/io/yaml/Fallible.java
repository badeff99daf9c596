package org.ratebook.io.yaml;

import java.util.Optional;
import org.ratebook.problem.ProblemException;

/**
 * A setting whose error does not fail the group that holds it.
 *
 * @param value empty if it has an error, which has then been reported
 */
public record Fallible<T>(Optional<T> value, Node written) {
  /** The value, for work that must stop without a second report if there is none. */
  public T require() {
    return value.orElseThrow(ProblemException::alreadyReported);
  }
}
