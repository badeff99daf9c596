package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;

/**
 * Names figures by their cells, and neighbouring figures by ranges, for one formula.
 *
 * @param tab the tab that the formula is on
 * @param ownKeys those of the figure that the formula is for. What its neighbours with other keys
 *     also read is anchored, so that the formula can be copied along its line.
 */
record CellReferences(String tab, FigureCells cells, List<String> ownKeys) {
  private record Run(CellRange area, List<String> sharedKeys, boolean blank) {
    Optional<Run> joinedTo(Run next) {
      return area.joinedTo(next.area)
          .map(
              joined ->
                  new Run(
                      joined,
                      sharedKeys.isEmpty()
                          ? sharedKeys
                          : sharedKeys.stream().filter(next.sharedKeys::contains).toList(),
                      blank || next.blank));
    }
  }

  FormulaText cell(FigureName name) {
    return formula(run(name));
  }

  /** The figures in order, with neighbours joined into as few rectangles as come readily. */
  List<FormulaText> of(List<FigureName> names) {
    if (names.size() < 2) {
      return names.isEmpty() ? List.of() : List.of(cell(names.get(0)));
    }
    return joined(joined(names.stream().map(this::run).toList())).stream()
        .map(this::formula)
        .toList();
  }

  /** The row or column that the figures fill in order, if they do. */
  Optional<CellRange> strip(List<FigureName> names) {
    List<Run> runs = joined(names.stream().map(this::run).toList());
    return runs.size() == 1 ? Optional.of(runs.get(0).area()) : Optional.empty();
  }

  private Run run(FigureName name) {
    PanelLayout.Slot placed = cells.require(name);
    return new Run(placed.cell(), name.keys(), placed.figure().value().isEmpty());
  }

  private static List<Run> joined(List<Run> runs) {
    List<Run> joined = new ArrayList<>();
    for (Run run : runs) {
      int last = joined.size() - 1;
      Optional<Run> longer = last < 0 ? Optional.empty() : joined.get(last).joinedTo(run);
      longer.ifPresentOrElse(both -> joined.set(last, both), () -> joined.add(run));
    }
    return joined;
  }

  private FormulaText formula(Run run) {
    return FormulaText.area(run.area(), tab, isAnchored(run), run.blank());
  }

  private boolean isAnchored(Run run) {
    if (ownKeys.isEmpty()) {
      return false;
    }
    if (ownKeys.contains(Axis.TOTAL)) {
      return run.area().size() == 1 && run.sharedKeys().isEmpty();
    }
    return Collections.frequency(run.sharedKeys(), Axis.TOTAL) == run.sharedKeys().size();
  }
}
