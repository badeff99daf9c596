package org.ratebook.source.network;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;

/** Collects results of the power flow as a table with two keys, a value and its source. */
final class ResultTable {
  static final String MW_MILES = "mw_miles";
  static final String ZONE = "zone";

  private final Place name;
  private final List<DataTable.Cell> headings;
  private final List<List<DataTable.Cell>> rows = new ArrayList<>();

  ResultTable(String name, String firstAxis, String secondAxis, String input) {
    this.name = Place.of(name);
    this.headings = DataTable.row(this.name, firstAxis, secondAxis, input, "source");
  }

  void add(Place place, String firstKey, String secondKey, String value, String source) {
    rows.add(DataTable.row(place, firstKey, secondKey, value, source));
  }

  /** The tables of one season, named network/kind/season, are sums of the same flows. */
  DataTable table() {
    String[] parts = name.file().split("/", -1);
    return new DataTable(name, headings, rows)
        .resultOf(parts.length > 2 ? parts[0] + " in " + parts[2] : name.file());
  }
}
