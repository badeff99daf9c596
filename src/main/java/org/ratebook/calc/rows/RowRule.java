package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Term;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.eval.TermEvaluator;
import org.ratebook.calc.eval.Workdays;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.FigureValues;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * A model as it applies to one row of a table. Each line is then one figure, and the row's cells
 * pick a key on each axis of the lines that it reads from other worksheets.
 */
public final class RowRule {
  /** A line that is read from a column or, if the table has none, is its default or blank. */
  public record Input(int line, LineDefinition definition, OptionalInt column, boolean optional) {
    public Optional<DataTable.Cell> byDefault() {
      return definition.asInput().byDefault();
    }
  }

  /** A line that is worked out. */
  public record Step(int line, Term term, Formula formula) {}

  /** The formulas of all rows that have the same keys. A step follows those that it reads. */
  public record Formulas(List<Step> steps, List<BoundCheck> checks) {}

  private final WorksheetPlan plan;
  private final RowPlan.Rows rows;
  private final RowColumns columns;
  private final RowFormulas formulas;
  private final FigureValues figures;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Input> inputs = new ArrayList<>();

  public RowRule(
      WorksheetPlan plan,
      RowSource table,
      WorksheetCatalog others,
      FigureValues figures,
      Problems problems) {
    this.plan = plan;
    this.rows = plan.rows().orElseThrow();
    this.columns = new RowColumns(plan, rows, table);
    this.figures = figures;
    Problems own = new Problems();
    this.formulas = new RowFormulas(plan, columns, others, own);
    Stream.concat(rows.key().stream(), rows.sumBy().stream())
        .forEach(column -> own.run(() -> columns.position(column)));
    for (LineDefinition line : plan.model().lines()) {
      int position = positions.size();
      positions.put(line.id(), position);
      if (line.isInput()) {
        own.run(() -> input(position, line, problems).ifPresent(inputs::add));
      }
    }
    own.throwIfErrors();
    if (!formulas.isSound()) {
      throw ProblemException.alreadyReported();
    }
  }

  private Optional<Input> input(int position, LineDefinition line, Problems problems) {
    boolean present = columns.names().contains(line.id());
    if (formulas.isFed(line)) {
      if (present) {
        throw WorksheetState.givenTwice(
            FigureName.of(name(), line.id()), plan.place(), columns.file());
      }
      return Optional.empty();
    }
    boolean optional = rows.optional().contains(line.id());
    Input absent = new Input(position, line, OptionalInt.empty(), optional);
    if (present || (!optional && absent.byDefault().isEmpty())) {
      return Optional.of(
          new Input(position, line, OptionalInt.of(columns.position(line.id())), optional));
    }
    Set<String> spare = columns.names();
    plan.model().lines().forEach(each -> spare.remove(each.id()));
    Spelling.nearest(line.id(), spare)
        .ifPresent(
            near ->
                problems.warning(
                    columns.file(),
                    "there is a column \"" + near + "\", but none for the input " + line.id(),
                    "If they are the same, spell them alike."));
    return Optional.of(absent);
  }

  public String name() {
    return plan.name();
  }

  public RowPlan.Rows rows() {
    return rows;
  }

  public List<LineDefinition> lines() {
    return plan.model().lines();
  }

  public RowColumns columns() {
    return columns;
  }

  public List<Input> inputs() {
    return List.copyOf(inputs);
  }

  /** The columns whose text decides a row's formulas. */
  List<String> lookups() {
    return formulas.lookups();
  }

  /** The keys that a column may hold, if the model or a lookup says. */
  public Optional<Axis> axis(String column) {
    return formulas.axis(column);
  }

  Map<Map<String, String>, Formulas> formulasMet() {
    return formulas.met();
  }

  public Formulas formulasOf(Row row) {
    return formulas.of(row);
  }

  /** The position among the lines of a figure that is the row's own. */
  public OptionalInt line(FigureName figure) {
    return figure.worksheet().equals(name())
        ? OptionalInt.of(Objects.requireNonNull(positions.get(figure.id())))
        : OptionalInt.empty();
  }

  /** The value of another worksheet's figure. */
  BigDecimal rate(FigureName figure) {
    return figures
        .of(figure)
        .orElseThrow(
            () ->
                new ProblemException(
                    plan.place(),
                    name() + " cannot be added up, because " + figure + " is blank",
                    "Supply the unavailable input that it depends on."));
  }

  /** A step's value by the engine's own arithmetic, given the row's other lines. */
  public Optional<BigDecimal> evaluate(
      Step step, IntFunction<Optional<BigDecimal>> lines, Place row) {
    String subject = name() + "." + lines().get(step.line()).id();
    TermEvaluator evaluator = evaluator(lines);
    return evaluator.evaluate(
        Workdays.withHolidays(step.term(), rows.workdays(), evaluator), subject, row);
  }

  /** Stops with a problem unless a row passes a check. */
  public void require(BoundCheck check, IntFunction<Optional<BigDecimal>> lines, Place row) {
    check.requireOfRow(rows.workdays(), evaluator(lines), row);
  }

  /** Where to point when a row fails a check: at the first input that it names, if any. */
  public Place placeOf(BoundCheck check, Row row) {
    for (FigureName figure : check.comparison().figures()) {
      if (figure.worksheet().equals(name()) && columns.names().contains(figure.id())) {
        return row.place(columns.position(figure.id()));
      }
    }
    return placeOf(row);
  }

  public Place placeOf(Row row) {
    return row.place(columns.position(rows.key().get(0)));
  }

  private TermEvaluator evaluator(IntFunction<Optional<BigDecimal>> lines) {
    return new TermEvaluator(
        figure -> {
          OptionalInt line = line(figure);
          return line.isPresent() ? lines.apply(line.getAsInt()) : figures.of(figure);
        });
  }

  /**
   * Hands over some lines of each row in turn, or stops with the problems of all rows that fail.
   *
   * @param wanted the positions of those lines in the model
   */
  public void forEachRow(RowSource table, List<Integer> wanted, Consumer<List<BigDecimal>> reader) {
    KeyIndexes indexes = new KeyIndexes();
    RowCalculator calculator = new RowCalculator(this, indexes);
    RowProblems found = new RowProblems();
    table.read(
        row -> {
          indexes.advance(row);
          try {
            if (calculator.calculate(row, found)) {
              reader.accept(
                  wanted.stream()
                      .map(line -> calculator.values().get(line).orElseThrow())
                      .toList());
            }
          } catch (ProblemException e) {
            e.problems().forEach(found::add);
          }
        },
        found::add,
        () -> {});
    Problems problems = new Problems();
    found.reportTo(problems);
    problems.throwIfErrors();
  }
}
