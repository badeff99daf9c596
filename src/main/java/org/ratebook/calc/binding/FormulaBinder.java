package org.ratebook.calc.binding;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Term;
import org.ratebook.calc.formula.Expression;
import org.ratebook.problem.ProblemException;

/** Turns one formula into a term for each figure of its line. Its axes are known to fit. */
public final class FormulaBinder {
  private final WorksheetCatalog catalog;
  private final AxisResolver resolver;
  private final SharedReferences references;
  private final WorksheetState worksheet;
  private final List<Axis> axes;
  private final Map<BigDecimal, Term> constants = new HashMap<>();

  // A share of a thousand customers' sum would otherwise spell out that sum a thousand times.
  private final IdentityHashMap<Expression.Aggregate, Gathering> gatherings =
      new IdentityHashMap<>();

  private record Gathering(List<Axis> gathered, List<String> kept, Map<List<String>, Term> terms) {}

  /** Where in the axes a term stands, and which axes may be combined there. */
  private record Position(Map<String, String> keys, Set<String> crossable) {
    Position at(List<Axis> along, List<String> newKeys) {
      Map<String, String> moved = new HashMap<>(keys);
      for (int i = 0; i < along.size(); i++) {
        moved.put(along.get(i).name(), newKeys.get(i));
      }
      return new Position(
          moved, AxisResolver.with(crossable, along.stream().map(Axis::name).findFirst()));
    }

    String key(String axis) {
      return requireNonNull(keys.get(axis));
    }
  }

  private boolean needsHolidays;

  public FormulaBinder(
      WorksheetCatalog catalog,
      AxisResolver resolver,
      SharedReferences references,
      WorksheetState worksheet,
      List<Axis> axes) {
    this.references = references;
    this.catalog = catalog;
    this.resolver = resolver;
    this.worksheet = worksheet;
    this.axes = axes;
  }

  /** Whether anything bound so far counts workdays. Few terms do, and some are long. */
  public boolean needsHolidays() {
    return needsHolidays;
  }

  public Term bind(Expression expression, List<String> keys) {
    return bind(expression, new Position(Map.of(), Set.copyOf(Axes.names(axes))).at(axes, keys));
  }

  private Term bind(Expression expression, Position position) {
    if (expression instanceof Expression.Literal literal) {
      return constants.computeIfAbsent(literal.value(), Term.Constant::new);
    } else if (expression instanceof Expression.Name name) {
      return reference(name, position);
    } else if (expression instanceof Expression.Negation negation) {
      return new Term.Negation(bind(negation.operand(), position));
    } else if (expression instanceof Expression.Operation operation) {
      Term left = bind(operation.left(), position);
      return new Term.Operation(operation.operator(), left, bind(operation.right(), position));
    } else if (expression instanceof Expression.Call call) {
      needsHolidays |= call.function() == FormulaFunction.WORKDAY;
      return new Term.Call(
          call.function(),
          call.operands().stream().map(operand -> bind(operand, position)).toList());
    } else if (expression instanceof Expression.Aggregate aggregate) {
      return aggregate(aggregate, position);
    } else if (expression instanceof Expression.Previous previous) {
      return previous(previous, position);
    } else if (expression instanceof Expression.Split split) {
      return split(split, position);
    }
    return bind(chosen((Expression.ByKey) expression, position), position);
  }

  private Term reference(Expression.Name name, Position position) {
    WorksheetLine line = catalog.resolve(name, worksheet);
    LineAxes lineAxes = resolver.of(line);
    List<String> keys = new ArrayList<>(lineAxes.picked(line.name(), name));
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).equals(Expression.Name.EACH)) {
        keys.set(i, position.key(lineAxes.axes().get(i).name()));
      }
    }
    FigureName figure = line.name().withKeys(keys);
    if (keys.contains(Axis.TOTAL)) {
      lineAxes.require(figure, name.place());
    }
    return references.to(figure);
  }

  private Term aggregate(Expression.Aggregate aggregate, Position position) {
    Gathering gathering = gatherings.get(aggregate);
    if (gathering == null) {
      List<Axis> all =
          resolver.axes(
              aggregate.operand(),
              worksheet,
              AxisResolver.with(position.crossable(), aggregate.over()));
      List<Axis> gathered = AxisResolver.gathered(aggregate, all);
      List<Axis> kept = all.stream().filter(axis -> !gathered.contains(axis)).toList();
      gathering = new Gathering(gathered, Axes.names(kept), new HashMap<>());
      gatherings.put(aggregate, gathering);
    }
    List<Axis> gathered = gathering.gathered();
    List<String> kept = gathering.kept().stream().map(position::key).toList();
    return gathering.terms().computeIfAbsent(kept, first -> gather(aggregate, gathered, position));
  }

  private Term gather(Expression.Aggregate aggregate, List<Axis> axes, Position position) {
    Stream<Position> each = Axis.keysAcross(axes).stream().map(keys -> position.at(axes, keys));
    return new Term.Aggregate(
        aggregate.function(), each.map(at -> bind(aggregate.operand(), at)).toList());
  }

  private Term previous(Expression.Previous previous, Position position) {
    List<Axis> its = resolver.axes(previous.operand(), worksheet, position.crossable());
    if (previous.over().isEmpty() && its.size() != 1) {
      throw new ProblemException(
          previous.place(),
          "previous needs one axis to step along, but this is " + Axes.describe(Axes.names(its)),
          "Give it a line with one axis, or name the axis: previous(balance over month, 0).");
    }
    Axis axis =
        AxisResolver.over(
            previous.over().orElseGet(() -> its.get(0).name()), its, previous.place());
    resolver.warnOfBreakIn(axis);
    int at = axis.keys().indexOf(position.key(axis.name()));
    if (at < 0) {
      throw new ProblemException(
          previous.place(),
          "a total has no previous key",
          "Give the total a formula of its own, or use \"total: sum\".");
    }
    return at == 0
        ? bind(previous.first(), position)
        : bind(previous.operand(), position.at(List.of(axis), List.of(axis.keys().get(at - 1))));
  }

  private Term split(Expression.Split split, Position position) {
    Axis axis =
        CentSplit.axis(
            split,
            resolver.axes(split.amount(), worksheet, position.crossable()),
            resolver.axes(split.weight(), worksheet, position.crossable()));
    List<Term> weights =
        axis.keys().stream()
            .map(key -> bind(split.weight(), position.at(List.of(axis), List.of(key))))
            .toList();
    Term amount = bind(split.amount(), position);
    String key = position.key(axis.name());
    return key.equals(Axis.TOTAL)
        ? CentSplit.cents(amount)
        : CentSplit.part(amount, weights, axis.keys().indexOf(key));
  }

  private Expression chosen(Expression.ByKey formulas, Position position) {
    Axis axis = axes.get(0);
    Axes.requireCasesAreKeys(formulas, axis);
    String key = position.key(axis.name());
    Expression chosen =
        formulas.cases().getOrDefault(key, formulas.cases().get(Expression.ByKey.OTHERWISE));
    if (chosen == null) {
      throw new ProblemException(
          formulas.place(),
          "there is no formula for " + axis.name() + " \"" + key + "\"",
          "Add one, or add one for \"otherwise\".");
    }
    return chosen;
  }
}
