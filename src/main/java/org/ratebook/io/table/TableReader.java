package org.ratebook.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.Limits;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * Reads a CSV file or part of a workbook into a table. {@link LargeTable} takes the same steps
 * without holding the rows.
 */
public final class TableReader {
  private TableReader() {}

  /** The table that a filing names. */
  public static DataTable read(String name, Place asked, Sources sources) {
    return read(TableFile.named(name, asked, sources));
  }

  public static DataTable read(SourceFile file) {
    return read(TableFile.of(file));
  }

  public static DataTable read(TableFile table) {
    SourceFile file = table.source();
    if (TableFile.isWorkbook(file.name())) {
      List<List<Cell>> rows = XlsxRows.read(file, table.part());
      return table(rows, new TableHeadings(rows, table.place()), Separator.COMMA, table.place());
    }
    LargeFile text = SourceFile.of(file.name(), file.text());
    try {
      Separator separator = Separator.of(text);
      List<List<Cell>> rows = csvRows(text, separator, Integer.MAX_VALUE);
      TableHeadings headings = new TableHeadings(rows, file.place());
      new PastedRows(headings, separator).requireOwnHeadings(rows);
      PastedRows.refuse(text, separator, headings);
      return table(rows, headings, separator, file.place());
    } catch (IOException e) {
      throw text.unreadable();
    }
  }

  private static DataTable table(
      List<List<Cell>> filled, TableHeadings headings, Separator separator, Place file) {
    Problems problems = new Problems();
    List<List<Cell>> written = new ArrayList<>();
    for (List<Cell> row : filled.subList(headings.rowsAbove(), filled.size())) {
      problems.run(() -> written.add(headings.underHeadings(row)));
    }
    TableLocale locale = new TableLocale(headings, separator);
    for (List<Cell> row : written) {
      IntStream.range(0, row.size()).forEach(column -> locale.observe(column, row.get(column)));
    }
    problems.run(locale::decide);
    problems.throwIfErrors();
    List<List<Cell>> rows = written.stream().map(locale::respelled).toList();
    List<List<Cell>> counted =
        rows.stream().filter(row -> !TotalCheck.isTotal(row, headings)).toList();
    if (counted.size() < rows.size()) {
      TotalCheck check = new TotalCheck(headings, problems::add);
      rows.forEach(check::accept);
      check.finish();
      problems.throwIfErrors();
    }
    return new DataTable(file, headings.cells(), sharingTexts(counted));
  }

  /** A table is kept for the whole build, and its keys recur in row after row. */
  private static List<List<Cell>> sharingTexts(List<List<Cell>> rows) {
    Map<String, String> texts = new HashMap<>();
    UnaryOperator<Cell> sharing =
        cell -> new Cell(texts.computeIfAbsent(cell.text(), first -> first), cell.place());
    return rows.stream().map(row -> row.stream().map(sharing).toList()).toList();
  }

  /** The first rows of a text table that are not blank, up to the given number. */
  static List<List<Cell>> csvRows(LargeFile file, Separator separator, int most)
      throws IOException {
    requireWithinLimits(file, separator, most);
    List<List<Cell>> rows = new ArrayList<>();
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
