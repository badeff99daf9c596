package org.ratebook.calc.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.Place;

/**
 * One use of a model in a filing.
 *
 * @param model with the label and the title that this use gives it
 * @param lineOffset added to each of the model's line numbers
 * @param uses for a worksheet that the model's formulas name, the one to read in its place
 * @param form1 the report that fills the inputs that cite it
 * @param rerun how it rests on the rows of a table, if it does
 * @param workbook the company's own, if that calculates it
 */
public record WorksheetPlan(
    String name,
    Model model,
    int lineOffset,
    Map<String, String> uses,
    List<DataTable> data,
    Optional<Form1Source> form1,
    List<InputOverride> provisions,
    Optional<RowPlan> rerun,
    Optional<OwnWorkbook> workbook,
    Place place) {
  public WorksheetPlan {
    uses = Map.copyOf(uses);
    data = List.copyOf(data);
    provisions = List.copyOf(provisions);
  }

  /** A plan that reads no Form 1 and no rows. */
  public WorksheetPlan(
      String name,
      Model model,
      int lineOffset,
      Map<String, String> uses,
      List<DataTable> data,
      List<InputOverride> provisions,
      Place place) {
    this(
        name,
        model,
        lineOffset,
        uses,
        data,
        Optional.empty(),
        provisions,
        Optional.empty(),
        Optional.empty(),
        place);
  }

  /** The same plan, calculated by a workbook that has these axes. */
  public WorksheetPlan calculatedBy(OwnWorkbook own, List<Axis> axes) {
    return new WorksheetPlan(
        name,
        model.withAxes(axes),
        lineOffset,
        uses,
        data,
        form1,
        provisions,
        rerun,
        Optional.of(own),
        place);
  }

  /** The other worksheets whose figures it takes, by its model's formulas or by its feeds. */
  public List<String> worksheetsRead() {
    Stream<String> fed =
        provisions.stream()
            .flatMap(
                each ->
                    each instanceof InputOverride.Feed feed
                        ? feed.formula().expression().names().stream()
                        : Stream.empty())
            .map(Expression.Name::worksheet);
    Stream<String> compared =
        rerun.orElse(null) instanceof RowPlan.Spread spread
            ? Stream.of(spread.current().worksheet(), spread.proposed().worksheet())
            : Stream.empty();
    Stream<String> underRows =
        rerun.orElse(null) instanceof RowPlan.Rows rows
            ? rows.source().worksheetsRead().stream()
            : Stream.empty();
    return Stream.of(
            model.worksheetsNamed().stream().map(named -> uses.getOrDefault(named, named)),
            fed,
            compared,
            underRows)
        .flatMap(names -> names)
        .filter(other -> !other.isEmpty() && !other.equals(name))
        .distinct()
        .toList();
  }
}
