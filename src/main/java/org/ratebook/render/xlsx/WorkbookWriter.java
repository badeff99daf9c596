package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Worksheet;

/** Writes the workpapers: a contents tab, then a tab for each worksheet. */
public final class WorkbookWriter {
  private WorkbookWriter() {}

  /**
   * The workbook as an XLSX file. The same arguments give the same bytes.
   *
   * @throws ProblemException if a worksheet is more than a tab can hold
   * @throws IllegalArgumentException if a formula reads a figure that the calculation lacks
   */
  public static byte[] write(Calculation calculation, WorkbookCover cover) {
    TabNames names = new TabNames();
    CellGrid contents = new CellGrid(names.claim("Contents"));
    FigureCells cells = new FigureCells();
    List<WorksheetTab> tabs = new ArrayList<>();
    for (Worksheet worksheet : calculation.worksheets()) {
      tabs.add(WorksheetTab.layOut(worksheet, names.claim(worksheet.name()), cover, cells));
    }
    RoundingGuards guards = new RoundingGuards(cells);
    tabs.forEach(tab -> tab.fillIn(guards));
    ContentsTab.layOut(contents, cover, tabs);
    return XlsxFile.of(
        Stream.concat(Stream.of(contents), tabs.stream().map(WorksheetTab::grid)).toList(), cover);
  }
}
