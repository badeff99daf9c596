package org.ratebook.io.excel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Lists many cells briefly for a message: "Rates!B2:B9, D4; Loads!A1". */
public final class CellList {
  private CellList() {}

  public static String of(Collection<SheetRange> cells) {
    Map<String, List<SheetRange>> bySheet = new TreeMap<>();
    for (SheetRange cell :
        cells.stream()
            .sorted(Comparator.comparingInt(SheetRange::left).thenComparingInt(SheetRange::top))
            .toList()) {
      List<SheetRange> runs = bySheet.computeIfAbsent(cell.sheet(), first -> new ArrayList<>());
      SheetRange last = runs.isEmpty() ? cell : runs.get(runs.size() - 1);
      if (last.left() == cell.left() && last.bottom() + 1 == cell.top()) {
        runs.set(runs.size() - 1, last.spanning(cell));
      } else {
        runs.add(cell);
      }
    }
    StringJoiner sheets = new StringJoiner("; ");
    for (List<SheetRange> runs : bySheet.values()) {
      StringJoiner ranges = new StringJoiner(", ").add(runs.get(0).toString());
      runs.stream()
          .skip(1)
          .map(SheetRange::toString)
          .forEach(run -> ranges.add(run.substring(run.lastIndexOf('!') + 1)));
      sheets.add(ranges.toString());
    }
    return sheets.toString();
  }
}
