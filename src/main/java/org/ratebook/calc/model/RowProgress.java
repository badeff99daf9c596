package org.ratebook.calc.model;

import java.util.function.Consumer;

/** Hears how the reading of a large table is going. */
@FunctionalInterface
public interface RowProgress {
  RowProgress NONE = (table, steps, reading) -> reading.accept(() -> {});

  /** Runs a reading, which it gives something to call after each of its steps. */
  void watch(String table, long steps, Consumer<Runnable> reading);
}
