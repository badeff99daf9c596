package org.ratebook.calc.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Names;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Notices what the data files give and no worksheet reads. */
record UnusedData(Set<DataTable.Cell> used, Problems problems) {
  private static final Set<String> NOTES = Set.of(DataBinder.SOURCE, "line", "note", "notes");

  /** Warns of each column or named value that no worksheet has read. */
  void warn(List<WorksheetState> worksheets) {
    Map<Place, List<WorksheetState>> readers = new LinkedHashMap<>();
    Map<Place, DataTable> tables = new HashMap<>();
    for (WorksheetState worksheet : worksheets) {
      for (DataTable table : worksheet.plan().inputs().tables()) {
        readers.computeIfAbsent(table.file(), file -> new ArrayList<>()).add(worksheet);
        tables.put(table.file(), table);
      }
    }
    readers.forEach(
        (file, its) -> {
          if (its.stream().allMatch(WorksheetState::dataIsSound)) {
            names(requireNonNull(tables.get(file)))
                .filter(name -> !used.contains(name))
                .forEach(name -> warn(name, its));
          }
        });
  }

  private void warn(DataTable.Cell name, List<WorksheetState> readers) {
    String id = Names.ofHeading(name.text());
    List<LineDefinition> lines =
        readers.stream().flatMap(worksheet -> worksheet.lines().stream()).toList();
    List<String> inputs =
        lines.stream().filter(LineDefinition::isInput).map(LineDefinition::id).toList();
    String hint =
        lines.stream().anyMatch(line -> line.id().equals(id) && !line.isInput())
            ? "That line is computed. To give it a value, list it under \"stated\" in filing.yaml."
            : Spelling.didYouMean(id, inputs)
                .orElse(
                    "No worksheet that reads this file has such an input. Remove it if it is not"
                        + " needed.");
    problems.warning(name.place(), "\"" + name.text() + "\" is not used", hint);
  }

  private static Stream<DataTable.Cell> names(DataTable table) {
    Stream<DataTable.Cell> headings =
        table.headings().stream().filter(cell -> !NOTES.contains(Names.ofHeading(cell.text())));
    int name = table.columnNames().indexOf(DataBinder.NAME);
    return DataBinder.isList(table)
        ? Stream.concat(headings, table.rows().stream().map(row -> row.get(name)))
        : headings;
  }
}
