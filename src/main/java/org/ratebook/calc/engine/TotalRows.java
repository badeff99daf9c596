package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;

/** Finds the totals that come with a table copied from a report, which would be counted twice. */
final class TotalRows {
  private static final Pattern ONLY_TOTAL = Pattern.compile("(?i)(grand |sub[- ]?)?totals?:?");
  private static final Pattern SAYS_TOTAL = Pattern.compile("(?i)\\b(sub)?totals?\\b");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private TotalRows() {}

  /**
   * Whether a key marks its row as a total. "Total Retail" does only if it adds up the rows beside
   * it, since a customer may be called Total Refining.
   */
  static boolean isTotal(DataTable table, int row, int keyColumn) {
    List<List<DataTable.Cell>> rows = table.rows();
    String key = rows.get(row).get(keyColumn).text();
    if (!SAYS_TOTAL.matcher(key).find()) {
      return false;
    }
    return ONLY_TOTAL.matcher(key).matches()
        || IntStream.range(0, table.headings().size())
            .filter(column -> !table.columnNames().get(column).equals("line"))
            .anyMatch(column -> addsUp(rows, row, column, -1) || addsUp(rows, row, column, 1));
  }

  /** Whether a cell is the sum of the next two or more in one direction, each perhaps rounded. */
  private static boolean addsUp(List<List<DataTable.Cell>> rows, int row, int column, int step) {
    BigDecimal left = number(rows.get(row).get(column));
    if (left.signum() == 0) {
      return false;
    }
    BigDecimal rounding = HALF.multiply(left.ulp());
    int parts = 0;
    for (int at = row + step; at >= 0 && at < rows.size(); at += step) {
      left = left.subtract(number(rows.get(at).get(column)));
      parts++;
      if (parts > 1 && left.abs().compareTo(rounding.multiply(BigDecimal.valueOf(parts))) <= 0) {
        return true;
      }
    }
    return false;
  }

  private static BigDecimal number(DataTable.Cell cell) {
    return ValueParser.tryNumber(cell.text()).orElse(BigDecimal.ZERO);
  }
}
