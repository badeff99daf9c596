package org.ratebook.calc.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.model.Row;

/** The numberings of one reading, each shared by all who look at the same columns. */
final class KeyIndexes {
  private final Map<List<Integer>, KeyIndex> byColumns = new HashMap<>();
  private KeyIndex[] all = {};

  KeyIndex of(List<String> names, RowColumns columns) {
    List<Integer> positions = names.stream().map(columns::position).toList();
    KeyIndex numbering =
        byColumns.computeIfAbsent(
            positions, its -> new KeyIndex(its.stream().mapToInt(Integer::intValue).toArray()));
    all = byColumns.values().toArray(KeyIndex[]::new);
    return numbering;
  }

  void advance(Row row) {
    for (KeyIndex numbering : all) {
      numbering.advance(row);
    }
  }
}
