package org.ratebook.source.inputs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.table.TableColumns;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * One row of a workbook's table of inputs, as the user has filled it in.
 *
 * @param cell what the workbook holds there now
 * @param value as typed, which may be nothing or one of the words named here
 */
public record FilledRow(
    SavedCell cell,
    String label,
    DataTable.Cell from,
    DataTable.Cell value,
    String suggested,
    String reason) {
  static final String SAME = "same";
  static final String SUGGESTED = "suggested";
  static final String BLANK = "blank";

  private static final Pattern ADDRESS =
      Pattern.compile("'?(.+?)'?!(\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6})");

  /** Every row. A cell that is wrong, repeated or worked out by a formula is an error. */
  public static List<FilledRow> allIn(
      DataTable table, String file, Workbook workbook, SavedWorkbook saved, Problems problems) {
    TableColumns columns = TableColumns.require(table.headings(), List.of("cell", "from", "value"));
    Map<SheetRange, Place> seen = new HashMap<>();
    return problems.each(
        table.rows(),
        cells -> {
          TableColumns.Row row = columns.of(cells);
          SavedCell cell = cellNamed(row.cell("cell"), file, workbook, saved);
          Place earlier = seen.putIfAbsent(cell.range(), row.cell("cell").place());
          if (earlier != null) {
            throw new ProblemException(
                row.cell("cell").place(),
                cell.fullAddress() + " has a row already, at " + earlier,
                "Keep one of the two.");
          }
          UnaryOperator<String> optional =
              name -> columns.names().contains(name) ? Csv.unguarded(row.cell(name).text()) : "";
          return new FilledRow(
              cell,
              optional.apply("label"),
              row.cell("from"),
              row.cell("value"),
              optional.apply(SUGGESTED),
              optional.apply("reason"));
        });
  }

  private static SavedCell cellNamed(
      DataTable.Cell written, String file, Workbook workbook, SavedWorkbook saved) {
    Matcher address = ADDRESS.matcher(Csv.unguarded(written.text()));
    if (!address.matches()) {
      throw new ProblemException(
          written.place(),
          "\"" + written.text() + "\" is not the address of a cell",
          "Give its sheet too, as in Rates!D14.");
    }
    Sheet sheet = WorkbookLookups.sheet(address.group(1), file, workbook, written.place());
    SheetRange range = SheetRange.of(sheet.getSheetName(), address.group(2));
    SavedCell cell =
        saved.sheets().get(workbook.getSheetIndex(sheet)).at(range.top(), range.left());
    if (!InputFinder.isTyped(cell)) {
      throw new ProblemException(
          written.place(),
          cell.fullAddress()
              + " holds the formula ="
              + cell.formula().text()
              + ", which an input would overwrite",
          "If rows or columns were inserted in "
              + file
              + ", import it again. Otherwise remove this row.");
    }
    return cell;
  }

  public Optional<Form1Citation> citation() {
    if (!Form1Citation.isAttempted(from.text())) {
      return Optional.empty();
    }
    return Optional.of(
        Form1Citation.parse(from.text())
            .orElseThrow(
                () ->
                    new ProblemException(
                        from.place(),
                        "\"" + from.text() + "\" is not a citation that can be read",
                        "Cite page, line and column, like Form 1 207.75.g or Form 1 112.18.c -"
                            + " 112.19.c. To type the value instead, write records.")));
  }

  boolean says(String word) {
    return value.text().equalsIgnoreCase(word);
  }

  boolean isFrom(String source) {
    return from.text().equalsIgnoreCase(source);
  }

  /** The value as text, with "same" and "suggested" spelled out. It is empty for a blank cell. */
  String spelledOut(BigDecimal firstDay) {
    if (says(SAME)) {
      return InputRow.written(cell, firstDay);
    }
    if (value.text().isEmpty() || (says(SUGGESTED) && suggested.isEmpty())) {
      throw new ProblemException(
          value.place(),
          name() + (value.text().isEmpty() ? " has no value" : " has no suggestion to take"),
          "Type this year's value, or the word same to keep last year's, or suggested to take the"
              + " suggestion. Nothing is carried over unasked.");
    }
    if (!isFrom(InputRow.TEXT) && value.text().matches("-?\\d(\\.\\d{1,5})?E\\+\\d\\d")) {
      throw new ProblemException(
          value.place(),
          value.text() + " is how Excel shortens a long number, and digits may have been lost",
          "Give the cell the format Number, and type the value again.");
    }
    return says(BLANK) ? "" : says(SUGGESTED) ? suggested : Csv.unguarded(value.text());
  }

  /** As a message calls it. */
  String name() {
    return cell.fullAddress() + (label.isEmpty() ? "" : " (" + label + ")");
  }
}
