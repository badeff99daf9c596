package org.ratebook.calc.binding;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.CompactMap;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Works out each line or figure once, on demand. It reports a failure once however many others
 * depend on it, and notices when something depends on itself.
 */
public final class MemoizedResults<T> {
  /** How far work may call for other work before it is put off, to keep the stack shallow. */
  private static final int DEEPEST = 12;

  private record Task<T>(FigureName name, Supplier<T> work, Outcome<T> outcome) {}

  /** Once the work is no longer under way, it has a result unless it failed. */
  private static final class Outcome<T> {
    private boolean underWay = true;
    private @Nullable T result;
  }

  /** Unwinds the stack. The tasks under way stay listed, and are taken up again deepest first. */
  private static final class PutOff extends RuntimeException {
    PutOff() {
      super(null, null, false, false);
    }
  }

  private final Deque<Task<T>> tasks = new ArrayDeque<>();
  private final Map<FigureName, Outcome<T>> outcomes = new CompactMap<>();
  private final WorksheetCatalog catalog;
  private final Problems problems;
  private int depth;

  public MemoizedResults(WorksheetCatalog catalog, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
  }

  public T get(FigureName name, Supplier<T> work) {
    Outcome<T> outcome = outcomes.get(name);
    if (outcome == null) {
      outcome = new Outcome<>();
      outcomes.put(name, outcome);
      tasks.addLast(new Task<>(name, work, outcome));
      if (depth == DEEPEST) {
        throw new PutOff();
      } else if (depth == 0) {
        finishAll();
      } else {
        finishLatest();
      }
    } else if (outcome.underWay) {
      throw cycle(name);
    }
    if (outcome.result == null) {
      throw ProblemException.alreadyReported();
    }
    return outcome.result;
  }

  private void finishAll() {
    while (!tasks.isEmpty()) {
      try {
        finishLatest();
      } catch (PutOff tooDeep) {
        depth = 0;
      }
    }
  }

  private void finishLatest() {
    Task<T> task = tasks.getLast();
    depth++;
    task.outcome().result = problems.attempt(task.work()).orElse(null);
    depth--;
    tasks.removeLast().outcome().underWay = false;
  }

  private ProblemException cycle(FigureName start) {
    String path =
        tasks.stream()
            .map(Task::name)
            .dropWhile(name -> !name.equals(start))
            .map(FigureName::toString)
            .collect(joining(" -> "));
    WorksheetLine line = catalog.line(start);
    return new ProblemException(
        line.formula().map(Formula::place).orElse(line.definition().place()),
        "circular reference: " + path + " -> " + start,
        "A figure cannot depend on itself, so change one of these formulas. For a running balance,"
            + " use previous() and give the line a \"by\".");
  }
}
