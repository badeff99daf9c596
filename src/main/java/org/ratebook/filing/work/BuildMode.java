package org.ratebook.filing.work;

import java.util.function.Supplier;

/** Whether a filing's files are wanted, or only the problems that making them would meet. */
public enum BuildMode {
  FILES,
  PROBLEMS;

  /**
   * A PDF or Word file of pages that are already set, where nothing more can go wrong. A check
   * takes one byte in its place: it would take thousands of pages of type to near eTariff's limit
   * on size.
   */
  public Deferred<byte[]> typeset(Supplier<byte[]> writer) {
    return this == FILES ? Deferred.of(writer) : Deferred.done(new byte[1]);
  }
}
