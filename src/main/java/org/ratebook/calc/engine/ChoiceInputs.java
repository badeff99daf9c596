package org.ratebook.calc.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Reads a cell that names a key as a 1 for that key and a 0 for each of the others. */
final class ChoiceInputs {
  private static final String NONE = "none";

  private ChoiceInputs() {}

  /** The figure's 1 or 0, if its line is given by choices. */
  static Optional<WorksheetState.Datum> datum(
      FigureName figure, WorksheetState sheet, List<Axis> axes) {
    return sheet.choice(figure).map(choice -> flag(figure, choice, sheet, axes.get(1)));
  }

  private static WorksheetState.Datum flag(
      FigureName figure, WorksheetState.Datum choice, WorksheetState sheet, Axis axis) {
    DataTable.Cell cell = choice.cell();
    WorksheetState.Datum share = sheet.data().get(figure);
    if (share != null) {
      throw WorksheetState.givenTwice(figure, share.cell().place(), cell.place());
    }
    if (!axis.keys().contains(cell.text()) && !cell.text().equalsIgnoreCase(NONE)) {
      throw new ProblemException(
          cell.place(),
          cell.text().isEmpty()
              ? "this row names no " + axis.name() + " under " + figure.id()
              : "there is no " + axis.name() + " \"" + cell.text() + "\"",
          Spelling.hint(
              cell.text(), Stream.concat(axis.keys().stream(), Stream.of(NONE)).toList()));
    }
    String flag = cell.text().equals(figure.keys().get(1)) ? "1" : "0";
    return new WorksheetState.Datum(new DataTable.Cell(flag, cell.place()), choice.source());
  }
}
