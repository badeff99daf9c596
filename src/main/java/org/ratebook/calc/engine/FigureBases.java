package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Basis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InterestMonths;
import org.ratebook.calc.model.LineDefinition;

/** Finds the basis of a figure that has no formula: a stated value, or a derived input. */
final class FigureBases {

  private FigureBases() {}

  /** A stated value rests on the lines that would otherwise have given it. */
  static Basis ofStated(FigureName name, WorksheetLine line, WorksheetCatalog catalog) {
    List<FigureName> lines = new ArrayList<>();
    Optional<Formula> formula = line.formula();
    if (name.keys().contains(Axis.TOTAL)) {
      lines.add(line.name());
      formula = line.definition().total().flatMap(LineDefinition.Total::formula);
    } else if (line.definition().value() instanceof LineDefinition.InWorkbook) {
      lines.addAll(line.worksheet().plan().workbook().orElseThrow().under(name));
    }
    formula.stream()
        .flatMap(its -> its.expression().names().stream())
        .forEach(read -> lines.add(catalog.resolve(read, line.worksheet()).name()));
    return Basis.of(lines);
  }

  /** An input with its basis, if it was worked out for the worksheet rather than typed. */
  static Figure ofInput(Figure figure, WorksheetLine line) {
    if (!(figure.origin() instanceof Origin.Input input)) {
      return figure;
    }
    return ofInterest(line)
        .or(() -> ofStudy(line))
        .map(basis -> new Origin.Input(input.source(), input.place(), input.extract(), basis))
        .map(figure::withOrigin)
        .orElse(figure);
  }

  private static Optional<Basis> ofInterest(WorksheetLine line) {
    Optional<InterestMonths> months = line.worksheet().plan().model().interestMonths();
    if (months.isEmpty() || !InterestMonths.FILLED.contains(line.definition().id())) {
      return Optional.empty();
    }
    List<String> ids = new ArrayList<>(List.of(months.get().from(), months.get().through()));
    months.get().holdAfter().ifPresent(ids::add);
    String worksheet = line.worksheet().name();
    return Optional.of(Basis.of(ids.stream().map(id -> FigureName.of(worksheet, id)).toList()));
  }

  private static Optional<Basis> ofStudy(WorksheetLine line) {
    for (DataTable table : line.worksheet().plan().inputs().tables()) {
      if (table.study().isPresent() && table.columnNames().contains(line.definition().id())) {
        return Optional.of(Basis.stating(new Basis.Data(table.study().get(), "")));
      }
    }
    return Optional.empty();
  }
}
