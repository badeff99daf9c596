package org.ratebook.calc.binding;

import java.math.BigDecimal;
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
import org.ratebook.calc.Axis;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.CompactMap;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Origin;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** A worksheet during calculation: its plan, and the inputs supplied to it so far. */
public final class WorksheetState {
  /** A value in a data file, with the citation beside it if there is one. */
  public record Datum(DataTable.Cell cell, String source) {}

  /** A figure that the rows of a table give. A formula's value is not yet known. */
  public record FromRows(Optional<BigDecimal> value, Origin origin) {}

  /** A check on one listed row. */
  public record RowCheck(BoundCheck check, Place place) {}

  private final WorksheetPlan plan;
  private final Map<String, LineDefinition> lines = new LinkedHashMap<>();
  private final Map<String, Axis> axes = new LinkedHashMap<>();
  private final Map<FigureName, Datum> data = new CompactMap<>();
  private final Map<FigureName, Datum> choices = new HashMap<>();
  private final InputOverrides overrides = new InputOverrides();
  private final Map<String, Place> linesInData = new HashMap<>();
  private final Map<String, Axis> unlistedAxes = new HashMap<>();
  private final Set<String> abandonedAxes = new HashSet<>();
  private final Set<String> widenedLines = new HashSet<>();
  private final Map<FigureName, FromRows> fromRows = new HashMap<>();
  private final List<RowCheck> checks = new ArrayList<>();
  private boolean dataIsSound = true;
  private boolean awaitsRows;

  public WorksheetState(WorksheetPlan plan) {
    this.plan = plan;
    this.awaitsRows = plan.rowPlan().isPresent();
    plan.model().lines().forEach(line -> lines.put(line.id(), line));
    plan.model().axes().forEach(axis -> axes.put(axis.name(), axis));
  }

  public WorksheetPlan plan() {
    return plan;
  }

  public String name() {
    return plan.name();
  }

  public Collection<LineDefinition> lines() {
    return lines.values();
  }

  public Optional<LineDefinition> line(String id) {
    return Optional.ofNullable(lines.get(id));
  }

  public LineDefinition require(String id, Place asked) {
    return line(id)
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "worksheet " + name() + " has no line \"" + id + "\"",
                    Spelling.hint(id, lines.keySet())));
  }

  /** An item of its model that is not a line, as it prints. */
  public WorksheetEntry headingOrNote(Model.Item item) {
    if (item instanceof Model.Heading heading) {
      return new WorksheetEntry.Heading(
          LineNumbers.plus(heading.number(), plan.lineOffset()), heading.text());
    }
    Model.Note note = (Model.Note) item;
    return new WorksheetEntry.Note(LineNumbers.plus(note.number(), plan.lineOffset()), note.text());
  }

  /** An axis whose keys this worksheet's own model or data gives. */
  public Optional<Axis> axis(String name) {
    if (abandonedAxes.contains(name)) {
      throw ProblemException.alreadyReported();
    }
    return Optional.ofNullable(axes.get(name));
  }

  /** Notes a reported error in finding an axis's keys, so that the lines by it fail quietly. */
  public void abandonAxis(String name) {
    abandonedAxes.add(name);
  }

  public void add(Axis axis) {
    Axis known = axes.putIfAbsent(axis.name(), axis);
    if (known != null) {
      Axes.requireSameKeys(known, axis);
    }
  }

  /** Takes an axis that has more keys than the data or the feeds of some lines give. */
  public void widen(Axis axis, Collection<String> lineIds) {
    axes.put(axis.name(), axis);
    widenedLines.addAll(lineIds);
  }

  public boolean isWidened(String lineId) {
    return widenedLines.contains(lineId);
  }

  /** Takes an axis of a table of pairs with no rows, which shows only that one of two is empty. */
  public void addUnlisted(Axis axis) {
    unlistedAxes.putIfAbsent(axis.name(), axis);
  }

  Optional<Axis> unlistedAxis(String name) {
    return Optional.ofNullable(unlistedAxes.get(name));
  }

  public Map<FigureName, Datum> data() {
    return Collections.unmodifiableMap(data);
  }

  public void supply(FigureName figure, Datum datum) {
    Datum earlier = data.putIfAbsent(figure, datum);
    if (earlier != null) {
      throw givenTwice(figure, datum.cell().place(), earlier.cell().place());
    }
    linesInData.putIfAbsent(figure.id(), datum.cell().place());
  }

  /** Takes a cell that names a key of a line's second axis, for one key of its first. */
  public void choose(FigureName row, Datum datum) {
    Datum earlier = choices.putIfAbsent(row, datum);
    if (earlier != null) {
      throw givenTwice(row, datum.cell().place(), earlier.cell().place());
    }
  }

  /** The cell that makes the choice on which a figure rests, if there is one. */
  public Optional<Datum> choice(FigureName figure) {
    return Optional.ofNullable(
        choices.get(figure.withKeys(figure.keys().stream().limit(1).toList())));
  }

  public void supplyFromRows(FigureName figure, Origin origin) {
    fromRows.put(figure, new FromRows(Optional.empty(), origin));
  }

  public void supplyFromRows(FigureName figure, BigDecimal value, Origin origin) {
    fromRows.put(figure, new FromRows(Optional.of(value), origin));
  }

  public Optional<FromRows> fromRows(FigureName figure) {
    return Optional.ofNullable(fromRows.get(figure));
  }

  public void add(RowCheck check) {
    checks.add(check);
  }

  public List<RowCheck> checks() {
    return dataIsSound ? Collections.unmodifiableList(checks) : List.of();
  }

  /** Whether its formulas are those of a row, which have been spelled out and checked as such. */
  public boolean hasRows() {
    return plan.rows().isPresent();
  }

  public BusinessDays workdays() {
    return plan.rows().map(RowPlan.Rows::workdays).orElse(BusinessDays.FEDERAL);
  }

  public boolean awaitsRows() {
    return awaitsRows;
  }

  public void finishRows() {
    awaitsRows = false;
  }

  /** Notes a reported error in its rows, so that its lines fail quietly. */
  public void abandonRows() {
    plan.rowPlan().orElseThrow().axes().forEach(this::abandonAxis);
    distrustData();
    finishRows();
  }

  /** Where the data first gives a value for a line, if it gives any. */
  public Optional<Place> firstDatum(String id) {
    return Optional.ofNullable(linesInData.get(id));
  }

  /** Notes a reported error in a data file, which makes any input missing from it no news. */
  public void distrustData() {
    dataIsSound = false;
  }

  public boolean dataIsSound() {
    return dataIsSound;
  }

  /** Takes a feed, a stated value or an unavailable input. The data must be supplied first. */
  public void addOverride(InputOverride override) {
    FigureName figure = override.figure();
    overrides.add(override, require(figure.id(), override.place()));
    data.forEach(
        (name, datum) -> {
          if ((name.equals(figure) || name.line().equals(figure))
              && !datum.cell().text().isEmpty()) {
            throw givenTwice(name, override.place(), datum.cell().place());
          }
        });
  }

  public InputOverrides overrides() {
    return overrides;
  }

  public static ProblemException givenTwice(FigureName figure, Place here, Place there) {
    return new ProblemException(
        here,
        figure + " is given twice: here and at " + there,
        "Every figure is defined once. Remove one of the two.");
  }
}
