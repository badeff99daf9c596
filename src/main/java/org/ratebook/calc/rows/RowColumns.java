package org.ratebook.calc.rows;

import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Format;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Finds the columns of a table that a worksheet needs, and reads their keys and months. */
public final class RowColumns {
  /** The column that a row's season is found from. */
  public static final String MONTH = "month";

  private static final String SEASON = "season";
  private static final Pattern YEAR_AND_MONTH =
      Pattern.compile("(19|[2-9]\\d)\\d\\d-(0[1-9]|1[0-2])");

  private final WorksheetPlan plan;
  private final Place file;
  private final List<String> names;
  private final Map<Month, String> seasons;

  RowColumns(WorksheetPlan plan, RowPlan.Rows rows, RowSource table) {
    this.plan = plan;
    this.file = table.file();
    this.names = table.columnNames();
    this.seasons = rows.seasons();
  }

  public Place file() {
    return file;
  }

  /** The table's columns, and the season if there is one. */
  public Set<String> names() {
    Set<String> all = new LinkedHashSet<>(names);
    if (!seasons.isEmpty()) {
      all.add(SEASON);
    }
    return all;
  }

  /** The position of the column that holds something, or that it is found from. */
  int position(String name) {
    String heading = isSeason(name) ? MONTH : name;
    if (!names.contains(heading)) {
      throw new ProblemException(
          file,
          "there is no column \"" + heading + "\", which worksheet " + plan.name() + " needs",
          Spelling.nearest(heading, names)
              .map(near -> "Is it the one headed \"" + near + "\"? Spell it the same way in both.")
              .orElse("Add it, with that heading."));
    }
    return names.indexOf(heading);
  }

  private boolean isSeason(String name) {
    return name.equals(SEASON) && !seasons.isEmpty();
  }

  /** A row's key on an axis. */
  public String key(String axis, Row row) {
    DataTable.Cell cell = row.cell(position(axis));
    if (isSeason(axis)) {
      return Objects.requireNonNull(seasons.get(month(cell).getMonth()));
    }
    if (cell.text().isEmpty()) {
      throw new ProblemException(
          cell.place(), "this row has no " + axis, "Fill in the cell, or remove the row.");
    }
    if (cell.text().equalsIgnoreCase(Axis.TOTAL)) {
      throw new ProblemException(
          cell.place(),
          "a total row would be counted with the rows that it adds up",
          "Remove it. The worksheet works out totals.");
    }
    return cell.text();
  }

  /** A month has one spelling, so that a second cannot hide a repeated bill. */
  public static YearMonth month(DataTable.Cell cell) {
    if (!YEAR_AND_MONTH.matcher(cell.text()).matches()) {
      throw new ProblemException(
          cell.place(),
          "\"" + cell.text() + "\" is not a month",
          "Write every month of the column one way, such as 2025-03, Mar-25 or March 2025.");
    }
    return YearMonth.parse(cell.text());
  }

  /** A cell as the given input reads it, for which a month may stand for its first day. */
  public static DataTable.Cell asInput(DataTable.Cell cell, Format format) {
    return format.kind() == Format.Kind.DATE && YEAR_AND_MONTH.matcher(cell.text()).matches()
        ? new DataTable.Cell(cell.text() + "-01", cell.place())
        : cell;
  }

  public static ProblemException empty(String id, Place place) {
    return new ProblemException(
        place, id + " is empty", "An empty cell is never taken as zero. Enter the value, or 0.");
  }

  /** The problem with a row whose key an earlier row has. */
  public ProblemException repeated(List<String> key, Row row) {
    return new ProblemException(
        row.place(position(key.get(0))),
        key.stream()
                .map(column -> column + " \"" + key(column, row) + "\"")
                .collect(Collectors.joining(", "))
            + " has a row already, above this one",
        "Remove the repeated row, or combine the two.");
  }
}
