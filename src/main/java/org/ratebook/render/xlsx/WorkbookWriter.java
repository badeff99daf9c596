package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Worksheet;

/** Writes the workpapers: a contents tab, then a tab for each worksheet. */
public final class WorkbookWriter {
  private static final int LONGEST_TAB_NAME = 31;

  private WorkbookWriter() {}

  /**
   * The workbook as an XLSX file. The same arguments give the same bytes.
   *
   * @throws ProblemException if a worksheet is more than a tab can hold
   * @throws IllegalArgumentException if a formula reads a figure that the calculation lacks
   */
  public static byte[] write(Calculation calculation, WorkbookCover cover) {
    return XlsxFile.of(grids(calculation, cover), cover);
  }

  private static List<CellGrid> grids(Calculation calculation, WorkbookCover cover) {
    // Excel ignores case in the names of tabs, and keeps "History" for itself.
    Set<String> taken = new HashSet<>(Set.of("history", "contents"));
    CellGrid contents = new CellGrid("Contents");
    FigureCells cells = new FigureCells();
    List<WorksheetTab> tabs = new ArrayList<>();
    for (Worksheet worksheet : calculation.worksheets()) {
      tabs.add(WorksheetTab.layOut(worksheet, tabName(worksheet.name(), taken), cover, cells));
    }
    RoundingGuards guards = new RoundingGuards(cells);
    tabs.forEach(tab -> tab.fillIn(guards));
    ContentsTab.layOut(contents, cover, tabs);
    return Stream.concat(Stream.of(contents), tabs.stream().map(WorksheetTab::grid)).toList();
  }

  /**
   * Takes the nearest free name to a worksheet's, which has only letters, digits and underscores.
   */
  private static String tabName(String wanted, Set<String> taken) {
    for (int copy = 1; ; copy++) {
      String suffix = copy == 1 ? "" : " (" + copy + ")";
      String name =
          wanted.substring(0, Math.min(wanted.length(), LONGEST_TAB_NAME - suffix.length()))
              + suffix;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
