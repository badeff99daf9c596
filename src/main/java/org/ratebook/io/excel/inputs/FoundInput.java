package org.ratebook.io.excel.inputs;

import org.ratebook.io.excel.SavedCell;

/**
 * A cell that someone fills in each year.
 *
 * @param cell as it was saved, which is blank for a spare row
 * @param isUsed whether a formula reads it
 */
public record FoundInput(SavedCell cell, Kind kind, String label, boolean isUsed) {
  /** What goes in the cell. */
  public enum Kind {
    AMOUNT,
    DATE,
    YEAR,

    /** A name, a heading, or a word that formulas test. */
    TEXT,

    /** A number that only identifies a row, such as that of a project. */
    IDENTIFIER
  }
}
