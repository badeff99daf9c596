package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Basis;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.FormulaBinder;
import org.ratebook.calc.binding.MemoizedResults;
import org.ratebook.calc.binding.SharedReferences;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.TermEvaluator;
import org.ratebook.calc.eval.Workdays;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Calculates each figure on demand, from its override, its data, its workbook or its formula. */
final class FigureCalculator {
  private final WorksheetCatalog catalog;
  private final AxisResolver resolver;
  private final TypedValues typed;
  private final Map<FigureName, InputOverride.Replacement> replacements;
  private final MemoizedResults<FormulaBinder> binders;
  private final MemoizedResults<Figure> figures;
  private final SharedReferences references = new SharedReferences();
  private final TermEvaluator evaluator = new TermEvaluator(name -> get(name).value());

  FigureCalculator(
      WorksheetCatalog catalog,
      AxisResolver resolver,
      Map<FigureName, InputOverride.Replacement> replacements,
      Problems problems) {
    this.catalog = catalog;
    this.resolver = resolver;
    this.typed = new TypedValues(resolver, problems);
    this.replacements = replacements;
    this.binders = new MemoizedResults<>(catalog, problems);
    this.figures = new MemoizedResults<>(catalog, problems);
  }

  TermEvaluator evaluator() {
    return evaluator;
  }

  SharedReferences references() {
    return references;
  }

  Figure get(FigureName name) {
    return figures.get(name, () -> entered(name, catalog.line(name)));
  }

  /** A line's figure, under the one copy of its name that formulas share. */
  Figure get(FigureName line, List<String> keys) {
    return get(references.to(line.withKeys(keys)).figure());
  }

  /** A figure's value, or nothing if it is blank or its line lacks its keys. */
  Optional<BigDecimal> valueOf(FigureName figure) {
    return resolver.of(catalog.line(figure)).has(figure.keys())
        ? get(figure).value()
        : Optional.empty();
  }

  /** Whatever a workbook does not work out for itself goes into its cell. */
  private Figure entered(FigureName name, WorksheetLine line) {
    Figure figure = workOut(name, line);
    Optional<OwnWorkbook> workbook = line.worksheet().plan().workbook();
    if (workbook.isPresent() && !(figure.origin() instanceof Origin.Recalculated)) {
      workbook.get().enter(figure);
    }
    return figure;
  }

  /** The figure of a line that must have no keys. */
  Figure single(FigureName line, Place asked) {
    resolver.of(catalog.line(line)).require(line, asked);
    return get(line);
  }

  /** A line's binder, which it has once its formulas are found to fit its axes. */
  FormulaBinder binder(WorksheetLine line) {
    return binders.get(
        line.name(),
        () -> {
          line.formula()
              .filter(formula -> !line.worksheet().isWidened(line.definition().id()))
              .ifPresent(formula -> resolver.requireFit(formula, line));
          line.definition()
              .total()
              .flatMap(LineDefinition.Total::formula)
              .ifPresent(formula -> resolver.requireFit(formula, line));
          return new FormulaBinder(
              catalog, resolver, references, line.worksheet(), resolver.of(line).axes());
        });
  }

  private Figure workOut(FigureName name, WorksheetLine line) {
    Format format = line.definition().format();
    InputOverride.Replacement replacement = replacements.get(name);
    if (replacement != null) {
      return typed.read(
          name, format, replacement.value(), new Origin.Replaced(replacement.place()));
    }
    InputOverride override = line.worksheet().overrides().of(name).orElse(null);
    if (override instanceof InputOverride.Stated stated) {
      Basis basis = FigureBases.ofStated(name, line, catalog);
      Origin origin = new Origin.Stated(stated.reason(), stated.place(), basis);
      return typed.read(name, format, stated.value(), origin);
    }
    if (name.keys().contains(Axis.TOTAL)) {
      return total(name, line);
    }
    if (line.definition().value() instanceof LineDefinition.InWorkbook) {
      OwnWorkbook workbook = line.worksheet().plan().workbook().orElseThrow();
      workbook.under(name).forEach(this::get);
      return workbook.read(name, format);
    }
    if (line.worksheet().awaitsRows()) {
      throw new ProblemException(
          line.worksheet().plan().place(),
          "circular reference: " + name + " is needed before its rows can be worked out",
          "A rate cannot depend on the rows that it is applied to. Add those up in another"
              + " worksheet.");
    }
    WorksheetState.FromRows given = line.worksheet().fromRows(name).orElse(null);
    if (given != null) {
      return fromRows(name, line, given);
    }
    if (override instanceof InputOverride.Unavailable unavailable) {
      Origin origin = new Origin.Unavailable(unavailable.reason(), unavailable.place());
      return new Figure(name, format, Optional.empty(), origin);
    }
    return line.formula()
        .map(formula -> computed(name, line, formula))
        .or(() -> Form1Inputs.fill(name, line))
        .orElseGet(() -> FigureBases.ofInput(typed.fromData(name, line), line));
  }

  private Figure fromRows(FigureName name, WorksheetLine line, WorksheetState.FromRows given) {
    if (given.origin() instanceof Origin.Computed computed) {
      Term term = Workdays.withHolidays(computed.term(), line.worksheet().workdays(), evaluator);
      return evaluated(name, line, new Origin.Computed(term, computed.formula(), computed.place()));
    }
    return new Figure(name, line.definition().format(), given.value(), given.origin());
  }

  private Figure total(FigureName name, WorksheetLine line) {
    LineDefinition.Total total = line.definition().total().orElseThrow();
    if (total.formula().isPresent()) {
      return computed(name, line, total.formula().get());
    }
    List<Axis> axes = resolver.of(line).axes();
    List<List<String>> parts = new ArrayList<>();
    for (String key : name.keys()) {
      parts.add(key.equals(Axis.TOTAL) ? axes.get(parts.size()).keys() : List.of(key));
    }
    List<Term> terms =
        Axis.combinations(parts).stream()
            .<Term>map(keys -> references.to(name.withKeys(keys)))
            .toList();
    Term sum = new Term.Aggregate(FormulaFunction.SUM, terms);
    return evaluated(name, line, new Origin.Computed(sum, "sum(" + name.id() + ")", total.place()));
  }

  private Figure computed(FigureName name, WorksheetLine line, Formula formula) {
    FormulaBinder binder = binder(line);
    Term term = binder.bind(formula.expression(), name.keys());
    if (binder.needsHolidays()) {
      term = Workdays.withHolidays(term, line.worksheet().workdays(), evaluator);
    }
    return evaluated(name, line, new Origin.Computed(term, formula.text(), formula.place()));
  }

  private Figure evaluated(FigureName name, WorksheetLine line, Origin.Computed origin) {
    Format format = line.definition().format();
    Optional<BigDecimal> value = evaluator.evaluate(origin.term(), name, origin.place());
    if (format.kind() == Format.Kind.DATE && value.isPresent() && !Dates.isDate(value.get())) {
      throw new ProblemException(
          origin.place(),
          name + " comes to " + Decimals.plain(value.get()) + ", which is not a date",
          "Check the formula, or change the line's format.");
    }
    return new Figure(name, format, value, origin);
  }
}
