package org.ratebook.render.xlsx;

import org.ratebook.calc.Format;
import org.ratebook.calc.Term;
import org.ratebook.render.xlsx.CellStyle.Role;

/** Cells at the foot of a tab for the parts of a formula that is too long to read in one. */
final class HelperCells {
  private static final CellStyle AMOUNT =
      CellStyle.of(Role.COMPUTED, new Format(Format.Kind.NUMBER, 4));

  private final CellGrid grid;
  private final TabColumns columns;
  private final FigureCells cells;
  private boolean headed;

  HelperCells(CellGrid grid, TabColumns columns, FigureCells cells) {
    this.grid = grid;
    this.columns = columns;
    this.cells = cells;
  }

  /** Gives a term a cell, just below the one given last. */
  CellRange add(String label, Term term, FormulaText formula) {
    if (!headed) {
      WorksheetTab.section(grid, columns, "Workings", "Amount");
      headed = true;
    }
    int row = grid.newRow();
    int column = columns.firstAmount();
    CellContent saved =
        cells
            .valueOf(term)
            .<CellContent>map(CellContent.Amount::new)
            .orElse(formula.isBlank() ? new CellContent.Text("") : new CellContent.NoAnswer());
    grid.put(row, TabColumns.DESCRIPTION, label, CellStyle.of(Role.LABEL));
    grid.put(row, column, new CellContent.Live(formula.orElse("", grid.name()), saved), AMOUNT);
    return CellRange.cell(grid.name(), row, column);
  }
}
