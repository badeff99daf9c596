package org.ratebook.io.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.problem.ProblemException;

/** The character between the cells of a text table. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(',');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  byte character() {
    return (byte) character;
  }

  /** The one that cuts the most of the first rows into the same number of cells. */
  static Separator of(LargeFile file) throws IOException {
    Separator best = COMMA;
    int most = 0;
    for (Separator separator : values()) {
      int alike = separator.rowsAlike(file);
      if (alike > most) {
        best = separator;
        most = alike;
      }
    }
    return best;
  }

  private int rowsAlike(LargeFile file) throws IOException {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int rows = 0;
    try (CsvScanner scanner = new CsvScanner(file, this, () -> {})) {
      for (; rows < TableHeadings.ROWS_SEARCHED && scanner.next(); rows++) {
        rowsByWidth.merge(scanner.cells(), 1, Integer::sum);
      }
    } catch (ProblemException misquoted) {
      // Quotes are out of place under the wrong separator. Under the right one, reading says so.
      rows++;
    }
    rowsByWidth.remove(1);
    int alike = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
    return alike == 1 && rows > 1 && this != COMMA ? 0 : alike;
  }
}
