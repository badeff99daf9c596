package org.ratebook.calc.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.formula.Formula;
import org.ratebook.problem.ProblemException;

/**
 * The definition of a worksheet. A filing may use one model for several worksheets.
 *
 * @param label what references call it, such as "Worksheet T"
 * @param axes those whose keys the model fixes, such as peak and off-peak; others come from data
 * @param keysDown the axes whose keys are printed as rows
 * @param addresses where its lines and keys are in the company's own workbook
 */
public record Model(
    String label,
    String title,
    List<Axis> axes,
    Set<String> keysDown,
    List<Item> items,
    List<Rule> checks,
    Optional<InterestMonths> interestMonths,
    OwnWorkbook.Addresses addresses) {
  public Model {
    axes = List.copyOf(axes);
    keysDown = Set.copyOf(keysDown);
    items = List.copyOf(items);
    checks = List.copyOf(checks);
  }

  /** A model that needs no interest rates and names no cell of a workbook. */
  public Model(
      String label,
      String title,
      List<Axis> axes,
      Set<String> keysDown,
      List<Item> items,
      List<Rule> checks) {
    this(label, title, axes, keysDown, items, checks, Optional.empty(), OwnWorkbook.Addresses.NONE);
  }

  public Model titled(String ownLabel, String ownTitle) {
    return new Model(ownLabel, ownTitle, axes, keysDown, items, checks, interestMonths, addresses);
  }

  Model withAxes(List<Axis> others) {
    return new Model(label, title, others, keysDown, items, checks, interestMonths, addresses);
  }

  /** The same model with more lines after its own, and the cell of each. */
  public Model withCells(List<Item> more, Map<String, DataTable.Cell> cells) {
    Map<String, DataTable.Cell> all = new LinkedHashMap<>(addresses.lines());
    all.putAll(cells);
    List<Item> longer = Stream.concat(items.stream(), more.stream()).toList();
    return new Model(
        label,
        title,
        axes,
        keysDown,
        longer,
        checks,
        interestMonths,
        new OwnWorkbook.Addresses(all, addresses.keys()));
  }

  public List<LineDefinition> lines() {
    return items.stream()
        .filter(LineDefinition.class::isInstance)
        .map(LineDefinition.class::cast)
        .toList();
  }

  /** The other worksheets that its formulas name, in alphabetical order. */
  public List<String> worksheetsNamed() {
    return Stream.concat(
            lines().stream().flatMap(LineDefinition::formulas),
            checks.stream().map(Rule::comparison))
        .flatMap(formula -> formula.expression().names().stream())
        .map(Expression.Name::worksheet)
        .filter(worksheet -> !worksheet.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** What a model lists. */
  public sealed interface Item permits LineDefinition, Heading, Note {}

  /** A heading. Its line number may be empty. */
  public record Heading(String number, String text) implements Item {}

  /** A note. Its line number may be empty. */
  public record Note(String number, String text) implements Item {}

  /**
   * A comparison that must hold, for every key if it has axes.
   *
   * @param within how far apart the two sides may be and still count as equal
   * @param onlyWarns whether the build goes on when it fails
   */
  public record Rule(
      String label,
      Formula comparison,
      BigDecimal within,
      Optional<String> hint,
      boolean onlyWarns) {
    /** Far below a cent, and above what the workbook's binary arithmetic loses on such sums. */
    public static final BigDecimal USUAL_TOLERANCE = new BigDecimal("0.00001");

    public Expression requireComparison() {
      if (comparison.expression() instanceof Expression.Operation operation
          && operation.operator().isComparison()) {
        return operation;
      }
      throw new ProblemException(
          comparison.place(),
          "a check must compare two things",
          "Write it like sum(share) = 1 or plant >= 0.");
    }
  }
}
