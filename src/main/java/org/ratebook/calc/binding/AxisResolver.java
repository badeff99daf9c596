package org.ratebook.calc.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Works out the axes of lines and of formulas, and refuses formulas whose axes do not fit. */
public final class AxisResolver {
  private final WorksheetCatalog catalog;
  private final Problems problems;
  private final MemoizedResults<LineAxes> lines;
  private final Set<Axis> steppedAlong = Collections.newSetFromMap(new IdentityHashMap<>());

  public AxisResolver(WorksheetCatalog catalog, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
    this.lines = new MemoizedResults<>(catalog, problems);
  }

  public LineAxes of(WorksheetLine line) {
    return lines.get(
        line.name(),
        () -> {
          List<Axis> axes = axes(line);
          Axes.requireLineWithinLimit(axes, line.name(), line.definition().place());
          return new LineAxes(axes, totalled(line, Axes.names(axes)));
        });
  }

  private List<Axis> axes(WorksheetLine line) {
    LineDefinition definition = line.definition();
    if (definition.by().isEmpty()
        && definition.value() instanceof LineDefinition.Computed computed) {
      Expression expression = computed.formula().expression();
      // Visiting the lines it reads first keeps one formula's depth from adding to the next one's.
      for (Expression.Name name : expression.names()) {
        problems.run(() -> of(catalog.resolve(name, line.worksheet())));
      }
      return axes(expression, line.worksheet(), Set.of());
    }
    return definition.by().stream().map(name -> declared(name, line)).toList();
  }

  /**
   * The axes along which an expression varies.
   *
   * @param crossable the axes that may be combined although no one operand has them all
   */
  public List<Axis> axes(Expression expression, WorksheetState worksheet, Set<String> crossable) {
    if (expression instanceof Expression.Name name) {
      WorksheetLine line = catalog.resolve(name, worksheet);
      LineAxes lineAxes = of(line);
      List<String> picked = lineAxes.picked(line.name(), name);
      return IntStream.range(0, picked.size())
          .filter(i -> picked.get(i).equals(Expression.Name.EACH))
          .mapToObj(lineAxes.axes()::get)
          .toList();
    }
    if (expression instanceof Expression.Aggregate aggregate) {
      List<Axis> all = axes(aggregate.operand(), worksheet, with(crossable, aggregate.over()));
      List<Axis> gathered = gathered(aggregate, all);
      return all.stream().filter(axis -> !gathered.contains(axis)).toList();
    }
    // Every operand is tried, so that each wrong name is reported.
    List<Optional<List<Axis>>> operands = new ArrayList<>();
    for (Expression operand : expression.operands()) {
      operands.add(problems.attempt(() -> axes(operand, worksheet, crossable)));
    }
    List<Axis> union = List.of();
    for (Optional<List<Axis>> operand : operands) {
      union =
          union(
              union, operand.orElseThrow(ProblemException::alreadyReported), crossable, expression);
    }
    return union;
  }

  /**
   * Warns if {@code previous} would skip a period along an axis, or take one out of its turn. Keys
   * that a model lists are as their author meant them.
   */
  void warnOfBreakIn(Axis axis) {
    if (steppedAlong.add(axis)
        && catalog.worksheets().stream()
            .noneMatch(worksheet -> listsInModel(worksheet.plan(), axis))) {
      Axes.breakIn(axis).ifPresent(problems::add);
    }
  }

  private static boolean listsInModel(WorksheetPlan plan, Axis axis) {
    return plan.workbook().isEmpty() && plan.model().axes().contains(axis);
  }

  public static Set<String> with(Set<String> axes, Optional<String> another) {
    return Stream.concat(axes.stream(), another.stream()).collect(Collectors.toSet());
  }

  /** Those of its operand's axes that an aggregate gathers. */
  static List<Axis> gathered(Expression.Aggregate aggregate, List<Axis> all) {
    return aggregate.over().map(name -> List.of(over(name, all, aggregate.place()))).orElse(all);
  }

  public static Axis over(String name, List<Axis> axes, Place place) {
    return Axes.named(name, axes)
        .orElseThrow(
            () ->
                new ProblemException(
                    place,
                    "mismatched axes: this is %s, not by %s"
                        .formatted(Axes.describe(Axes.names(axes)), name),
                    Spelling.hint(name, Axes.names(axes))));
  }

  private static List<Axis> union(
      List<Axis> left, List<Axis> right, Set<String> crossable, Expression joint) {
    List<Axis> union = new ArrayList<>(left.size() >= right.size() ? left : right);
    int widest = union.size();
    for (Axis axis : left.size() >= right.size() ? right : left) {
      Axes.named(axis.name(), union)
          .ifPresentOrElse(same -> Axes.requireSameKeys(same, axis), () -> union.add(axis));
    }
    if (union.size() > widest && !crossable.containsAll(Axes.names(union))) {
      throw new ProblemException(
          placeOf(joint),
          "mismatched axes: one side is %s and the other %s"
              .formatted(Axes.describe(Axes.names(left)), Axes.describe(Axes.names(right))),
          "Use sum() or pick a key on one side. If you want a figure for every pair, give the line"
              + " \"by: ["
              + String.join(", ", Axes.names(union))
              + "]\".");
    }
    if (union.size() > widest) {
      Axes.requireFormulaWithinLimit(union, placeOf(joint));
    }
    return List.copyOf(union);
  }

  private static Place placeOf(Expression joint) {
    if (joint instanceof Expression.Operation operation) {
      return operation.place();
    }
    if (joint instanceof Expression.Call call) {
      return call.place();
    }
    if (joint instanceof Expression.Split split) {
      return split.place();
    }
    return joint instanceof Expression.Previous previous
        ? previous.place()
        : ((Expression.ByKey) joint).place();
  }

  /** Stops with a problem unless a formula varies along none but its line's axes. */
  public void requireFit(Formula formula, WorksheetLine line) {
    List<Axis> own = of(line).axes();
    List<Axis> axes = axes(formula.expression(), line.worksheet(), Set.copyOf(Axes.names(own)));
    for (Axis axis : axes) {
      Axes.requireSameKeys(
          axis,
          Axes.named(axis.name(), own)
              .orElseThrow(
                  () ->
                      new ProblemException(
                          formula.place(),
                          "mismatched axes: %s is %s, but its formula is %s"
                              .formatted(
                                  line.name(),
                                  Axes.describe(Axes.names(own)),
                                  Axes.describe(Axes.names(axes))),
                          "Use sum(... over "
                              + axis.name()
                              + "), pick a key such as [total], or change the line's \"by\".")));
    }
  }

  /** An axis that a line declares: its own worksheet's, or that of the nearest one it reads. */
  private Axis declared(String name, WorksheetLine line) {
    Set<WorksheetState> nearestFirst = new LinkedHashSet<>();
    visit(line.worksheet(), name, nearestFirst);
    nearestFirst.addAll(catalog.worksheets());
    Optional<Axis> found =
        nearestFirst.stream()
            .flatMap(worksheet -> worksheet.axis(name).stream())
            .findFirst()
            .or(
                () ->
                    nearestFirst.stream()
                        .flatMap(worksheet -> worksheet.unlistedAxis(name).stream())
                        .findFirst());
    if (found.isEmpty() && catalog.hasUnreadFiles()) {
      throw ProblemException.alreadyReported();
    }
    return found.orElseThrow(
        () ->
            new ProblemException(
                line.worksheet().plan().place(),
                "worksheet %s has lines by %s, but no data file lists each %s"
                    .formatted(line.worksheet().name(), name, name),
                "Under its \"data\", name a table with a column headed \"" + name + "\"."));
  }

  private void visit(WorksheetState worksheet, String axis, Set<WorksheetState> seen) {
    if (seen.add(worksheet) && worksheet.axis(axis).isEmpty()) {
      worksheet.lines().stream()
          .sorted(Comparator.comparing(definition -> !definition.by().contains(axis)))
          .flatMap(definition -> new WorksheetLine(worksheet, definition).formula().stream())
          .map(formula -> formula.expression().names())
          .flatMap(names -> problems.each(names, name -> catalog.resolve(name, worksheet)).stream())
          .forEach(read -> visit(read.worksheet(), axis, seen));
    }
  }

  private static Set<String> totalled(WorksheetLine line, List<String> axes) {
    if (line.definition().total().isEmpty()) {
      return Set.of();
    }
    LineDefinition.Total total = line.definition().total().get();
    if (axes.isEmpty()) {
      throw new ProblemException(
          total.place(),
          line.name() + " is a single figure, so it has nothing to total",
          "Remove \"total\", or give the line a \"by\".");
    }
    String over = total.over().orElse(axes.get(0));
    Spelling.require(over, axes, total.place(), line.name() + " is not by " + over);
    return total.over().isPresent() ? Set.of(over) : Set.copyOf(axes);
  }
}
