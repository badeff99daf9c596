package org.ratebook.io.excel;

import org.ratebook.source.workbook.Area;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Names many cells briefly: "Rates!B2:B9, D4; Loads!A1". */
final class CellList {
  private CellList() {}

  static String of(Collection<Area> cells) {
    Map<String, List<Area>> bySheet = new TreeMap<>();
    for (Area cell :
        cells.stream()
            .sorted(Comparator.comparingInt(Area::left).thenComparingInt(Area::top))
            .toList()) {
      List<Area> runs = bySheet.computeIfAbsent(cell.sheet(), first -> new ArrayList<>());
      Area last = runs.isEmpty() ? cell : runs.get(runs.size() - 1);
      if (last.left() == cell.left() && last.bottom() + 1 == cell.top()) {
        runs.set(
            runs.size() - 1,
            new Area(cell.sheet(), last.top(), cell.left(), cell.top(), cell.left()));
      } else {
        runs.add(cell);
      }
    }
    StringJoiner sheets = new StringJoiner("; ");
    for (List<Area> runs : bySheet.values()) {
      StringJoiner ranges = new StringJoiner(", ").add(runs.get(0).toString());
      runs.stream()
          .skip(1)
          .map(Area::toString)
          .forEach(run -> ranges.add(run.substring(run.lastIndexOf('!') + 1)));
      sheets.add(ranges.toString());
    }
    return sheets.toString();
  }
}
