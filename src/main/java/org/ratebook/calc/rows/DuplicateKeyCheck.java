package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.model.Row;

/** Notices a row whose key is empty or repeated, in about one bit a row. */
final class DuplicateKeyCheck {
  private final List<String> key;
  private final RowColumns columns;
  private final KeyIndex first;
  private final KeyIndex rest;
  private final BitSet soundFirst = new BitSet();
  private final BitSet soundRest = new BitSet();

  /** For each of the fewer keys, such as a month, which of the others have been seen with it. */
  private final List<BitSet> early = new ArrayList<>();

  private final Map<Long, Long> late = new HashMap<>();

  DuplicateKeyCheck(List<String> key, RowColumns columns, KeyIndexes indexes) {
    this.key = key;
    this.columns = columns;
    List<String> monthLast = new ArrayList<>(key);
    monthLast.sort(Comparator.comparing(RowColumns.MONTH::equals));
    this.first = indexes.of(monthLast.subList(0, 1), columns);
    this.rest = indexes.of(monthLast.subList(1, key.size()), columns);
  }

  boolean hasRows() {
    return first.size() > 0;
  }

  void require(Row row) {
    int one = first.latest();
    int other = rest.latest();
    if (!soundFirst.get(one) || !soundRest.get(other)) {
      boolean monthIsKnown = key.size() > 1 && soundRest.get(other);
      for (String column : key) {
        if (!column.equals(RowColumns.MONTH)) {
          columns.key(column, row);
        } else if (!monthIsKnown) {
          RowColumns.month(row.cell(columns.position(column)));
        }
      }
      soundFirst.set(one);
      soundRest.set(other);
    }
    if (!add(one, other)) {
      throw columns.repeated(key, row);
    }
  }

  /** Bit sets for every one of many keys would be mostly empty, so the later ones share a map. */
  private boolean add(int one, int other) {
    if (other >= Byte.MAX_VALUE) {
      long word = (long) one * Integer.MAX_VALUE + other / Long.SIZE;
      long seen = late.getOrDefault(word, 0L);
      long bit = 1L << (other % Long.SIZE);
      late.put(word, seen | bit);
      return (seen & bit) == 0;
    }
    while (early.size() <= other) {
      early.add(new BitSet());
    }
    BitSet seen = early.get(other);
    boolean fresh = !seen.get(one);
    seen.set(one);
    return fresh;
  }
}
