package org.ratebook.build.start;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.Problems;
import org.ratebook.source.inputs.FilledRow;
import org.ratebook.source.inputs.InputRow;
import org.ratebook.source.inputs.InputRows;

/**
 * Moves a workbook with a table of inputs on a year: this year's populated copy becomes the one to
 * fill.
 */
final class NextWorkbook {
  private NextWorkbook() {}

  /**
   * Next year's table. It keeps each row's label and source as the user left them, and asks for
   * every value again.
   */
  static List<InputRow> inputs(
      DataTable thisYears, SourceFile populated, OptionalInt year, Problems problems) {
    Workbook workbook = OfficeFiles.workbook(populated);
    SavedWorkbook saved = new SavedWorkbook(workbook);
    InputFinder finder = new InputFinder(workbook, saved, year);
    InputRows writer = new InputRows(finder, workbook);
    Map<SheetRange, InputRow> found = new LinkedHashMap<>();
    finder
        .inputs()
        .forEach(input -> found.put(input.cell().range(), writer.row(input, Optional.empty())));
    List<InputRow> rows = new ArrayList<>();
    for (FilledRow row : FilledRow.allIn(thisYears, populated.name(), workbook, saved, problems)) {
      Optional<InputRow> fresh = Optional.ofNullable(found.remove(row.cell().range()));
      rows.add(
          new InputRow(
              row.cell().fullAddress(),
              row.cell().isText() || row.label().startsWith("Line ")
                  ? fresh.map(InputRow::label).orElse(row.label())
                  : row.label(),
              row.from().text(),
              InputRow.written(row.cell(), WorkbookLookups.firstDay(workbook)),
              fresh.filter(any -> row.citation().isEmpty()).map(InputRow::suggested).orElse(""),
              row.reason().isEmpty()
                  ? fresh.map(InputRow::note).orElse("")
                  : "Last year's reason: " + row.reason()));
    }
    rows.addAll(found.values());
    return rows;
  }
}
