package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Term;
import org.ratebook.calc.binding.Axes;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.FormulaBinder;
import org.ratebook.calc.binding.SharedReferences;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Turns a model's formulas into terms for one row, whose cells pick the keys of its lookups. */
final class RowFormulas {
  /** A formula and the axes along which it varies, with any that its cases are by first. */
  private record Varying(Formula formula, List<Axis> axes) {}

  private final WorksheetPlan plan;
  private final RowColumns columns;

  private final WorksheetState worksheet;
  private final WorksheetCatalog catalog;
  private final AxisResolver resolver;
  private final Map<String, Formula> written = new LinkedHashMap<>();
  private final Map<String, Varying> steps = new LinkedHashMap<>();
  private final Map<Model.Rule, Varying> checks = new LinkedHashMap<>();
  private final Set<Axis> lookups = new LinkedHashSet<>();
  private final Map<List<String>, RowRule.Formulas> byKeys = new ConcurrentHashMap<>();
  private boolean sound;

  RowFormulas(WorksheetPlan plan, RowColumns columns, WorksheetCatalog others, Problems problems) {
    this.plan = plan;
    this.columns = columns;

    this.worksheet = new WorksheetState(RowModels.ofOneRow(plan));
    this.catalog = others.with(worksheet);
    this.resolver = new AxisResolver(catalog, problems);
    plan.inputs().overrides().forEach(feed -> problems.run(() -> requireInput(feed)));
    for (LineDefinition line : plan.model().lines()) {
      if (line.value() instanceof LineDefinition.Computed computed) {
        written.put(line.id(), computed.formula());
      }
    }
    plan.model().axes().stream()
        .filter(axis -> columns.names().contains(axis.name()))
        .forEach(lookups::add);
    Map<String, Varying> varying = new LinkedHashMap<>();
    written.forEach((id, formula) -> problems.run(() -> varying.put(id, varying(formula))));
    for (Model.Rule rule : plan.model().checks()) {
      problems.run(
          () -> {
            rule.requireComparison();
            checks.put(rule, varying(rule.comparison()));
          });
    }
    if (varying.size() == written.size()
        && checks.size() == Set.copyOf(plan.model().checks()).size()) {
      problems.run(
          () -> {
            varying.replaceAll(this::withCases);
            varying.keySet().forEach(id -> order(id, varying, new LinkedHashSet<>()));
            sound = true;
          });
    }
  }

  private void requireInput(InputOverride override) {
    FigureName figure = override.figure();
    worksheet.require(figure.id(), override.place());
    if (!(override instanceof InputOverride.Feed feed)
        || !figure.keys().isEmpty()
        || !line(figure.id()).isInput()) {
      throw new ProblemException(
          override.place(), figure + " is not an input", "Only a whole input line can be fed.");
    }
    written.put(figure.id(), feed.formula());
  }

  private LineDefinition line(String id) {
    return plan.model().lines().stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow();
  }

  private Varying varying(Formula formula) {
    List<Axis> axes = resolver.axes(formula.expression(), worksheet, columns.names());
    axes.forEach(axis -> columns.position(axis.name()));
    lookups.addAll(axes);
    return new Varying(formula, axes);
  }

  private Varying withCases(String id, Varying varying) {
    if (!(varying.formula().expression() instanceof Expression.ByKey cases)) {
      return varying;
    }
    String by = line(id).by().get(0);
    columns.position(by);
    Axis axis =
        axis(by)
            .orElseThrow(
                () ->
                    new ProblemException(
                        cases.place(),
                        "nothing says what a row's " + by + " may be",
                        "List the keys of " + by + " under the model's \"axes\"."));
    Axes.requireCasesAreKeys(cases, axis);
    return new Varying(
        varying.formula(), Stream.concat(Stream.of(axis), varying.axes().stream()).toList());
  }

  private void order(String id, Map<String, Varying> all, Set<String> underWay) {
    Varying varying = all.get(id);
    if (varying == null || steps.containsKey(id)) {
      return;
    }
    if (!underWay.add(id)) {
      throw new ProblemException(
          varying.formula().place(),
          "circular reference: " + String.join(" -> ", underWay) + " -> " + id,
          "A figure cannot depend on itself, so change one of these formulas.");
    }
    for (Expression.Name name : varying.formula().expression().names()) {
      if (catalog.resolve(name, worksheet).worksheet().equals(worksheet)) {
        order(name.id(), all, underWay);
      }
    }
    underWay.remove(id);
    steps.put(id, varying);
  }

  boolean isSound() {
    return sound;
  }

  boolean isFed(LineDefinition input) {
    return written.containsKey(input.id());
  }

  List<String> lookups() {
    return lookups.stream().map(Axis::name).distinct().toList();
  }

  Optional<Axis> axis(String name) {
    return Axes.named(name, List.copyOf(lookups));
  }

  /** The formulas of the rows met so far, by the key that they have on each axis looked up. */
  Map<Map<String, String>, RowRule.Formulas> met() {
    List<String> axes = lookups.stream().map(Axis::name).toList();
    Map<Map<String, String>, RowRule.Formulas> met = new HashMap<>();
    byKeys.forEach((keys, formulas) -> met.put(Axis.keysByName(axes, keys), formulas));
    return met;
  }

  RowRule.Formulas of(Row row) {
    List<String> keys = new ArrayList<>();
    for (Axis axis : lookups) {
      String key = columns.key(axis.name(), row);
      if (!axis.keys().contains(key)) {
        throw new ProblemException(
            row.place(columns.position(axis.name())),
            "there is no " + axis.name() + " \"" + key + "\" in " + axis.origin().file(),
            Spelling.hint(key, axis.keys()));
      }
      keys.add(key);
    }
    return byKeys.computeIfAbsent(keys, first -> spelledOut(row));
  }

  private RowRule.Formulas spelledOut(Row row) {
    List<String> ids = plan.model().lines().stream().map(LineDefinition::id).toList();
    List<RowRule.Step> bound = new ArrayList<>();
    steps.forEach(
        (id, step) ->
            bound.add(new RowRule.Step(ids.indexOf(id), bind(step, row), step.formula())));
    List<BoundCheck> boundChecks = new ArrayList<>();
    checks.forEach(
        (rule, check) -> boundChecks.add(new BoundCheck(rule, (Term.Operation) bind(check, row))));
    return new RowRule.Formulas(bound, boundChecks);
  }

  private Term bind(Varying varying, Row row) {
    return new FormulaBinder(catalog, resolver, new SharedReferences(), worksheet, varying.axes())
        .bind(
            varying.formula().expression(),
            varying.axes().stream().map(axis -> columns.key(axis.name(), row)).toList());
  }
}
