package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.DateFormats;
import org.ratebook.calc.Keys;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Finds a data table's rows by their keys, and reports the keys that are missing or doubled. */
final class KeyedRows {
  private static final Pattern ONLY_TOTAL = Pattern.compile("(?i)(grand |sub[- ]?)?totals?:?");
  private static final Pattern SAYS_TOTAL = Pattern.compile("(?i)\\b(sub)?totals?\\b");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private KeyedRows() {}

  static Map<List<String>, List<DataTable.Cell>> of(
      WorksheetState worksheet, DataTable table, List<String> keyColumns, Problems problems) {
    List<String> columns = table.columnNames();
    List<Integer> positions = keyColumns.stream().map(columns::indexOf).toList();
    Map<List<String>, List<DataTable.Cell>> rows = new LinkedHashMap<>();
    positions.forEach(column -> warnOfLookalikes(table, column, problems));
    for (int i = 0; i < table.rows().size(); i++) {
      int index = i;
      List<DataTable.Cell> row = table.rows().get(index);
      problems.run(
          () -> {
            List<String> keys =
                positions.stream()
                    .map(at -> asKnown(key(table, index, at), worksheet, columns.get(at)))
                    .toList();
            List<DataTable.Cell> earlier = rows.putIfAbsent(keys, row);
            if (earlier != null) {
              throw new ProblemException(
                  row.get(positions.get(0)).place(),
                  "\"%s\" has a row already, at %s"
                      .formatted(Keys.join(keys), earlier.get(positions.get(0)).place()),
                  "Combine the two rows, or give each its own name.");
            }
          });
    }
    return rows;
  }

  /** A month as the worksheet already spells it: "Jan" is its "January", "Jan-25" its "2025-01". */
  private static String asKnown(String key, WorksheetState worksheet, String axis) {
    List<String> known = worksheet.axis(axis).map(Axis::keys).orElse(List.of());
    Optional<TemporalAccessor> month = known.isEmpty() ? Optional.empty() : month(key);
    return month.isEmpty() || known.contains(key)
        ? key
        : known.stream().filter(its -> month(its).equals(month)).findFirst().orElse(key);
  }

  private static Optional<TemporalAccessor> month(String key) {
    return Optional.<TemporalAccessor>empty()
        .or(() -> DateFormats.monthNamed(key))
        .or(() -> DateFormats.month(key));
  }

  /** Excel's lookups ignore capitals, and a doubled space is hard to see. */
  private static void warnOfLookalikes(DataTable table, int column, Problems problems) {
    Map<String, String> spellings = new HashMap<>();
    for (List<DataTable.Cell> row : table.rows()) {
      DataTable.Cell key = row.get(column);
      String folded = key.text().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
      String first = spellings.putIfAbsent(folded, key.text());
      if (first != null && !first.equals(key.text())) {
        problems.warning(
            key.place(),
            "\"" + key.text() + "\" and \"" + first + "\" are counted as two keys",
            "If they are one, spell them alike, with the same capitals and spaces.");
      }
    }
  }

  private static String key(DataTable table, int row, int column) {
    DataTable.Cell cell = table.rows().get(row).get(column);
    if (cell.text().isEmpty()) {
      throw new ProblemException(
          cell.place(), "this row has no key", "Fill in the cell, or remove the row.");
    }
    if (isTotal(table, row, column)) {
      throw new ProblemException(
          cell.place(),
          "a total row would be counted with the rows that it adds up",
          "Remove it, or call it just Total or Subtotal to have it checked and left out.");
    }
    return cell.text();
  }

  /**
   * Whether a key marks its row as a total, as in a table copied from a report. "Total Retail" does
   * only if it adds up the rows beside it, since a customer may be called Total Refining.
   */
  private static boolean isTotal(DataTable table, int row, int keyColumn) {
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
