package org.ratebook.calc.engine;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Names;
import org.ratebook.calc.binding.Axes;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Gives the cells of data tables to the input lines they name. */
final class DataBinder {
  static final String NAME = "name";
  private static final String VALUE = "value";
  static final String SOURCE = "source";

  private final Problems problems;

  /** The headings and names that some worksheet reads. A file may serve several. */
  private final Set<DataTable.Cell> used = new HashSet<>();

  DataBinder(Problems problems) {
    this.problems = problems;
  }

  void bind(WorksheetState worksheet, DataTable table) {
    Runnable binding =
        isList(table) ? () -> bindList(worksheet, table) : () -> bindColumns(worksheet, table);
    if (!problems.run(binding)) {
      worksheet.distrustData();
    }
  }

  Set<DataTable.Cell> used() {
    return Collections.unmodifiableSet(used);
  }

  static boolean isList(DataTable table) {
    return table.columnNames().containsAll(List.of(NAME, VALUE));
  }

  private void bindList(WorksheetState worksheet, DataTable table) {
    List<String> columns = table.columnNames();
    used.add(table.headings().get(columns.indexOf(NAME)));
    used.add(table.headings().get(columns.indexOf(VALUE)));
    for (List<DataTable.Cell> row : table.rows()) {
      DataTable.Cell name = row.get(columns.indexOf(NAME));
      problems.run(
          () -> {
            FigureName figure = figureNamed(name, worksheet);
            if (figure.worksheet().equals(worksheet.name()) && isInput(worksheet, figure.id())) {
              used.add(name);
              worksheet.supply(figure, datum(row, columns.indexOf(VALUE), columns));
            }
          });
    }
  }

  /** A plain name is matched as a heading is, so that "Rate Base" is {@code rate_base}. */
  private static FigureName figureNamed(DataTable.Cell name, WorksheetState worksheet) {
    String id = Names.ofHeading(name.text());
    boolean plain = !name.text().contains(".") && !name.text().contains("[");
    return plain && isInput(worksheet, id) && !isInput(worksheet, name.text())
        ? FigureName.of(worksheet.name(), id)
        : FigureName.parse(name.text(), worksheet.name(), name.place());
  }

  private void bindColumns(WorksheetState worksheet, DataTable table) {
    List<String> columns = table.columnNames();
    List<String> modelAxes =
        worksheet.lines().stream().flatMap(line -> line.by().stream()).distinct().toList();
    List<String> keyColumns = columns.stream().filter(modelAxes::contains).toList();
    if (keyColumns.isEmpty()) {
      throw new ProblemException(
          table.headings().get(0).place(),
          "worksheet " + worksheet.name() + " cannot tell what this table's rows are",
          "Head its columns \"name\" and \"value\""
              + (modelAxes.isEmpty()
                  ? "."
                  : ", or head a column of keys \"" + String.join("\" or \"", modelAxes) + "\"."));
    }
    Map<List<String>, List<DataTable.Cell>> rows =
        KeyedRows.of(worksheet, table, keyColumns, problems);
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      DataTable.Cell heading = table.headings().get(column);
      if (keyColumns.contains(name)) {
        used.add(heading);
        addAxis(worksheet, table, name, keyColumns, rows.keySet());
      } else if (isInput(worksheet, name)) {
        used.add(heading);
        LineDefinition line = worksheet.require(name, heading.place());
        List<String> by = line.by();
        if (line.isChoice() && keyColumns.equals(by.subList(0, 1))) {
          int at = column;
          rows.forEach(
              (keys, row) ->
                  worksheet.choose(
                      new FigureName(worksheet.name(), name, keys), datum(row, at, columns)));
          continue;
        }
        if (!Set.copyOf(by).equals(Set.copyOf(keyColumns))) {
          throw new ProblemException(
              heading.place(),
              "%s.%s is %s, but this table is %s"
                  .formatted(worksheet.name(), name, Axes.describe(by), Axes.describe(keyColumns)),
              "Move the column to a table of the right shape, or change the line's \"by\".");
        }
        for (Map.Entry<List<String>, List<DataTable.Cell>> row : rows.entrySet()) {
          List<String> keys =
              by.stream().map(axis -> row.getKey().get(keyColumns.indexOf(axis))).toList();
          worksheet.supply(
              new FigureName(worksheet.name(), name, keys), datum(row.getValue(), column, columns));
        }
      }
    }
  }

  private static void addAxis(
      WorksheetState worksheet,
      DataTable table,
      String name,
      List<String> keyColumns,
      Set<List<String>> rows) {
    int at = keyColumns.indexOf(name);
    Axis axis =
        new Axis(name, rows.stream().map(keys -> keys.get(at)).distinct().toList(), table.file());
    if (table.rows().isEmpty() && keyColumns.size() > 1) {
      worksheet.addUnlisted(axis);
    } else {
      worksheet.add(axis);
    }
  }

  private static boolean isInput(WorksheetState worksheet, String id) {
    return worksheet.line(id).filter(LineDefinition::isInput).isPresent();
  }

  private static WorksheetState.Datum datum(
      List<DataTable.Cell> row, int column, List<String> columns) {
    int source = columns.indexOf(SOURCE);
    return new WorksheetState.Datum(row.get(column), source < 0 ? "" : row.get(source).text());
  }
}
