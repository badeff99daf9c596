package org.ratebook.build.start;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.csv.Csv;
import org.ratebook.problem.Place;

/**
 * Starts next year's tables from this year's: the same rows, with only what is carried filled in.
 */
final class NextTables {
  private static final int MOST_NAMED = 4;

  private final Calculation calculation;
  private final CarriedFigures carried;
  private final DatedWording wording;
  private final RemainingTasks tasks;
  private final Map<Place, List<FigureName>> inputs = new HashMap<>();

  NextTables(
      Calculation calculation, CarriedFigures carried, DatedWording wording, RemainingTasks tasks) {
    this.calculation = calculation;
    this.carried = carried;
    this.wording = wording;
    this.tasks = tasks;
    calculation
        .figures()
        .filter(figure -> figure.origin() instanceof Origin.Input)
        .forEach(
            figure ->
                inputs
                    .computeIfAbsent(figure.origin().place(), place -> new ArrayList<>())
                    .add(figure.name()));
  }

  /** The table as CSV, for the file of the given name. */
  String write(DataTable table, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (List<DataTable.Cell> row : table.rows()) {
      rows.add(row(row, table.columnNames().indexOf("source"), Place.of(name, rows.size() + 2, 0)));
    }
    return Csv.write(table.headings().stream().map(DataTable.Cell::text).toList(), rows.stream());
  }

  private List<String> row(List<DataTable.Cell> row, int sourceColumn, Place place) {
    List<String> cells = new ArrayList<>();
    List<FigureName> needed = new ArrayList<>();
    Set<Optional<String>> sources = new HashSet<>();
    for (DataTable.Cell cell : row) {
      List<FigureName> figures = inputs.getOrDefault(cell.place(), List.of());
      if (figures.isEmpty() || Form1Citation.parse(cell.text()).isPresent()) {
        cells.add(cell.text());
        continue;
      }
      Optional<CarriedFigures.Value> next =
          figures.stream()
              .flatMap(figure -> carried.next(figure, cell.text()).stream())
              .findFirst();
      cells.add(next.map(value -> plainIfSigned(value.text())).orElse(""));
      sources.add(next.flatMap(CarriedFigures.Value::source));
      if (next.isEmpty()) {
        needed.add(figures.get(0));
      }
    }
    if (sourceColumn >= 0 && !sources.isEmpty() && !sources.contains(Optional.empty())) {
      cells.set(
          sourceColumn,
          sources.size() == 1 ? sources.iterator().next().orElseThrow() : "Last year's filing");
    }
    cells.forEach(text -> wording.listCitations(text, place));
    if (!needed.isEmpty()) {
      tasks.need(place, describe(needed));
      row.stream()
          .filter(
              cell ->
                  !inputs.containsKey(cell.place()) && NextYear.YEAR.matcher(cell.text()).find())
          .forEach(cell -> reread(cell.text(), place));
    }
    return cells;
  }

  private void reread(String cell, Place place) {
    if (wording.isDated(cell)) {
      wording.listCell(cell, place);
    } else {
      tasks.reread(place, "this names a year: " + cell);
    }
  }

  /** A cell such as -5% would be written as text, lest Excel take it for a formula. */
  private static String plainIfSigned(String text) {
    return text.startsWith("-") || text.startsWith("+")
        ? ValueParser.tryNumber(text).map(Decimals::plain).orElse(text)
        : text;
  }

  private String describe(List<FigureName> needed) {
    List<String> keys = needed.get(0).keys();
    String figures =
        needed.size() > MOST_NAMED
            ? needed.size() + " figures"
            : needed.stream()
                .map(name -> calculation.requireLine(name, Place.of(name.toString())).label())
                .collect(Collectors.joining("; "));
    return keys.isEmpty() ? figures : String.join(", ", keys) + ": " + figures;
  }
}
