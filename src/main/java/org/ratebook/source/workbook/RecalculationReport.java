package org.ratebook.source.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.io.excel.CellList;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Problems;

/** Tells the user which of a workbook's values Ratebook could not recalculate or confirm. */
record RecalculationReport(String file, Recalculation recalculation) {
  /** Every formula's value must have been asked for. */
  void addTo(Problems problems) {
    if (!problems.hasErrors()) {
      noteSavedValues(problems);
    }
    warnOfDifferences(problems);
    warnOfUnproved(problems);
    warnOfRoundedInputs(problems);
  }

  private void noteSavedValues(Problems problems) {
    Map<String, List<SheetRange>> byReason = new TreeMap<>();
    recalculation
        .unevaluated()
        .forEach(
            (cell, why) -> byReason.computeIfAbsent(why, first -> new ArrayList<>()).add(cell));
    byReason.forEach(
        (reason, cells) ->
            problems.note(
                "%s: not evaluated, as %s: %s. Saved values are used, which no changed input feeds."
                    .formatted(file, reason, CellList.of(cells))));
  }

  private void warnOfDifferences(Problems problems) {
    recalculation
        .differing()
        .forEach(
            (cell, result) ->
                problems.warning(
                    cell.place(file),
                    "with the workbook's own inputs this comes to %s, but %s was saved"
                        .formatted(result, recalculation.saved(cell).orElseThrow()),
                    "The saved value is not used. Recalculate the workbook in Excel and save it. If"
                        + " the two still differ, rewrite the formula."));
  }

  /** One warning for each thing used, since a formula is often filled down a column. */
  private void warnOfUnproved(Problems problems) {
    Map<String, List<SheetRange>> byUsage = new TreeMap<>();
    for (SheetRange cell : recalculation.dependencies().formulas().keySet()) {
      recalculation
          .unproved(cell)
          .forEach(usage -> byUsage.computeIfAbsent(usage, first -> new ArrayList<>()).add(cell));
    }
    byUsage.forEach(
        (usage, cells) ->
            problems.warning(
                cells.get(0).place(file),
                "=%s uses %s, which Ratebook is not proved to work out as Excel does%s"
                    .formatted(
                        recalculation.formula(cells.get(0)).orElseThrow(),
                        usage,
                        cells.size() == 1
                            ? ""
                            : "; it is also used in "
                                + CellList.of(cells.subList(1, cells.size()))),
                "Enter the filing's inputs in Excel and save the workbook, so that Ratebook can"
                    + " check its result against Excel's. Or rewrite the formula."));
  }

  private void warnOfRoundedInputs(Problems problems) {
    recalculation
        .rounded()
        .forEach(
            (cell, given) ->
                problems.warning(
                    cell.place(file),
                    "the workbook is set to \"precision as displayed\", so the input %s becomes %s"
                        .formatted(given, recalculation.valueOf(cell)),
                    "Round the input, give the cell more decimals, or turn the setting off in"
                        + " Excel's advanced options."));
  }
}
