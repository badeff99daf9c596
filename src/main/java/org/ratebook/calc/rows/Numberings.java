package org.ratebook.calc.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.engine.RowColumns;
import org.ratebook.calc.model.Row;

/** The numberings of one reading, each shared by all who look at the same columns. */
final class Numberings {
  private final Map<List<Integer>, Numbering> byColumns = new HashMap<>();
  private Numbering[] all = {};

  Numbering of(List<String> names, RowColumns columns) {
    List<Integer> positions = names.stream().map(columns::position).toList();
    Numbering numbering =
        byColumns.computeIfAbsent(
            positions, its -> new Numbering(its.stream().mapToInt(Integer::intValue).toArray()));
    all = byColumns.values().toArray(Numbering[]::new);
    return numbering;
  }

  void advance(Row row) {
    for (Numbering numbering : all) {
      numbering.advance(row);
    }
  }
}
