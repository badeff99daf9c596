package org.ratebook.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratebook.calc.Names;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.folder.Limits;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Finds a table's row of headings, below any titles, and matches each row's cells to them. */
final class TableHeadings {
  /** How far down the headings may be, not counting blank rows. */
  static final int ROWS_SEARCHED = 30;

  private static final Pattern EXCEL_ERROR =
      Pattern.compile("#(?:REF!|DIV/0!|VALUE!|NAME\\?|NUM!|NULL!|N/A|SPILL!|CALC!|##+)");

  private final int rowsAbove;
  private final List<Cell> headings = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** For each cell of a row, up to the last that has a heading, its column or else -1. */
  private final int[] columns;

  private final boolean[] notes;

  /** From the first rows that are not blank. */
  TableHeadings(List<List<Cell>> top, Place file) {
    if (top.isEmpty()) {
      throw new ProblemException(
          file, "the table is empty", "It needs a row of column headings, such as name,value.");
    }
    this.rowsAbove = headingRow(top) + 1;
    List<Cell> row = top.get(rowsAbove - 1);
    Limits.TABLE_COLUMNS.require(row.size(), file);
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    int[] all = new int[row.size()];
    this.notes = new boolean[row.size()];
    int width = 0;
    for (int at = 0; at < all.length; at++) {
      Cell heading = row.get(at);
      all[at] = heading.text().isEmpty() ? -1 : headings.size();
      if (all[at] >= 0) {
        String name = Names.ofHeading(heading.text());
        if (!seen.add(name)) {
          problems.error(
              heading.place(),
              "two columns are headed \"" + heading.text() + "\"",
              "Give each column its own heading.");
        }
        notes[headings.size()] = TableColumns.isNote(name);
        headings.add(heading);
        names.add(name);
        width = at + 1;
      }
    }
    problems.throwIfErrors();
    this.columns = Arrays.copyOf(all, width);
  }

  /**
   * A wider row of words takes the place of a title. A row that could itself be the headings gives
   * way only to one that a blank row sets apart, or to the names under its names of groups.
   */
  private static int headingRow(List<List<Cell>> top) {
    int best = 0;
    for (int at = 1; at < Math.min(top.size(), ROWS_SEARCHED); at++) {
      List<String> above = filled(top.get(best));
      List<String> texts = filled(top.get(at));
      long figures = texts.stream().filter(TableHeadings::isFigure).count();
      boolean title = above.size() == 1 || above.get(0).endsWith(":");
      boolean apart = line(top.get(at)) > line(top.get(at - 1)) + 1;
      boolean grouped = at == best + 1 && top.get(best).size() >= texts.size();
      if (title
          ? texts.size() > 1 && 2 * figures <= texts.size()
          : texts.size() > above.size() && figures == 0 && (apart || grouped)) {
        best = at;
      }
    }
    return best;
  }

  private static List<String> filled(List<Cell> row) {
    return row.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
  }

  private static int line(List<Cell> row) {
    return row.get(0).place().line();
  }

  private static boolean isFigure(String text) {
    return ValueParser.tryNumber(text).isPresent();
  }

  /** How many rows that are not blank come before the first row of data. */
  int rowsAbove() {
    return rowsAbove;
  }

  List<Cell> cells() {
    return List.copyOf(headings);
  }

  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  boolean isNote(int column) {
    return notes[column];
  }

  /** How many cells a row must have. */
  int width() {
    return columns.length;
  }

  /** The column of a row's cell, or -1 if it has no heading. */
  int column(int cell) {
    return cell < columns.length ? columns[cell] : -1;
  }

  /** A row's cell for each heading. */
  List<Cell> underHeadings(List<Cell> row) {
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at < row.size(); at++) {
      Cell cell = row.get(at);
      if (column(at) >= 0) {
        cells.add(isNote(column(at)) ? cell : unlessError(cell));
      } else if (!cell.text().isEmpty()) {
        throw new ProblemException(
            cell.place(),
            "\"" + cell.text() + "\" is in a column with no heading",
            "Row %s is read as the headings. In a CSV file, put a value that holds a comma in double quotes."
                .formatted(line(headings)));
      }
    }
    if (row.size() < columns.length) {
      throw new ProblemException(
          row.get(row.size() - 1).place(),
          "this row ends before the last column",
          "Give it a cell for each heading, even an empty one.");
    }
    return cells;
  }

  private static Cell unlessError(Cell cell) {
    if (cell.text().startsWith("#") && EXCEL_ERROR.matcher(cell.text()).matches()) {
      throw new ProblemException(
          cell.place(),
          "this cell shows " + cell.text(),
          cell.text().startsWith("##")
              ? "Widen the column in Excel and save the file again."
              : "Correct it in Excel and save the file again.");
    }
    return cell;
  }
}
