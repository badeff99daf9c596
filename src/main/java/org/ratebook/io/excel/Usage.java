package org.ratebook.io.excel;

/** A function, or a way of writing or feeding one, that a formula was seen to use. */
public interface Usage {
  /** Whether the tests compare it with LibreOffice on random inputs. */
  boolean isProved();

  /** Words that follow "this formula uses". */
  String description();
}
