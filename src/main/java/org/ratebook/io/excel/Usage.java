package org.ratebook.io.excel;

import org.ratebook.io.excel.evaluator.FunctionUsage;

/** A function, or a way of writing or feeding one, that a formula was seen to use. */
public sealed interface Usage permits FormulaShape, FunctionUsage {
  /** Whether the tests compare it with LibreOffice on random inputs. */
  boolean isProved();

  /** Words that follow "this formula uses". */
  String description();
}
