package org.ratebook.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Names;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Finds a table's columns by their names. */
public record TableColumns(List<String> names) {
  private static final Set<String> NOTES = Set.of("source", "line", "note", "notes");

  /** Stops with a problem for each wanted column that the headings lack. */
  public static TableColumns require(List<DataTable.Cell> headings, List<String> wanted) {
    List<String> names = headings.stream().map(cell -> Names.ofHeading(cell.text())).toList();
    Problems problems = new Problems();
    for (String name : wanted) {
      if (!names.contains(name)) {
        problems.error(
            headings.get(0).place(),
            "this table has no column \"" + name + "\"",
            "It needs the columns " + String.join(", ", wanted) + ".");
      }
    }
    problems.throwIfErrors();
    return new TableColumns(names);
  }

  /** Whether a column holds remarks or line numbers, which are never read as figures. */
  public static boolean isNote(String name) {
    return NOTES.contains(name);
  }

  public Row of(List<DataTable.Cell> cells) {
    return new Row(this, cells);
  }

  /** One record. A column that was not required may be asked for only with {@code find}. */
  public record Row(TableColumns columns, List<DataTable.Cell> cells) {
    public DataTable.Cell cell(String column) {
      return cells.get(columns.names.indexOf(column));
    }

    /** The cell, if the table has that column and the cell is filled. */
    public Optional<DataTable.Cell> find(String column) {
      int at = columns.names.indexOf(column);
      return at < 0 || cells.get(at).text().isEmpty()
          ? Optional.empty()
          : Optional.of(cells.get(at));
    }

    public String text(String column) {
      DataTable.Cell cell = cell(column);
      if (cell.text().isEmpty()) {
        throw new ProblemException(
            cell.place(), "this row has no " + column, "Fill it in. An empty cell is never zero.");
      }
      return cell.text();
    }

    public BigDecimal number(String column) {
      return ValueParser.number(text(column), cell(column).place());
    }

    public Optional<BigDecimal> optionalNumber(String column) {
      return cell(column).text().isEmpty() ? Optional.empty() : Optional.of(number(column));
    }

    public BigDecimal notNegative(String column) {
      BigDecimal number = number(column);
      if (number.signum() < 0) {
        throw new ProblemException(
            cell(column).place(),
            column + " is negative: " + text(column),
            "Correct it. This figure is zero or more.");
      }
      return number;
    }

    /** The one of some words, in small letters, that the cell holds in any capitals. */
    public String oneOf(String column, List<String> words) {
      String word = text(column).toLowerCase(Locale.ROOT);
      if (!words.contains(word)) {
        throw new ProblemException(
            cell(column).place(),
            column + " cannot be \"" + text(column) + "\"",
            "Write one of: " + String.join(", ", words) + ".");
      }
      return word;
    }
  }
}
