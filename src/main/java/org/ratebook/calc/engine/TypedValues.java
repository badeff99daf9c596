package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Makes figures of what a user has typed: in a data file, in filing.yaml or after --set. */
final class TypedValues {
  private final AxisResolver shapes;
  private final Problems problems;

  TypedValues(AxisResolver shapes, Problems problems) {
    this.shapes = shapes;
    this.problems = problems;
  }

  Figure read(FigureName name, Format format, String text, Origin origin) {
    BigDecimal value = ValueParser.parse(text, format, origin.place());
    if (format.kind() == Format.Kind.PERCENT
        && !text.contains("%")
        && value.abs().compareTo(BigDecimal.ONE) > 0) {
      problems.warning(
          origin.place(),
          name + " is read as " + format.inProse(value),
          "If you mean "
              + text
              + "%, add the percent sign. If not, write "
              + Decimals.plain(value.movePointRight(2))
              + "%.");
    }
    return new Figure(name, format, Optional.of(value), origin);
  }

  Figure fromData(FigureName name, WorksheetCatalog.Slot slot) {
    WorksheetState.Datum datum =
        ChoiceInputs.datum(name, slot.sheet(), shapes.of(slot).axes())
            .or(() -> Optional.ofNullable(slot.sheet().data().get(name)))
            .or(() -> byDefault(slot))
            .orElseThrow(() -> missing(name, slot));
    DataTable.Cell cell = datum.cell();
    if (cell.text().isEmpty()) {
      throw new ProblemException(
          cell.place(),
          name + " is empty",
          "An empty cell is never taken as zero. Enter the value or 0, or list the input as"
              + " unavailable in filing.yaml.");
    }
    String source =
        datum.source().isEmpty() ? slot.definition().asInput().source() : datum.source();
    Figure figure =
        read(name, slot.definition().format(), cell.text(), new Origin.Input(source, cell.place()));
    Form1Inputs.warnIfContradicted(figure, slot.sheet(), problems);
    return figure;
  }

  private static Optional<WorksheetState.Datum> byDefault(WorksheetCatalog.Slot slot) {
    return slot.definition().asInput().byDefault().map(cell -> new WorksheetState.Datum(cell, ""));
  }

  private static ProblemException missing(FigureName name, WorksheetCatalog.Slot slot) {
    WorksheetState sheet = slot.sheet();
    if (!sheet.dataIsSound()) {
      return ProblemException.alreadyReported();
    }
    Optional<Place> others = sheet.firstDatum(name.id());
    if (others.isPresent()) {
      return new ProblemException(
          Place.of(others.get().file()),
          "there is no row for " + name,
          "A missing input is never taken as zero. Add the row, with 0 if there is none.");
    }
    List<DataTable> tables = sheet.plan().inputs().tables();
    return new ProblemException(
        tables.size() == 1 ? tables.get(0).file() : sheet.plan().place(),
        "input "
            + name.line()
            + " (line "
            + slot.number()
            + ", "
            + slot.definition().appearance().label()
            + ") is missing",
        "Add a "
            + (name.keys().isEmpty() ? "row named " : "column headed ")
            + name.id()
            + " to the worksheet's data, or list it under \"feeds\" or \"unavailable\" in"
            + " filing.yaml.");
  }
}
