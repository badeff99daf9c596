package org.ratebook.problem;

import java.util.function.Consumer;

/** Receives reports of how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  /** Tells nobody. */
  Progress SILENT = (work, steps, job) -> job.accept(() -> {});

  /** Sees some work through, giving it something that any thread may call after each step. */
  void watch(String work, long steps, Consumer<Runnable> job);
}
