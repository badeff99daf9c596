package org.ratebook.render.xlsx;

import java.math.BigDecimal;

/** What a cell holds. */
sealed interface CellContent {
  CellContent EMPTY = new Empty();

  /** Nothing, though the cell may be shaded or ruled. */
  record Empty() implements CellContent {}

  /** Words, which are never read as a formula or a number. */
  record Text(String text) implements CellContent {}

  /** A number or a date, with the format that it is shown in. */
  record Amount(BigDecimal value) implements CellContent {}

  /** A tab's name, which leads to that tab. */
  record Link(String tab) implements CellContent {}

  /** A formula without its "=", and the result that is saved for readers that do not calculate. */
  record Live(String formula, CellContent saved) implements CellContent {}

  /** The result of a working that divides by zero, in a branch that its line does not take. */
  record NoAnswer() implements CellContent {}

  static CellContent text(String text) {
    return text.isEmpty() ? EMPTY : new Text(text);
  }
}
