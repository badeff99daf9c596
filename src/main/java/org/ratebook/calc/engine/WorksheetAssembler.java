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
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Builds each finished worksheet, once all its inputs have been supplied. */
final class WorksheetAssembler {
  private final WorksheetCatalog catalog;
  private final AxisResolver resolver;
  private final FigureCalculator figures;
  private final Problems problems;
  private final Set<String> broken = new HashSet<>();

  WorksheetAssembler(
      WorksheetCatalog catalog,
      AxisResolver resolver,
      FigureCalculator figures,
      Problems problems) {
    this.catalog = catalog;
    this.resolver = resolver;
    this.figures = figures;
    this.problems = problems;
  }

  /** The lines that have been left out so far, because of errors. */
  Set<String> broken() {
    return Set.copyOf(broken);
  }

  Worksheet of(WorksheetState worksheet) {
    requireKnownKeys(worksheet);
    Model model = worksheet.plan().model();
    List<WorksheetEntry> entries = new ArrayList<>();
    for (Model.Item item : model.items()) {
      if (item instanceof LineDefinition definition) {
        WorksheetLine line = new WorksheetLine(worksheet, definition);
        problems
            .attempt(() -> line(line))
            .ifPresentOrElse(entries::add, () -> broken.add(line.name().toString()));
      } else {
        entries.add(worksheet.headingOrNote(item));
      }
    }
    List<CheckResult> checks = new CheckRunner(catalog, resolver, figures, problems).run(worksheet);
    requireDownAxes(worksheet, entries);
    return new Worksheet(
        worksheet.name(),
        model.label(),
        model.title(),
        entries,
        model.keysDown(),
        checks,
        worksheet.plan().workbook().map(own -> own.finish(problems)));
  }

  /** A misspelled axis would otherwise leave its keys running across the page, unremarked. */
  private void requireDownAxes(WorksheetState worksheet, List<WorksheetEntry> entries) {
    if (entries.size() < worksheet.plan().model().items().size()) {
      return;
    }
    Set<String> axes = new TreeSet<>();
    for (WorksheetEntry entry : entries) {
      if (entry instanceof Line line) {
        axes.addAll(Axes.names(line.axes()));
      }
    }
    for (String axis : new TreeSet<>(worksheet.plan().model().keysDown())) {
      problems.requireKnown(
          axis,
          axes,
          worksheet.plan().place(),
          "the model of %s has \"keys_down: %s\", but no line by %s"
              .formatted(worksheet.name(), axis, axis));
    }
  }

  private Line line(WorksheetLine line) {
    // A formula must be sound even where a stated value keeps it from being used.
    if (!line.worksheet().hasRows()) {
      figures.binder(line);
    }
    LineAxes lineAxes = resolver.of(line);
    List<List<String>> allKeys = lineAxes.allKeys();
    Map<List<String>, Figure> worked = new LinkedHashMap<>();
    for (List<String> keys : allKeys) {
      problems
          .attempt(() -> figures.get(line.name(), keys))
          .ifPresent(figure -> worked.put(figure.name().keys(), figure));
    }
    if (worked.size() < allKeys.size()) {
      throw ProblemException.alreadyReported();
    }
    String reference = new ReferenceText(catalog, line.worksheet()).of(line, worked.values());
    return new Line(
        line.name(),
        line.number(),
        line.definition().appearance(),
        reference,
        lineAxes.axes(),
        lineAxes.totalled(),
        worked);
  }

  /** A value given for a key that its line does not have would otherwise be dropped silently. */
  private void requireKnownKeys(WorksheetState worksheet) {
    for (Map.Entry<FigureName, WorksheetState.Datum> given : worksheet.data().entrySet()) {
      FigureName figure = given.getKey();
      Place place = given.getValue().cell().place();
      if (figure.keys().contains(Axis.TOTAL)) {
        problems.error(
            place,
            figure + " is a total, not an input",
            "Remove it. The worksheet works out totals.");
      } else if (worksheet.dataIsSound()) {
        requireFigure(figure, place);
      }
    }
    for (InputOverride override : worksheet.overrides().all()) {
      if (worksheet.line(override.figure().id()).isPresent()
          && (override instanceof InputOverride.Stated || !override.figure().keys().isEmpty())) {
        requireFigure(override.figure(), override.place());
      }
    }
  }

  void requireFigure(FigureName figure, Place asked) {
    problems.run(() -> resolver.of(catalog.resolve(figure, asked)).require(figure, asked));
  }
}
