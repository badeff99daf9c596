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
final class WorksheetTab {
  private final Worksheet worksheet;
  private final CellGrid grid;
  private final TabColumns columns;
  private final FigureCells cells;
  private final PanelLayout layout;

  private WorksheetTab(Worksheet worksheet, CellGrid grid, TabColumns columns, FigureCells cells) {
    this.worksheet = worksheet;
    this.grid = grid;
    this.columns = columns;
    this.cells = cells;
    this.layout = new PanelLayout(grid, columns, worksheet.lines());
  }

  /** Lays out all but the amounts, and tells {@code cells} where those will be. */
  static WorksheetTab layOut(
      Worksheet worksheet, String name, WorkbookCover cover, FigureCells cells) {
    List<Panel> panels = worksheet.panels();
    WorksheetTab tab =
        new WorksheetTab(worksheet, new CellGrid(name), TabColumns.of(panels), cells);
    tab.title(cover);
    tab.panels(panels);
    return tab;
  }

  Worksheet worksheet() {
    return worksheet;
  }

  CellGrid grid() {
    return grid;
  }

  private void title(WorkbookCover cover) {
    int end = columns.endOfProse();
    grid.span(grid.newRow(), 0, end, cover.company(), CellStyle.of(Role.LABEL).boldIf(true));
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
    layout.slots().forEach(slot -> cells.place(slot.figure(), slot.cell()));
  }

  /** Writes the amounts and the checks, once every tab is laid out. */
  void fillIn(RoundingGuards guards) {
    List<CheckResult> checks = worksheet.checks();
    int firstCheck = checks.isEmpty() ? 0 : labelChecks(checks);
    HelperCells helpers = new HelperCells(grid, columns, cells);
    FormulaWriter formulas = new FormulaWriter(grid.name(), cells, guards, helpers);
    for (PanelLayout.Slot slot : layout.slots()) {
      grid.put(slot.cell().top(), slot.cell().left(), content(slot, formulas), slot.style());
    }
    for (int i = 0; i < checks.size(); i++) {
      CheckResult check = checks.get(i);
      FormulaText holds = formulas.check(guards.test(check), label(check));
      grid.put(
          firstCheck + i,
          columns.firstAmount(),
          CheckCells.of(holds, check.ran(), grid.name()),
          CellStyle.of(Role.VERDICT));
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
    int first = section(grid, columns, "Checks", "Result") + 1;
    for (CheckResult check : checks) {
      grid.span(
          grid.newRow(),
          TabColumns.DESCRIPTION,
          columns.firstAmount() - 1,
          label(check),
          CellStyle.of(Role.LABEL));
    }
    int column = columns.firstAmount();
    grid.verdicts(new CellRange(grid.name(), first, column, first + checks.size() - 1, column));
    return first;
  }

  private static String label(CheckResult check) {
    return check.label() + (check.keys().isEmpty() ? "" : ": " + String.join(", ", check.keys()));
  }

  /** Heads a list below the panels that has one column of amounts. Returns the heading's row. */
  static int section(CellGrid grid, TabColumns columns, String title, String amountHeading) {
    grid.newBlock();
    int row = grid.newRow();
    for (int column = 0; column < columns.firstAmount(); column++) {
      grid.put(
          row,
          column,
          column == TabColumns.DESCRIPTION ? title : "",
          CellStyle.of(Role.SIDE_HEADING));
    }
    grid.put(row, columns.firstAmount(), amountHeading, CellStyle.of(Role.COLUMN_HEADING));
    return row;
  }
}
