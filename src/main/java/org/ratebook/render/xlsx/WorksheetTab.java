package org.ratebook.render.xlsx;

import java.util.List;
import java.util.Optional;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Panel;
import org.ratebook.calc.Worksheet;
import org.ratebook.render.xlsx.CellStyle.Role;

/** One worksheet's tab: its title, its panels, its checks, and the workings of long formulas. */
record WorksheetTab(
    Worksheet worksheet, CellGrid grid, TabColumns columns, FigureCells cells, PanelLayout layout) {
  private static final CellStyle LABEL = CellStyle.of(Role.LABEL);
  private static final CellStyle VERDICT = CellStyle.of(Role.VERDICT);

  /** Lays out all but the amounts, and tells {@code cells} where those will be. */
  static WorksheetTab layOut(
      Worksheet worksheet, String name, WorkbookCover cover, FigureCells cells) {
    List<Panel> panels = worksheet.panels();
    CellGrid grid = new CellGrid(name);
    TabColumns columns = TabColumns.of(panels);
    PanelLayout layout = new PanelLayout(grid, columns, worksheet.lines());
    WorksheetTab tab = new WorksheetTab(worksheet, grid, columns, cells, layout);
    tab.title(cover);
    tab.panels(panels);
    return tab;
  }

  private void title(WorkbookCover cover) {
    int end = columns.endOfProse();
    grid.span(grid.newRow(), 0, end, cover.company(), LABEL.boldIf(true));
    grid.span(grid.newRow(), 0, end, worksheet.heading(), CellStyle.of(Role.TITLE));
    if (!cover.mark().isEmpty()) {
      grid.span(grid.newRow(), 0, end, cover.mark(), CellStyle.of(Role.MARK).boldIf(true));
    }
  }

  private void panels(List<Panel> panels) {
    int headRows = grid.rowCount();
    for (Panel panel : panels) {
      grid.newBlock();
      int headingRow = layout.add(panel);
      // One panel's column headings, held in view, would mislabel the columns of the next.
      if (panels.size() == 1) {
        headRows = headingRow + 1;
      }
    }
    layout.addCommonRemarks();
    int sideColumns = columns.lastAmount() > columns.endOfProse() ? TabColumns.DESCRIPTION + 1 : 0;
    grid.frame(new CellGrid.Frame(headRows, sideColumns, columns.lastAmount() + 1));
    layout.slots().forEach(cells::place);
  }

  /** Writes the amounts and the checks, once every tab is laid out. */
  void fillIn(RoundingGuards guards) {
    List<CheckResult> checks = worksheet.checks();
    int firstCheck = checks.isEmpty() ? 0 : labelChecks(checks);

    FormulaWriter formulas = new FormulaWriter(grid.name(), cells, guards, layout);
    for (PanelLayout.Slot slot : layout.slots()) {
      grid.put(slot.row(), slot.column(), content(slot, formulas), slot.style());
      guards.finishFormula();
    }
    for (int i = 0; i < checks.size(); i++) {
      CheckResult check = checks.get(i);
      FormulaText holds = formulas.check(guards.test(check), label(check));
      CellContent verdict = CheckCells.of(holds, check.ran(), grid.name());
      grid.put(firstCheck + i, columns.firstAmount(), verdict, VERDICT);
      guards.finishFormula();
    }
  }

  private CellContent content(PanelLayout.Slot slot, FormulaWriter formulas) {
    Figure figure = slot.figure();
    Optional<CellContent> value = figure.value().map(CellContent.Amount::new);
    if (!(figure.origin() instanceof Origin.Computed computed)) {
      return value.orElseGet(() -> CellContent.text(figure.inTable()));
    }
    FormulaText formula = formulas.figure(computed.term(), slot.line(), figure.name().keys());
    return new CellContent.Live(
        formula.orElse("", grid.name()), value.orElseGet(() -> new CellContent.Text("")));
  }

  /** Returns the row of the first check. */
  private int labelChecks(List<CheckResult> checks) {
    layout.addSection("Checks", "Result");
    int first = grid.rowCount();
    int column = columns.firstAmount();
    for (CheckResult check : checks) {
      int row = grid.newRow();
      grid.span(row, TabColumns.DESCRIPTION, column - 1, label(check), LABEL);
    }
    grid.verdicts(new CellRange(grid.name(), first, column, first + checks.size() - 1, column));
    return first;
  }

  private static String label(CheckResult check) {
    return check.label() + (check.keys().isEmpty() ? "" : ": " + String.join(", ", check.keys()));
  }
}
