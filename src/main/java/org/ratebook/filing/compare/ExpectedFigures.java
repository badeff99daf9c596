package org.ratebook.filing.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Names;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.table.TableColumns;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Reads the table that a filing is compared with, such as the figures that a document printed. */
public final class ExpectedFigures {
  private static final List<String> COLUMNS =
      List.of("worksheet", "id", "line", "key", "value", "tolerance");
  private static final Set<String> NOTES = Set.of("source", "note", "notes", "label");

  /**
   * One row. It names its line by id or, where that is empty, by number.
   *
   * @param key as written, which for a line with one axis need not be quoted
   * @param value empty where the figure is expected to be blank
   */
  public record Expected(
      String worksheet,
      String id,
      String line,
      String key,
      Optional<BigDecimal> value,
      Optional<BigDecimal> tolerance,
      Place place) {}

  private ExpectedFigures() {}

  public static List<Expected> read(DataTable table) {
    requireColumns(table);
    TableColumns columns = new TableColumns(table.columnNames());
    Problems problems = new Problems();
    List<Expected> rows = problems.each(table.rows(), cells -> expected(columns.of(cells)));
    problems.throwIfErrors();
    return rows;
  }

  private static void requireColumns(DataTable table) {
    Problems problems = new Problems();
    List<String> columns = table.columnNames();
    for (DataTable.Cell heading : table.headings()) {
      String name = Names.ofHeading(heading.text());
      if (!COLUMNS.contains(name) && !NOTES.contains(name)) {
        problems.error(
            heading.place(),
            "a column headed \"" + heading.text() + "\" means nothing to compare",
            Spelling.hint(name, COLUMNS));
      }
    }
    if (!columns.containsAll(List.of("worksheet", "value"))
        || !(columns.contains("id") || columns.contains("line"))) {
      problems.error(
          table.headings().get(0).place(),
          "this table does not have the columns that name a figure and its value",
          "Head its columns worksheet, id (or line), key and value, and tolerance if you wish.");
    } else if (table.rows().isEmpty()) {
      problems.error(
          table.file(), "this table has no figures to compare", "Add a row for each figure.");
    }
    problems.throwIfErrors();
  }

  private static Expected expected(TableColumns.Row row) {
    Place place = row.cells().get(0).place();
    if (text(row, "worksheet").isEmpty() || (text(row, "id") + text(row, "line")).isEmpty()) {
      throw new ProblemException(
          place, "this row names no figure", "Give its worksheet, and its id or its line.");
    }
    return new Expected(
        text(row, "worksheet"),
        text(row, "id"),
        text(row, "line"),
        Csv.unguarded(text(row, "key")),
        row.find("value").map(ExpectedFigures::numberOrDate),
        row.find("tolerance").map(ExpectedFigures::tolerance),
        place);
  }

  private static BigDecimal numberOrDate(DataTable.Cell cell) {
    return ValueParser.tryDate(cell.text())
        .map(Dates::serial)
        .orElseGet(() -> ValueParser.number(cell.text(), cell.place()));
  }

  private static BigDecimal tolerance(DataTable.Cell cell) {
    BigDecimal tolerance = ValueParser.number(cell.text(), cell.place());
    if (tolerance.signum() < 0) {
      throw new ProblemException(
          cell.place(), "a tolerance cannot be negative", "It applies in both directions.");
    }
    return tolerance;
  }

  private static String text(TableColumns.Row row, String column) {
    return row.find(column).map(DataTable.Cell::text).orElse("");
  }
}
