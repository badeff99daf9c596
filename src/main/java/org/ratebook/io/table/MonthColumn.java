package org.ratebook.io.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.calc.DateFormats;
import org.ratebook.calc.model.DataTable;

/** Writes every value in a "month" column one way, so that a repeated bill can be found. */
final class MonthColumn {
  static final String COLUMN = "month";

  private MonthColumn() {}

  /** A month as 2025-03. Anything else is left for the row's reader to judge. */
  static String respelled(String text) {
    return DateFormats.month(text).map(YearMonth::toString).orElse(text);
  }

  static DataTable respelled(DataTable table) {
    int column = table.columnNames().indexOf(COLUMN);
    if (column < 0) {
      return table;
    }
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (List<DataTable.Cell> row : table.rows()) {
      List<DataTable.Cell> cells = new ArrayList<>(row);
      cells.set(
          column, new DataTable.Cell(respelled(row.get(column).text()), row.get(column).place()));
      rows.add(cells);
    }
    return new DataTable(table.file(), table.headings(), rows);
  }
}
