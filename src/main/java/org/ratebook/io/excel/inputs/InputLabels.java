package org.ratebook.io.excel.inputs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SheetRange;

/** Names each input by its row and, where that alone would not tell it from another, by more. */
final class InputLabels {
  private final Set<SheetRange> listed;
  private final Map<List<Object>, Long> inputsInRow;
  private final Map<List<String>, Long> sharingLabel;

  InputLabels(List<SavedCell> inputs, Set<SheetRange> listed) {
    this.listed = listed;
    this.inputsInRow =
        inputs.stream().collect(Collectors.groupingBy(InputLabels::row, Collectors.counting()));
    this.sharingLabel =
        inputs.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> List.of(cell.sheet().name(), own(cell)), Collectors.counting()));
  }

  private static List<Object> row(SavedCell cell) {
    return List.of(cell.sheet().name(), cell.row());
  }

  String of(SavedCell cell) {
    String own = own(cell);
    boolean needsMore =
        own.isEmpty()
            || RowLabels.month(cell).isPresent()
            || sharingLabel.getOrDefault(List.of(cell.sheet().name(), own), 0L) > 1;
    String section = needsMore && !isHeading(cell) ? RowLabels.section(cell) : "";
    String label = Stream.of(section, own).filter(part -> !part.isEmpty()).collect(joining(": "));
    return label.isEmpty() ? "Cell " + cell.address() : label;
  }

  private boolean isHeading(SavedCell cell) {
    return cell.isText()
        && !InputFinder.standsForNoAmount(cell)
        && !listed.contains(cell.range())
        && !RowLabels.hasAmounts(cell);
  }

  private String own(SavedCell cell) {
    if (isHeading(cell)) {
      return "Heading";
    }
    String row = RowLabels.labelText(cell);
    String line = cell.sheet().lineNumber(cell.row());
    if (RowLabels.month(cell).isPresent() && BalanceDate.of(cell) == BalanceDate.OPENING) {
      row += " (opening)";
    } else if (row.isEmpty() && !line.isEmpty()) {
      row = "Line " + line;
    }
    boolean needsColumn =
        row.isEmpty()
            || listed.contains(cell.range())
            || RowLabels.month(cell).isPresent()
            || inputsInRow.getOrDefault(row(cell), 0L) > 1
            || cell.sheet()
                .row(cell.row())
                .anyMatch(
                    other ->
                        other.column() < cell.column()
                            && other.isFormula()
                            && other.isAmount()
                            && !LineNumbering.isNumbering(other));
    String column = needsColumn ? RowLabels.heading(cell) : "";
    return Stream.of(row, column)
        .filter(part -> part.chars().anyMatch(Character::isLetterOrDigit))
        .distinct()
        .collect(joining(", "));
  }
}
