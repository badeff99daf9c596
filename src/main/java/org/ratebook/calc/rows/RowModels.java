package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.WorksheetPlan;

/** Reshapes the model of a row into that of a single row, of a list of rows or of their sums. */
public final class RowModels {
  private RowModels() {}

  /** The plan as the rest of the filing sees it, with its lines by the axes that its rows give. */
  public static WorksheetPlan ofAllRows(WorksheetPlan plan) {
    if (plan.rows().isEmpty()) {
      return plan;
    }
    RowPlan.Rows rows = plan.rows().get();
    Set<String> down = Set.of(rows.axes().get(0));
    if (rows.isListed()) {
      List<Model.Item> items =
          plan.model().items().stream()
              .map(
                  item ->
                      item instanceof LineDefinition line
                          ? reshaped(line, rows.axes(), line.value(), line.total())
                          : item)
              .toList();
      return plan.with(model(plan, down, items), plan.inputs());
    }
    LineDefinition.Value summed =
        new LineDefinition.Input("Sum over the rows of " + rows.source().file().file());
    List<Model.Item> items = new ArrayList<>();
    for (LineDefinition line : plan.model().lines()) {
      if (line.total().isPresent()) {
        items.add(reshaped(line, rows.axes(), summed, line.total()));
      }
    }
    items.add(count(plan, rows));
    return plan.with(model(plan, down, items), WorksheetPlan.Inputs.of());
  }

  private static LineDefinition count(WorksheetPlan plan, RowPlan.Rows rows) {
    List<LineDefinition> lines = plan.model().lines();
    return new LineDefinition(
        RowPlan.Rows.COUNT,
        LineNumbers.after(lines.isEmpty() ? "" : lines.get(lines.size() - 1).number()),
        new Line.Appearance("Rows", new Format(Format.Kind.NUMBER, 0), false, 0),
        rows.axes(),
        new LineDefinition.Input("Count of the rows of " + rows.source().file().file()),
        Optional.of(new LineDefinition.Total(Optional.empty(), Optional.empty(), plan.place())),
        plan.place());
  }

  /** The plan as its own formulas see it, with one figure on each line. */
  static WorksheetPlan ofOneRow(WorksheetPlan plan) {
    LineDefinition.Value given = new LineDefinition.Input("");
    List<Model.Item> items =
        plan.model().lines().stream()
            .<Model.Item>map(line -> reshaped(line, List.of(), given, Optional.empty()))
            .toList();
    return plan.with(model(plan, Set.of(), items), WorksheetPlan.Inputs.of());
  }

  private static LineDefinition reshaped(
      LineDefinition line,
      List<String> by,
      LineDefinition.Value value,
      Optional<LineDefinition.Total> total) {
    return new LineDefinition(
        line.id(), line.number(), line.appearance(), by, value, total, line.place());
  }

  private static Model model(WorksheetPlan plan, Set<String> down, List<Model.Item> items) {
    return new Model(plan.model().label(), plan.model().title(), List.of(), down, items, List.of());
  }
}
