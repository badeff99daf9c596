package org.ratebook.calc.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.model.Row;

/** The key indexes of one reading of a table, with one for each set of columns. */
final class KeyIndexes {
  private final Map<List<Integer>, KeyIndex> byColumns = new HashMap<>();
  private KeyIndex[] all = {};

  KeyIndex of(List<String> names, RowColumns columns) {
    List<Integer> positions = names.stream().map(columns::position).toList();
    KeyIndex index =
        byColumns.computeIfAbsent(
            positions, its -> new KeyIndex(its.stream().mapToInt(Integer::intValue).toArray()));
    all = byColumns.values().toArray(KeyIndex[]::new);
    return index;
  }

  void advance(Row row) {
    for (KeyIndex index : all) {
      index.advance(row);
    }
  }
}
