package org.ratebook.render.xlsx;

import java.util.List;
import org.ratebook.calc.Dates;
import org.ratebook.render.xlsx.CellStyle.Role;

/** The first tab: the filing's particulars, a link to each worksheet, and a legend. */
record ContentsTab(CellGrid grid) {
  private static final int TAB = 0;
  private static final int WORKSHEET = 1;
  private static final int CHECKS = 2;
  private static final CellStyle LABEL = CellStyle.of(Role.LABEL);

  static void layOut(CellGrid grid, WorkbookCover cover, List<WorksheetTab> tabs) {
    ContentsTab contents = new ContentsTab(grid);
    contents.title(cover);
    grid.frame(new CellGrid.Frame(0, 0, CHECKS + 1));
    contents.links(tabs);
    contents.legend();
  }

  private void title(WorkbookCover cover) {
    across(cover.company(), LABEL.boldIf(true));
    across(cover.title(), CellStyle.of(Role.TITLE));
    String docket = cover.docket().isEmpty() ? "" : ", Docket No. " + cover.docket();
    across("Workpapers" + docket + ", " + Dates.inWords(cover.date()), LABEL);
    across(cover.mark(), CellStyle.of(Role.MARK).boldIf(true));
  }

  private void across(String text, CellStyle style) {
    if (!text.isEmpty()) {
      grid.span(grid.newRow(), TAB, CHECKS, text, style);
    }
  }

  private void links(List<WorksheetTab> tabs) {
    boolean checked = tabs.stream().anyMatch(tab -> tab.grid().verdicts().isPresent());
    headings("Tab", "Worksheet", checked ? "Checks" : "");
    if (checked) {
      int first = grid.rowCount();
      grid.verdicts(new CellRange(grid.name(), first, CHECKS, first + tabs.size() - 1, CHECKS));
    }
    for (WorksheetTab tab : tabs) {
      int row = grid.newRow();
      grid.put(row, TAB, new CellContent.Link(tab.grid().name()), CellStyle.of(Role.LINK));
      grid.put(row, WORKSHEET, tab.worksheet().heading(), LABEL);
      tab.grid()
          .verdicts()
          .map(verdicts -> CheckCells.tally(verdicts, tab.worksheet().checks(), grid.name()))
          .ifPresent(tally -> grid.put(row, CHECKS, tally, CellStyle.of(Role.VERDICT)));
    }
  }

  private void legend() {
    headings("Legend", "", "");
    sample(
        Role.INPUT,
        "Input",
        "A figure from the source named beside it. Type over it and every line that depends on it"
            + " follows. If it is empty the figure is not available, and those lines stay blank"
            + " until it is filled in.");
    sample(
        Role.STATED,
        "Stated",
        "A figure set in place of the line's usual formula or input. A note on its tab says why.");
    sample(
        Role.COMPUTED,
        "Formula",
        "Calculated in the workbook, and rounded only where its formula says ROUND. A second, inner"
            + " ROUND to many decimals keeps a spreadsheet's binary arithmetic from tipping an"
            + " exact half the wrong way.");
  }

  private void headings(String tab, String worksheet, String checks) {
    grid.newRow();
    int row = grid.newRow();
    grid.put(row, TAB, tab, CellStyle.of(Role.SIDE_HEADING));
    grid.put(row, WORKSHEET, worksheet, CellStyle.of(Role.SIDE_HEADING));
    grid.put(row, CHECKS, checks, CellStyle.of(Role.COLUMN_HEADING));
  }

  private void sample(Role role, String name, String meaning) {
    int row = grid.newRow();
    grid.put(row, TAB, name, CellStyle.of(role));
    grid.span(row, WORKSHEET, CHECKS, meaning, LABEL);
  }
}
