package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.Optional;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.calc.model.Form1Source;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Fills the inputs that cite Form 1, from the report in their worksheet's data. */
final class Form1Inputs {
  private Form1Inputs() {}

  /** Empty if a table gives the value itself, or if the line cites nothing that can be read. */
  static Optional<Figure> fill(FigureName name, WorksheetLine line) {
    WorksheetState.Datum datum = line.worksheet().data().get(name);
    return (datum == null ? citedByLine(name, line) : citedInTable(datum.cell(), line.worksheet()))
        .map(
            reading ->
                new Figure(
                    name,
                    line.definition().format(),
                    Optional.of(reading.value()),
                    reading.origin()));
  }

  private static Optional<Form1Source.Reading> citedByLine(FigureName name, WorksheetLine line) {
    // One cell cannot stand for every month, and a table with an error may have had the value.
    if (!name.keys().isEmpty() || !line.worksheet().dataIsSound()) {
      return Optional.empty();
    }
    LineDefinition definition = line.definition();
    return line.worksheet()
        .plan()
        .inputs()
        .form1()
        .flatMap(
            report ->
                Form1Citation.parse(definition.asInput().source())
                    .map(citation -> report.read(citation, definition.place())));
  }

  private static Optional<Form1Source.Reading> citedInTable(
      DataTable.Cell cell, WorksheetState worksheet) {
    if (!Form1Citation.isAttempted(cell.text())) {
      return Optional.empty();
    }
    Form1Citation citation =
        Form1Citation.parse(cell.text())
            .orElseThrow(
                () ->
                    new ProblemException(
                        cell.place(),
                        "\"" + cell.text() + "\" is neither a number nor a citation of Form 1",
                        "Cite page, line and column, like Form 1 207.75.g or"
                            + " Form 1 112.18.c - 112.19.c."));
    Form1Source report =
        worksheet
            .plan()
            .inputs()
            .form1()
            .orElseThrow(
                () ->
                    new ProblemException(
                        cell.place(),
                        "this cites Form 1, but worksheet " + worksheet.name() + " reads no Form 1",
                        "List the XBRL file in the worksheet's \"data\" in filing.yaml."));
    return Optional.of(report.read(citation, cell.place()));
  }

  /** A typed number prevails, but must not pass under a citation that says something else. */
  static void warnIfContradicted(Figure typed, WorksheetState worksheet, Problems problems) {
    Optional<Form1Source> report = worksheet.plan().inputs().form1();
    if (report.isEmpty()
        || !typed.name().keys().isEmpty()
        || !(typed.origin() instanceof Origin.Input input)) {
      return;
    }
    BigDecimal value = typed.value().orElseThrow();
    // A cell that the report cannot give is the usual reason to type a number, and no problem.
    Form1Citation.parse(input.source())
        .flatMap(cited -> new Problems().attempt(() -> report.get().read(cited, input.place())))
        .filter(reading -> reading.value().compareTo(value) != 0)
        .ifPresent(
            reading ->
                problems.warning(
                    input.place(),
                    "%s is %s here, but %s is %s"
                        .formatted(
                            typed.name(),
                            Decimals.plain(value),
                            input.source(),
                            Decimals.plain(reading.value())),
                    "Remove the row to take the figure from Form 1, or say in its \"source\" column"
                        + " why it differs."));
  }
}
