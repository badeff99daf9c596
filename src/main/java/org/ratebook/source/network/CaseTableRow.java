package org.ratebook.source.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** One row of a table that goes with a power flow case, read by the names of its columns. */
record CaseTableRow(List<String> columns, List<DataTable.Cell> cells) {
  private static final Pattern BUS = Pattern.compile("(\\d{1,9})(\\.0*)?");

  /** Reads every row, and reports together the problems of all. */
  static void forEach(TableFile file, List<String> needed, Consumer<CaseTableRow> reading) {
    DataTable table = TableReader.read(file);
    List<String> columns = TableColumns.require(table.headings(), needed).names();
    Problems.checkEach(table.rows(), row -> reading.accept(new CaseTableRow(columns, row)));
  }

  Place place() {
    return cells.get(0).place();
  }

  Place place(String column) {
    return columns.contains(column) ? cells.get(columns.indexOf(column)).place() : place();
  }

  /** A cell that may be empty, in a column that may be absent. */
  String optional(String column) {
    return columns.contains(column) ? cells.get(columns.indexOf(column)).text() : "";
  }

  String text(String column) {
    if (optional(column).isEmpty()) {
      throw new ProblemException(
          place(column),
          "this row has no \"" + column + "\"",
          "Fill in the cell, or remove the row.");
    }
    return optional(column);
  }

  int bus(String column) {
    Matcher number = BUS.matcher(text(column));
    if (!number.matches()) {
      throw new ProblemException(
          place(column),
          "\"" + text(column) + "\" is not a bus number",
          "Write the number that the bus has in the case.");
    }
    return Integer.parseInt(number.group(1));
  }

  /** A number that is not negative. */
  BigDecimal amount(String column) {
    BigDecimal amount = ValueParser.number(text(column), place(column));
    if (amount.signum() < 0) {
      throw new ProblemException(
          place(column), "\"" + column + "\" cannot be negative", "Write 0 or more.");
    }
    return amount;
  }
}
