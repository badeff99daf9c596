package org.ratebook.calc.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ratebook.calc.Axis;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.binding.Axes;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.LineAxes;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Makes the finished worksheets of sheets that have been given all their inputs. */
final class WorksheetAssembler {
  private final WorksheetCatalog catalog;
  private final AxisResolver shapes;
  private final FigureCalculator figures;
  private final Problems problems;
  private final Set<String> broken = new HashSet<>();

  WorksheetAssembler(
      WorksheetCatalog catalog, AxisResolver shapes, FigureCalculator figures, Problems problems) {
    this.catalog = catalog;
    this.shapes = shapes;
    this.figures = figures;
    this.problems = problems;
  }

  /** The lines that have been left out so far, because of errors. */
  Set<String> broken() {
    return Set.copyOf(broken);
  }

  Worksheet of(WorksheetState sheet) {
    requireKnownKeys(sheet);
    Model model = sheet.plan().model();
    List<WorksheetEntry> entries = new ArrayList<>();
    for (Model.Item item : model.items()) {
      if (item instanceof LineDefinition line) {
        WorksheetCatalog.Slot slot = new WorksheetCatalog.Slot(sheet, line);
        problems
            .attempt(() -> line(slot))
            .ifPresentOrElse(entries::add, () -> broken.add(slot.name().toString()));
      } else {
        entries.add(sheet.headingOrNote(item));
      }
    }
    List<CheckResult> checks =
        new CheckRunner(catalog, shapes, figures.evaluator(), problems).run(sheet);
    requireDownAxes(sheet, entries);
    return new Worksheet(
        sheet.name(),
        model.label(),
        model.title(),
        entries,
        model.keysDown(),
        checks,
        sheet.plan().workbook().map(own -> own.finish(problems)));
  }

  /** A misspelled axis would otherwise leave its keys running across the page, unremarked. */
  private void requireDownAxes(WorksheetState sheet, List<WorksheetEntry> entries) {
    if (entries.size() < sheet.plan().model().items().size()) {
      return;
    }
    Set<String> axes = new TreeSet<>();
    for (WorksheetEntry entry : entries) {
      if (entry instanceof Line line) {
        axes.addAll(Axes.names(line.axes()));
      }
    }
    for (String axis : new TreeSet<>(sheet.plan().model().keysDown())) {
      if (!axes.contains(axis)) {
        problems.error(
            sheet.plan().place(),
            "the model of "
                + sheet.name()
                + " has \"keys_down: "
                + axis
                + "\", but no line by "
                + axis,
            Spelling.hint(axis, axes));
      }
    }
  }

  private Line line(WorksheetCatalog.Slot slot) {
    // A formula must be sound even where a stated value keeps it from being used.
    if (!slot.sheet().hasRows()) {
      figures.binder(slot);
    }
    LineAxes shape = shapes.of(slot);
    List<List<String>> allKeys = shape.allKeys();
    Map<List<String>, Figure> worked = new LinkedHashMap<>();
    allKeys.forEach(
        keys -> problems.run(() -> worked.put(keys, figures.get(slot.name().withKeys(keys)))));
    if (worked.size() < allKeys.size()) {
      throw ProblemException.alreadyReported();
    }
    String reference = new ReferenceText(catalog, slot.sheet()).of(slot, worked.values());
    return new Line(
        slot.name(),
        slot.number(),
        slot.definition().appearance(),
        reference,
        shape.axes(),
        shape.totalled(),
        worked);
  }

  /** A value given for a key that its line does not have would otherwise be dropped silently. */
  private void requireKnownKeys(WorksheetState sheet) {
    sheet
        .data()
        .forEach(
            (figure, datum) -> {
              if (figure.keys().contains(Axis.TOTAL)) {
                problems.error(
                    datum.cell().place(),
                    figure + " is a total, not an input",
                    "Remove it. The worksheet works out totals.");
              } else if (sheet.dataIsSound()) {
                requireFigure(figure, datum.cell().place());
              }
            });
    for (InputOverride provision : sheet.provisions().all()) {
      if (sheet.line(provision.figure().id()).isPresent()
          && (provision instanceof InputOverride.Stated || !provision.figure().keys().isEmpty())) {
        requireFigure(provision.figure(), provision.place());
      }
    }
  }

  void requireFigure(FigureName figure, Place asked) {
    problems.run(() -> shapes.of(catalog.resolve(figure, asked)).require(figure, asked));
  }
}
