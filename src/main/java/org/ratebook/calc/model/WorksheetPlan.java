package org.ratebook.calc.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.Place;

/**
 * Everything that is needed to calculate one worksheet: a model, and its inputs in one filing.
 *
 * @param model with the label and the title that this use gives it
 * @param lineOffset added to each of the model's line numbers
 * @param uses for a worksheet that the model's formulas name, the one to read in its place
 * @param rowPlan how it rests on the rows of a table, if it does
 * @param workbook the company's own, if that calculates it
 */
public record WorksheetPlan(
    String name,
    Model model,
    int lineOffset,
    Map<String, String> uses,
    Inputs inputs,
    Optional<RowPlan> rowPlan,
    Optional<OwnWorkbook> workbook,
    Place place) {

  public WorksheetPlan {
    uses = Map.copyOf(uses);
  }

  /**
   * What the filing gives a worksheet.
   *
   * @param form1 the report that fills the inputs that cite it
   * @param interestRates for a model that has interest months
   */
  public record Inputs(
      List<DataTable> tables,
      List<InputOverride> overrides,
      Optional<Form1Source> form1,
      Optional<InterestRates> interestRates) {
    public static Inputs of(DataTable... tables) {
      return new Inputs(List.of(tables), List.of(), Optional.empty(), Optional.empty());
    }
  }

  /** A plan with no inputs, rows or workbook. */
  public static WorksheetPlan of(
      String name, Model model, int lineOffset, Map<String, String> uses, Place place) {
    return new WorksheetPlan(
        name, model, lineOffset, uses, Inputs.of(), Optional.empty(), Optional.empty(), place);
  }

  public WorksheetPlan with(Model other, Inputs others) {
    return new WorksheetPlan(name, other, lineOffset, uses, others, rowPlan, workbook, place);
  }

  public WorksheetPlan withRows(RowPlan rows) {
    return new WorksheetPlan(
        name, model, lineOffset, uses, inputs, Optional.of(rows), workbook, place);
  }

  /** The same plan, calculated by a workbook that has these axes. */
  public WorksheetPlan calculatedBy(OwnWorkbook own, List<Axis> axes) {
    return new WorksheetPlan(
        name, model.withAxes(axes), lineOffset, uses, inputs, rowPlan, Optional.of(own), place);
  }

  /** The rows for each of which its model is worked out, if it has any. */
  public Optional<RowPlan.Rows> rows() {
    return rowPlan.filter(RowPlan.Rows.class::isInstance).map(RowPlan.Rows.class::cast);
  }

  /** The other worksheets whose figures it takes, by its model's formulas or by its feeds. */
  public List<String> worksheetsRead() {
    Stream<String> fed =
        inputs.overrides().stream()
            .flatMap(
                each ->
                    each instanceof InputOverride.Feed feed
                        ? feed.formula().expression().names().stream()
                        : Stream.empty())
            .map(Expression.Name::worksheet);

    return Stream.of(
            model.worksheetsNamed().stream().map(named -> uses.getOrDefault(named, named)),
            fed,
            rowPlan.stream().flatMap(rows -> rows.worksheetsRead().stream()))
        .flatMap(names -> names)
        .filter(other -> !other.isEmpty() && !other.equals(name))
        .distinct()
        .toList();
  }
}
