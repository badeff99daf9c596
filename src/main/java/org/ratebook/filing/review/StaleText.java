package org.ratebook.filing.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * Checks for text that was copied from last year's filing although it seems to belong to that year.
 * Next year's folder lists it, and gets a warning until the text is changed or taken off the list.
 */
public final class StaleText {
  public static final String FILE = "data/to-confirm.csv";
  public static final List<String> COLUMNS = List.of("file", "text");

  private StaleText() {}

  /** Warns of each listed text that is still in one of the files read for the figures. */
  static void warn(FolderSources sources, Problems problems) {
    Optional<SourceFile> list = sources.find(FILE, Place.of(FILE));
    if (list.isEmpty()) {
      return;
    }
    Map<String, SourceFile> read = sources.filesRead();
    DataTable table = TableReader.read(list.get());
    TableColumns columns = TableColumns.require(table.headings(), COLUMNS);
    for (List<DataTable.Cell> cells : table.rows()) {
      TableColumns.Row row = columns.of(cells);

      String text = row.text("text");
      String hint =
          "Change it or, if it holds for this year too, remove row %d of %s."
              .formatted(row.cell("file").place().line(), FILE);
      Optional.ofNullable(read.get(row.text("file")))
          .flatMap(file -> placeOf(text, file))
          .ifPresent(place -> problems.warning(place, "this is still last year's: " + text, hint));
    }
  }

  /** The line on which the text ends, since YAML may fold it over several. */
  private static Optional<Place> placeOf(String text, SourceFile file) {
    String wanted = bare(text);
    List<String> lines = file.text().lines().toList();
    StringBuilder read = new StringBuilder();
    for (int index = 0; index < lines.size(); index++) {
      int from = Math.max(0, read.length() - wanted.length());
      read.append(lines.get(index).strip().startsWith("#") ? "" : bare(lines.get(index)));
      if (read.indexOf(wanted, from) >= 0) {
        return Optional.of(Place.of(file.name(), index + 1, 0));
      }
    }
    return Optional.empty();
  }

  /** Without the spaces, quotation marks and escapes that CSV and YAML write in several ways. */
  private static String bare(String text) {
    return text.replaceAll("[\\s\"'\\\\]", "");
  }
}
