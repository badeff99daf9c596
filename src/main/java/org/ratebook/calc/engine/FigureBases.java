package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Basis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InterestMonths;
import org.ratebook.calc.model.LineDefinition;

/** Says what a figure rests on where it has no formula of its own to say so. */
final class FigureBases {
  private static final Set<String> FILLED_BY_MONTH =
      Set.of(
          InterestMonths.START,
          InterestMonths.DAYS,
          InterestMonths.OPENS_QUARTER,
          InterestMonths.RATE);

  private FigureBases() {}

  /** A stated value rests on the lines that would otherwise have given it. */
  static Basis ofStated(FigureName name, WorksheetCatalog.Slot slot, WorksheetCatalog catalog) {
    List<FigureName> lines = new ArrayList<>();
    Optional<Formula> formula = slot.formula();
    if (name.keys().contains(Axis.TOTAL)) {
      lines.add(slot.name());
      formula = slot.definition().total().flatMap(LineDefinition.Total::formula);
    } else if (slot.definition().value() instanceof LineDefinition.InWorkbook) {
      lines.addAll(slot.sheet().plan().workbook().orElseThrow().under(name));
    }
    formula.stream()
        .flatMap(its -> its.expression().names().stream())
        .forEach(read -> lines.add(catalog.resolve(read, slot.sheet()).name()));
    return Basis.of(lines);
  }

  /** An input with its basis, if it was worked out for the worksheet rather than typed. */
  static Figure ofInput(Figure figure, WorksheetCatalog.Slot slot) {
    if (!(figure.origin() instanceof Origin.Input input)) {
      return figure;
    }
    return ofInterest(slot)
        .or(() -> ofStudy(slot))
        .map(basis -> new Origin.Input(input.source(), input.place(), input.extract(), basis))
        .map(origin -> new Figure(figure.name(), figure.format(), figure.value(), origin))
        .orElse(figure);
  }

  private static Optional<Basis> ofInterest(WorksheetCatalog.Slot slot) {
    return slot.sheet()
        .plan()
        .model()
        .interestMonths()
        .filter(months -> FILLED_BY_MONTH.contains(slot.definition().id()))
        .map(
            months ->
                Stream.concat(
                        Stream.of(months.from(), months.through()), months.holdAfter().stream())
                    .map(id -> FigureName.of(slot.sheet().name(), id))
                    .toList())
        .map(Basis::of);
  }

  private static Optional<Basis> ofStudy(WorksheetCatalog.Slot slot) {
    for (DataTable table : slot.sheet().plan().inputs().tables()) {
      if (table.study().isPresent() && table.columnNames().contains(slot.definition().id())) {
        return Optional.of(Basis.stating(new Basis.Data(table.study().get(), "")));
      }
    }
    return Optional.empty();
  }
}
