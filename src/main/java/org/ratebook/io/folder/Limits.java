package org.ratebook.io.folder;

import java.util.Locale;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * How large a file may be. Each limit is well above real use, and lets a damaged or runaway file be
 * refused before it fills the memory. The manual's page of limits states them all.
 */
public enum Limits {
  /** Of a file that is read whole. A table of bills is streamed, and may be of any size. */
  FILE_BYTES(
      100_000_000,
      "the file is larger than %s bytes",
      "Check that it is the right file. Split it, or take out what the filing does not need."),
  UNZIPPED_BYTES(
      200_000_000,
      "the file unzips to more than %s bytes",
      "Save a copy without the sheets, pages or pictures that the filing does not need."),
  OFFICE_PARTS(
      10_000,
      "the file holds more than %s sheets, pictures and other parts",
      "Save a copy without those that the filing does not need."),
  /** A cell of a workbook is two or three elements. */
  OFFICE_ELEMENTS(
      4_000_000,
      "the file holds more than %s cells, values and pieces of text",
      "Save a copy without what the filing does not need. Save a long table as CSV."),
  OFFICE_NESTING(
      200,
      "the file's contents are nested more than %s deep",
      "Open it in Excel or Word, take apart any tables within tables, and save it again."),
  /** Of a table that is held in memory. */
  TABLE_ROWS(
      1_048_576,
      "the table has more than %s rows",
      "Split it, or add its rows up first. Only a CSV file of bills may be longer."),
  TABLE_COLUMNS(
      16_384,
      "the table has more than %s columns",
      "Check that it is a table, with a line for each row."),
  TABLE_CELLS(
      2_500_000,
      "the table has more than %s cells",
      "Take out the columns that the filing does not need, or split the table.");

  private final int most;
  private final String excess;
  private final String hint;

  Limits(int most, String excess, String hint) {
    this.most = most;
    this.excess = excess;
    this.hint = hint;
  }

  public int most() {
    return most;
  }

  /** Refuses a count that is over this limit. */
  public void require(long count, Place place) {
    if (count > most) {
      throw new ProblemException(
          place,
          excess.replace("%s", String.format(Locale.ROOT, "%,d", most))
              + ", which is Ratebook's limit",
          hint);
    }
  }
}
