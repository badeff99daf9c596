package org.ratebook.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedSheet;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/**
 * Finds a line that is worked one way in one part of a sheet and another way in another, such as
 * the projected and actual halves of a template. This finds a quotient that is upside down even
 * when its printed reference is upside down too.
 */
record ParallelLines(SavedWorkbook book) {

  private record Key(SavedSheet sheet, int column, String label, Set<String> operands) {}

  Stream<Finding> findings() {
    Map<Key, SavedCell> firsts = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (SavedCell cell : book.cells()) {
      SavedCell first = key(cell).map(key -> firsts.computeIfAbsent(key, k -> cell)).orElse(cell);
      if (!first.equals(cell) && !FormulaArithmetic.same(byLabels(first), byLabels(cell))) {
        String label = cell.sheet().labelText(cell.row());
        String detail =
            "%s works \"%s\" differently from %s, %s, which has the same label and takes lines of the same names"
                .formatted(cell.formula(), label, first.address(), first.formula());
        findings.add(Kind.PATTERN.at(cell, detail));
      }
    }
    return findings.stream();
  }

  private static Optional<Key> key(SavedCell cell) {
    List<SheetRange> areas = cell.formula().references();
    if (areas.size() < 2
        || !areas.stream()
            .allMatch(area -> area.isCell() && area.sheet().equals(cell.sheet().name()))) {
      return Optional.empty();
    }
    String label = label(cell.sheet(), cell.row());
    Set<String> operands =
        areas.stream().map(area -> label(cell.sheet(), area.top())).collect(Collectors.toSet());
    boolean named =
        operands.size() > 1
            && operands.size() == areas.stream().distinct().count()
            && !label.isEmpty()
            && !operands.contains("")
            && !operands.contains(label);
    return named && Double.isFinite(byLabels(cell))
        ? Optional.of(new Key(cell.sheet(), cell.column(), label, operands))
        : Optional.empty();
  }

  private static double byLabels(SavedCell cell) {
    return FormulaArithmetic.of(
        cell.formula(), area -> FormulaArithmetic.standIn(label(cell.sheet(), area.top())));
  }

  private static String label(SavedSheet sheet, int row) {
    return sheet
        .labelText(row)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\b(?:projected|estimated|forecast|actual)\\b|[^\\p{L}\\d]", "");
  }
}
