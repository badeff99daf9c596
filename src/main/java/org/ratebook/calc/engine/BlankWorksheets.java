package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.binding.Axes;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * Worksheets as a tariff prints them: what their models say, with no figures. Data and feeds are
 * one filing's affair, so neither has any say in them.
 */
public final class BlankWorksheets {
  private final WorksheetCatalog catalog;
  private final Set<String> unreadable;

  /** The unreadable worksheets are those whose files had errors already reported. */
  public BlankWorksheets(List<WorksheetPlan> plans, Set<String> unreadable) {
    this.catalog =
        new WorksheetCatalog(plans.stream().map(WorksheetState::new).toList(), unreadable);
    this.unreadable = unreadable;
  }

  /** The named worksheet, or a problem that suggests the nearest. */
  public Worksheet require(String name, Place asked) {
    // A built-in worksheet may share the name of an unreadable one, and must not stand in for it.
    if (unreadable.contains(name)) {
      throw ProblemException.alreadyReported();
    }
    return blank(catalog.require(name, asked));
  }

  private Worksheet blank(WorksheetState worksheet) {
    Model model = worksheet.plan().model();
    List<WorksheetEntry> entries =
        model.items().stream().map(item -> entry(item, worksheet)).toList();
    return new Worksheet(
        worksheet.name(), model.label(), model.title(), entries, Set.of(), List.of());
  }

  private WorksheetEntry entry(Model.Item item, WorksheetState worksheet) {
    if (!(item instanceof LineDefinition definition)) {
      return worksheet.headingOrNote(item);
    }
    WorksheetLine line = new WorksheetLine(worksheet, definition);
    Line.Appearance look = definition.appearance();
    // A model of one row prints as one bill, which has nothing to total.
    boolean summed =
        !worksheet.hasRows()
            && definition.total().filter(total -> total.formula().isEmpty()).isPresent();
    String reference = new ReferenceText(catalog, worksheet).of(line, List.of());
    return new Line(
        line.name(),
        line.number(),
        look.labelled(look.label() + axes(definition, worksheet)),
        reference + byDefault(definition) + (summed ? "; total: sum" : ""),
        List.of(),
        Set.of(),
        Map.of());
  }

  /** A setting's default moves money, so the tariff states it and a change to it is marked. */
  private static String byDefault(LineDefinition definition) {
    return definition.value() instanceof LineDefinition.Input input
        ? input.byDefault().map(cell -> "; " + cell.text() + " by default").orElse("")
        : "";
  }

  /** Such as ", by customer and period (Peak, Off-peak)". Only the model's own keys are named. */
  private static String axes(LineDefinition definition, WorksheetState worksheet) {
    List<String> axes = new ArrayList<>();
    for (String name : definition.by()) {
      String keys =
          worksheet.axis(name).map(axis -> " (" + String.join(", ", axis.keys()) + ")").orElse("");
      axes.add(name.replace('_', ' ') + keys);
    }
    return axes.isEmpty() ? "" : ", " + Axes.describe(axes);
  }
}
