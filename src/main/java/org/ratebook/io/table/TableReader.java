package org.ratebook.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * The one reader of every table. {@link LargeTable} takes the same steps without holding the rows.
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
    if (TableName.of(file.name()).isWorkbook()) {
      List<List<Cell>> rows = XlsxRows.read(file, table.part());
      return table(rows, new TableHeadings(rows, table.place()), Separator.COMMA, table.place());
    }
    LargeFile text = LargeFile.of(SourceFile.of(file.name(), file.text()));
    try {
      Separator separator = Separator.of(text);
      List<List<Cell>> rows = CsvRows.read(text, separator, Integer.MAX_VALUE);
      TableHeadings layout = new TableHeadings(rows, file.place());
      new PastedRows(layout, separator).requireOwnHeadings(rows);
      PastedRows.refuse(text, separator, layout);
      return table(rows, layout, separator, file.place());
    } catch (IOException e) {
      throw text.unreadable();
    }
  }

  private static DataTable table(
      List<List<Cell>> filled, TableHeadings layout, Separator separator, Place file) {
    Problems problems = new Problems();
    List<List<Cell>> written = new ArrayList<>();
    for (List<Cell> row : filled.subList(layout.rowsAbove(), filled.size())) {
      problems.run(() -> written.add(layout.underHeadings(row)));
    }
    TableLocale customs = new TableLocale(layout, separator);
    for (List<Cell> row : written) {
      IntStream.range(0, row.size()).forEach(column -> customs.observe(column, row.get(column)));
    }
    problems.run(customs::settle);
    problems.throwIfErrors();
    List<List<Cell>> rows = written.stream().map(customs::respelled).toList();
    List<List<Cell>> counted =
        rows.stream().filter(row -> !TotalCheck.isTotal(row, layout)).toList();
    if (counted.size() < rows.size()) {
      TotalCheck check = new TotalCheck(layout, problems::add);
      rows.forEach(check::accept);
      check.finish();
      problems.throwIfErrors();
    }
    return new DataTable(file, layout.headings(), counted);
  }
}
