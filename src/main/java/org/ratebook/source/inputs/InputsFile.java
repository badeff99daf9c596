package org.ratebook.source.inputs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * Finds a workbook's table of inputs, which the user may have saved from Excel in Excel's own
 * format.
 */
public final class InputsFile {
  private InputsFile() {}

  public static DataTable read(Node named, Sources sources) {
    String name = named.fileIn("data");
    String asWorkbook = name.replaceFirst("(?i)\\.csv$", ".xlsx");
    if (name.equals(asWorkbook) || sources.find(asWorkbook, named.place()).isEmpty()) {
      return TableReader.read(name, named.place(), sources);
    }
    DataTable saved = TableReader.read(asWorkbook, named.place(), sources);
    if (sources.find(name, named.place()).isPresent()) {
      Map<String, String> newer = values(saved);
      // Save As leaves the first file behind, with whatever had been typed by then.
      if (!newer
          .entrySet()
          .containsAll(values(TableReader.read(name, named.place(), sources)).entrySet())) {
        throw new ProblemException(
            Place.of(name),
            "this table and " + asWorkbook + " give different values",
            "Delete the one that you are not filling in.");
      }
    }
    return saved;
  }

  private static Map<String, String> values(DataTable table) {
    TableColumns columns = TableColumns.require(table.headings(), List.of("cell", "value"));
    Map<String, String> values = new HashMap<>();
    for (List<DataTable.Cell> cells : table.rows()) {
      TableColumns.Row row = columns.of(cells);
      String value = row.cell("value").text();
      if (!value.isEmpty()) {
        values.put(
            row.cell("cell").text(),
            ValueParser.tryNumber(value)
                .map(Decimals::plain)
                .or(() -> ValueParser.tryDate(value).map(LocalDate::toString))
                .orElse(value));
      }
    }
    return values;
  }
}
