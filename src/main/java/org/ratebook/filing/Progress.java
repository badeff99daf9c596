package org.ratebook.filing;

import java.util.function.Consumer;

/** Receives reports of how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  /** Tells nobody. */
  Progress SILENT =
      (work, steps) ->
          new Task() {
            @Override
            public void step() {}

            @Override
            public void close() {}
          };

  /** Work of a known number of steps is starting. */
  Task start(String work, long steps);

  /** Sees some work through, giving it something to call after each step. */
  default void watch(String work, long steps, Consumer<Runnable> job) {
    try (Task task = start(work, steps)) {
      job.accept(task::step);
    }
  }

  /** Work under way. */
  public interface Task extends AutoCloseable {
    /** One more step is done. Any thread may say so. */
    void step();

    @Override
    void close();
  }
}
