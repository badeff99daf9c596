package org.ratebook.calc.binding;

import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.eval.Workdays;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** One worksheet on its way to being calculated: its plan, and what has been supplied to it. */
final class WorksheetState {
  /** A value in a data file, with the citation beside it if there is one. */
  record Datum(DataTable.Cell cell, String source) {}

  /** A figure that the rows of a table give. A formula's value is not yet known. */
  record FromRows(Optional<BigDecimal> value, Origin origin) {}

  /** A check on one listed row. */
  record RowGuard(RowRule.Guard guard, Place place) {}

  private final WorksheetPlan plan;
  private final Map<String, LineDefinition> lines = new LinkedHashMap<>();
  private final Map<String, Axis> axes = new LinkedHashMap<>();
  private final Map<FigureName, Datum> data = new LinkedHashMap<>();
  private final Map<FigureName, Datum> choices = new HashMap<>();
  private final InputOverrides provisions = new InputOverrides();
  private final Map<String, Place> linesInData = new HashMap<>();
  private final Map<String, Axis> unlistedAxes = new HashMap<>();
  private final Set<String> abandonedAxes = new HashSet<>();
  private final Set<String> widenedLines = new HashSet<>();
  private final Map<FigureName, FromRows> fromRows = new HashMap<>();
  private final List<RowGuard> guards = new ArrayList<>();
  private boolean dataIsSound = true;
  private boolean awaitsRows;

  WorksheetState(WorksheetPlan plan) {
    this.plan = plan;
    this.awaitsRows = plan.rerun().isPresent();
    plan.model().lines().forEach(line -> lines.put(line.id(), line));
    plan.model().axes().forEach(axis -> axes.put(axis.name(), axis));
  }

  WorksheetPlan plan() {
    return plan;
  }

  String name() {
    return plan.name();
  }

  Collection<LineDefinition> lines() {
    return lines.values();
  }

  Optional<LineDefinition> line(String id) {
    return Optional.ofNullable(lines.get(id));
  }

  LineDefinition require(String id, Place asked) {
    return line(id)
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "worksheet " + name() + " has no line \"" + id + "\"",
                    Spelling.hint(id, lines.keySet())));
  }

  /** An item of its model that is not a line, as it prints. */
  WorksheetEntry headingOrNote(Model.Item item) {
    if (item instanceof Model.Heading heading) {
      return new WorksheetEntry.Heading(
          LineNumbers.plus(heading.number(), plan.lineOffset()), heading.text());
    }
    Model.Note note = (Model.Note) item;
    return new WorksheetEntry.Note(LineNumbers.plus(note.number(), plan.lineOffset()), note.text());
  }

  /** An axis whose keys this worksheet's own model or data gives. */
  Optional<Axis> axis(String name) {
    if (abandonedAxes.contains(name)) {
      throw ProblemException.alreadyReported();
    }
    return Optional.ofNullable(axes.get(name));
  }

  /** Notes a reported error in finding an axis's keys, so that the lines by it fail quietly. */
  void abandonAxis(String name) {
    abandonedAxes.add(name);
  }

  void add(Axis axis) {
    Axis known = axes.putIfAbsent(axis.name(), axis);
    if (known != null) {
      Axes.requireSameKeys(known, axis);
    }
  }

  /** Takes an axis that has more keys than the data or the feeds of some lines give. */
  void widen(Axis axis, Collection<String> lineIds) {
    axes.put(axis.name(), axis);
    widenedLines.addAll(lineIds);
  }

  boolean isWidened(String lineId) {
    return widenedLines.contains(lineId);
  }

  /** Takes an axis of a table of pairs with no rows, which shows only that one of two is empty. */
  void addUnlisted(Axis axis) {
    unlistedAxes.putIfAbsent(axis.name(), axis);
  }

  Optional<Axis> unlistedAxis(String name) {
    return Optional.ofNullable(unlistedAxes.get(name));
  }

  Map<FigureName, Datum> data() {
    return Collections.unmodifiableMap(data);
  }

  void supply(FigureName figure, Datum datum) {
    Datum earlier = data.putIfAbsent(figure, datum);
    if (earlier != null) {
      throw givenTwice(figure, datum.cell().place(), earlier.cell().place());
    }
    linesInData.putIfAbsent(figure.id(), datum.cell().place());
  }

  /** Takes a cell that names a key of a line's second axis, for one key of its first. */
  void choose(FigureName row, Datum datum) {
    Datum earlier = choices.putIfAbsent(row, datum);
    if (earlier != null) {
      throw givenTwice(row, datum.cell().place(), earlier.cell().place());
    }
  }

  /** The cell that makes the choice on which a figure rests, if there is one. */
  Optional<Datum> choice(FigureName figure) {
    return Optional.ofNullable(
        choices.get(figure.withKeys(figure.keys().stream().limit(1).toList())));
  }

  void supplyFromRows(FigureName figure, Origin origin) {
    fromRows.put(figure, new FromRows(Optional.empty(), origin));
  }

  void supplyFromRows(FigureName figure, BigDecimal value, Origin origin) {
    fromRows.put(figure, new FromRows(Optional.of(value), origin));
  }

  Optional<FromRows> fromRows(FigureName figure) {
    return Optional.ofNullable(fromRows.get(figure));
  }

  void guard(RowGuard guard) {
    guards.add(guard);
  }

  List<RowGuard> guards() {
    return dataIsSound ? Collections.unmodifiableList(guards) : List.of();
  }

  /** Whether its formulas are those of a row, which have been spelled out and checked as such. */
  boolean hasRows() {
    return plan.rerun().orElse(null) instanceof RowPlan.Rows;
  }

  Predicate<LocalDate> workdays() {
    return plan.rerun().orElse(null) instanceof RowPlan.Rows rows
        ? rows.workdays()
        : Workdays::isFederalWorkday;
  }

  boolean awaitsRows() {
    return awaitsRows;
  }

  void finishRows() {
    awaitsRows = false;
  }

  /** Notes a reported error in its rows, so that its lines fail quietly. */
  void abandonRows() {
    plan.rerun().orElseThrow().axes().forEach(this::abandonAxis);
    distrustData();
    finishRows();
  }

  /** Where the data first gives a value for a line, if it gives any. */
  Optional<Place> firstDatum(String id) {
    return Optional.ofNullable(linesInData.get(id));
  }

  /** Notes a reported error in a data file, which makes any input missing from it no news. */
  void distrustData() {
    dataIsSound = false;
  }

  boolean dataIsSound() {
    return dataIsSound;
  }

  /** Takes a feed, a stated value or an unavailable input. The data must be supplied first. */
  void provide(InputOverride provision) {
    FigureName figure = provision.figure();
    provisions.add(provision, require(figure.id(), provision.place()));
    data.forEach(
        (name, datum) -> {
          if ((name.equals(figure) || name.line().equals(figure))
              && !datum.cell().text().isEmpty()) {
            throw givenTwice(name, provision.place(), datum.cell().place());
          }
        });
  }

  InputOverrides provisions() {
    return provisions;
  }

  static ProblemException givenTwice(FigureName figure, Place here, Place there) {
    return new ProblemException(
        here,
        figure + " is given twice: here and at " + there,
        "Every figure is defined once. Remove one of the two.");
  }
}
