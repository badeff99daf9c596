package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Makes figures of what a user has typed: in a data file, in filing.yaml or after --set. */
record TypedValues(AxisResolver resolver, Problems problems) {
  private static final String NO_CHOICE = "none";

  Figure read(FigureName name, Format format, String text, Origin origin) {
    BigDecimal value = ValueParser.parse(text, format, origin.place());
    if (format.kind() == Format.Kind.PERCENT
        && !text.contains("%")
        && value.abs().compareTo(BigDecimal.ONE) > 0) {
      problems.warning(
          origin.place(),
          name + " is read as " + format.inProse(value),
          "If you mean %s%%, add the percent sign. If not, write %s%%."
              .formatted(text, Decimals.plain(value.movePointRight(2))));
    }
    return new Figure(name, format, Optional.of(value), origin);
  }

  Figure fromData(FigureName name, WorksheetLine line) {
    List<Axis> axes = resolver.of(line).axes();
    WorksheetState.Datum datum =
        line.worksheet()
            .choice(name)
            .map(choice -> flag(name, choice, line.worksheet(), axes.get(1)))
            .or(() -> Optional.ofNullable(line.worksheet().data().get(name)))
            .or(() -> byDefault(line))
            .orElseThrow(() -> missing(name, line));
    DataTable.Cell cell = datum.cell();
    if (cell.text().isEmpty()) {
      throw new ProblemException(
          cell.place(),
          name + " is empty",
          "An empty cell is never taken as zero. Enter the value or 0, or list the input as"
              + " unavailable in filing.yaml.");
    }
    String source =
        datum.source().isEmpty() ? line.definition().asInput().source() : datum.source();
    Figure figure =
        read(name, line.definition().format(), cell.text(), new Origin.Input(source, cell.place()));
    Form1Inputs.warnIfContradicted(figure, line.worksheet(), problems);
    return figure;
  }

  private static Optional<WorksheetState.Datum> byDefault(WorksheetLine line) {
    return line.definition().asInput().byDefault().map(cell -> new WorksheetState.Datum(cell, ""));
  }

  private static ProblemException missing(FigureName name, WorksheetLine line) {
    WorksheetState worksheet = line.worksheet();
    if (!worksheet.dataIsSound()) {
      return ProblemException.alreadyReported();
    }
    Optional<Place> others = worksheet.firstDatum(name.id());
    if (others.isPresent()) {
      return new ProblemException(
          Place.of(others.get().file()),
          "there is no row for " + name,
          "A missing input is never taken as zero. Add the row, with 0 if there is none.");
    }
    List<DataTable> tables = worksheet.plan().inputs().tables();
    return new ProblemException(
        tables.size() == 1 ? tables.get(0).file() : worksheet.plan().place(),
        "input %s (line %s, %s) is missing"
            .formatted(name.line(), line.number(), line.definition().appearance().label()),
        "Add a "
            + (name.keys().isEmpty() ? "row named " : "column headed ")
            + name.id()
            + " to the worksheet's data, or list it under \"feeds\" or \"unavailable\" in"
            + " filing.yaml.");
  }

  /** A cell that names a key is a 1 for that key, and a 0 for each of the others. */
  private static WorksheetState.Datum flag(
      FigureName figure, WorksheetState.Datum choice, WorksheetState worksheet, Axis axis) {
    DataTable.Cell cell = choice.cell();
    WorksheetState.Datum share = worksheet.data().get(figure);
    if (share != null) {
      throw WorksheetState.givenTwice(figure, share.cell().place(), cell.place());
    }
    if (!axis.keys().contains(cell.text()) && !cell.text().equalsIgnoreCase(NO_CHOICE)) {
      throw new ProblemException(
          cell.place(),
          cell.text().isEmpty()
              ? "this row names no " + axis.name() + " under " + figure.id()
              : "there is no " + axis.name() + " \"" + cell.text() + "\"",
          Spelling.hint(
              cell.text(), Stream.concat(axis.keys().stream(), Stream.of(NO_CHOICE)).toList()));
    }
    String flag = cell.text().equals(figure.keys().get(1)) ? "1" : "0";
    return new WorksheetState.Datum(new DataTable.Cell(flag, cell.place()), choice.source());
  }
}
