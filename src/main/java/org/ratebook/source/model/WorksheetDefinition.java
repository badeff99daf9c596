package org.ratebook.source.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Source;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** One worksheet of filing.yaml, to which each of its kinds adds what it has read. */
public final class WorksheetDefinition {
  private final Identifier name;
  private final WorksheetSettings settings;
  private final Problems errors = new Problems();
  private final Optional<Model> model;
  private final List<Supplier<List<DataTable>>> tables = new ArrayList<>();
  private final List<InputOverride> overrides = new ArrayList<>();
  private Optional<Form1Source> form1 = Optional.empty();
  private Optional<RowPlan> rowPlan = Optional.empty();
  private UnaryOperator<WorksheetPlan> calculatedBy = WorksheetDefinition::requireNoCells;
  private boolean failed;

  public WorksheetDefinition(
      Identifier name, WorksheetSettings settings, Supplier<Model> standard) {
    this.name = name;
    this.settings = settings;
    this.model = errors.attempt(() -> settings.renamed(standard.get()));
  }

  public String name() {
    return name.value();
  }

  public Map<String, String> uses() {
    return settings.usesByName();
  }

  /** Stops without a second report if the model has an error. */
  public Model model() {
    return model.orElseThrow(ProblemException::alreadyReported);
  }

  /** Reads one part. An error fails the worksheet, once its other parts have been checked too. */
  public void read(Runnable part) {
    if (!errors.run(part)) {
      failed = true;
    }
  }

  public void addTable(DataTable table) {
    tables.add(() -> List.of(table));
  }

  /** Adds tables that have to be worked out, which is put off until the figures are wanted. */
  public void addDerivedTables(Supplier<List<DataTable>> derivation) {
    tables.add(derivation);
  }

  public void add(InputOverride override) {
    overrides.add(override);
  }

  public void setForm1(Form1Source report) {
    form1 = Optional.of(report);
  }

  public void setRows(RowPlan rows) {
    rowPlan = Optional.of(rows);
  }

  /** Has something other than the model's formulas calculate the lines that name a cell. */
  public void setCalculatedBy(UnaryOperator<WorksheetPlan> attachment) {
    calculatedBy = attachment;
  }

  /** Works out the derived tables, and gives what the calculator needs or else every error. */
  public WorksheetPlan plan(InterestRates rates) {
    List<DataTable> data = new ArrayList<>();
    tables.forEach(derivation -> read(() -> data.addAll(derivation.get())));
    if (failed || model.isEmpty()) {
      throw new ProblemException(errors.all());
    }
    WorksheetPlan.Inputs inputs =
        new WorksheetPlan.Inputs(
            List.copyOf(data), List.copyOf(overrides), form1, Optional.of(rates));
    return calculatedBy.apply(
        new WorksheetPlan(
            name(),
            model(),
            settings.lineOffset(),
            uses(),
            inputs,
            rowPlan,
            Optional.empty(),
            name.place()));
  }

  private static WorksheetPlan requireNoCells(WorksheetPlan plan) {
    if (!plan.model().addresses().equals(OwnWorkbook.Addresses.NONE)) {
      throw needsWorkbook(plan);
    }
    return plan;
  }

  public static ProblemException needsWorkbook(WorksheetPlan plan) {
    return new ProblemException(
        plan.place(),
        "the model of "
            + plan.name()
            + " needs a workbook for its cells, and cannot be used with rows or a spread",
        "Put the workbook in the model folder, and name it here after \"workbook:\".");
  }
}
