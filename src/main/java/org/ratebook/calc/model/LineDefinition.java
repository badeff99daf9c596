package org.ratebook.calc.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.formula.Formula;
import org.ratebook.problem.Place;

/**
 * One line of a model.
 *
 * @param by the axes it declares; a computed line that declares none has those of its formula
 */
public record LineDefinition(
    String id,
    String number,
    Line.Appearance appearance,
    List<String> by,
    Value value,
    Optional<Total> total,
    Place place)
    implements Model.Item {
  public LineDefinition {
    by = List.copyOf(by);
  }

  /** How a line gets its figures. */
  public sealed interface Value {}

  /**
   * From the filing.
   *
   * @param source where to find it, such as "Form 1 207.75.g"
   * @param byDefault for a setting, its value unless the filing gives another
   * @param isChoice whether a table by its first axis may name a key of its second, for a 1 there
   * @param whyAbsent what it means that a key is listed only for another line, which makes this 0
   */
  public record Input(
      String source,
      Optional<DataTable.Cell> byDefault,
      boolean isChoice,
      Optional<DataTable.Cell> whyAbsent)
      implements Value {
    public Input(String source) {
      this(source, Optional.empty(), false, Optional.empty());
    }
  }

  /** From other lines. */
  public record Computed(Formula formula) implements Value {}

  /** From a cell or range of the company's own workbook. */
  public record InWorkbook(String address) implements Value {}

  /**
   * How a line gets its total.
   *
   * @param formula empty for the sum of its keys; in a formula, each line stands for its total
   * @param over the one axis to total, or empty for each of the line's axes
   */
  public record Total(Optional<Formula> formula, Optional<String> over, Place place) {}

  /** Its own formula and its total's, where it has them. */
  Stream<Formula> formulas() {
    return Stream.concat(
        value instanceof Computed computed ? Stream.of(computed.formula()) : Stream.empty(),
        total.flatMap(Total::formula).stream());
  }

  public Format format() {
    return appearance.format();
  }

  public boolean isChoice() {
    return value instanceof Input input && input.isChoice();
  }

  public boolean isInput() {
    return value instanceof Input;
  }

  /** The value of a line that {@link #isInput is an input}. */
  public Input asInput() {
    return (Input) value;
  }
}
