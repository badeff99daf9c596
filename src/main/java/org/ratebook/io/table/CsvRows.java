package org.ratebook.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.Limits;
import org.ratebook.problem.Place;

/** The rows of a text table, held in memory. */
final class CsvRows {
  private CsvRows() {}

  /** The first rows that are not blank, up to the given number. */
  static List<List<DataTable.Cell>> read(LargeFile file, Separator separator, int most)
      throws IOException {
    requireWithinLimits(file, separator, most);
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    try (CsvScanner scanner = new CsvScanner(file, separator, () -> {})) {
      while (rows.size() < most && scanner.next()) {
        rows.add(scanner.row());
      }
    }
    return rows;
  }

  /** Counts before anything is kept, since a table over the limits might not fit in memory. */
  private static void requireWithinLimits(LargeFile file, Separator separator, int most)
      throws IOException {
    Place place = Place.of(file.name());
    long cells = 0;
    try (CsvScanner scanner = new CsvScanner(file, separator, () -> {})) {
      for (int rows = 1; rows <= most && scanner.next(); rows++) {
        cells += scanner.cells();
        Limits.TABLE_COLUMNS.require(scanner.cells(), place);
        Limits.TABLE_ROWS.require(rows, place);
        Limits.TABLE_CELLS.require(cells, place);
      }
    }
  }
}
