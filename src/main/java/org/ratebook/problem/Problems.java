package org.ratebook.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects problems, so that one run reports them all. Safe to share between threads. */
public final class Problems {
  private static final Comparator<Problem> IN_READING_ORDER =
      Comparator.comparing((Problem problem) -> problem.place().file())
          .thenComparingInt(problem -> problem.place().line())
          .thenComparingInt(problem -> problem.place().column());

  private final Set<Problem> found = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Records a problem. One that is found twice is reported once. */
  public synchronized void add(Problem problem) {
    found.add(problem);
  }

  public void error(Place place, String message, String hint) {
    add(Problem.error(place, message, hint));
  }

  /** Records an error, with a hint about its spelling, unless a name is one of those known. */
  public boolean requireKnown(String name, Collection<String> known, Place place, String message) {
    return run(() -> Spelling.require(name, known, place, message));
  }

  public void warning(Place place, String message, String hint) {
    add(Problem.warning(place, message, hint));
  }

  /** Records something that the user must know of a result, but that nothing could put right. */
  public synchronized void note(String note) {
    notes.add(note);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** Does one piece of work. If it fails with a problem, records that and returns nothing. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ProblemException e) {
      e.problems().forEach(this::add);
      return Optional.empty();
    }
  }

  /** Does the same work for each item, and returns the results of those for which it succeeds. */
  public <A, B> List<B> each(Collection<A> items, Function<A, B> work) {
    return items.stream().flatMap(item -> attempt(() -> work.apply(item)).stream()).toList();
  }

  /** Like {@link #attempt}, for work with no result. Returns whether it succeeded. */
  public boolean run(Runnable work) {
    try {
      work.run();
      return true;
    } catch (ProblemException e) {
      e.problems().forEach(this::add);
      return false;
    }
  }

  public synchronized List<Problem> all() {
    return found.stream().sorted(IN_READING_ORDER).toList();
  }

  public synchronized boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** Stops here, with everything found so far, if any of it is an error. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new ProblemException(all());
    }
  }

  /** Does the same work for every item, and then stops with all their problems, if any. */
  public static <T> void checkEach(Collection<T> items, Consumer<T> work) {
    Problems problems = new Problems();
    items.forEach(item -> problems.run(() -> work.accept(item)));
    problems.throwIfErrors();
  }
}
