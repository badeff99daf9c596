package org.ratebook.source.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.calc.model.Model;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a model's "lines" in order, since a line with no number follows the one before. */
final class LinesReader {
  private final Optional<Node.Scalar> usualFormat;
  private final Function<Node, Formula> formulas;
  private final Problems problems;
  private final Map<String, Place> ids = new HashMap<>();
  private final Map<String, Place> numbers = new HashMap<>();
  private final Map<String, DataTable.Cell> cells = new LinkedHashMap<>();
  private String lastNumber = "";

  LinesReader(
      Optional<Node.Scalar> usualFormat, Function<Node, Formula> formulas, Problems problems) {
    this.usualFormat = usualFormat;
    this.formulas = formulas;
    this.problems = problems;
  }

  /** The workbook's cells that the lines read so far have named, by their ids. */
  Map<String, DataTable.Cell> cells() {
    return cells;
  }

  Model.Item read(Fallible<ModelSettings.Item> entry) {
    // A line with an error still takes its number, so that those below it keep theirs.
    Mapping written = entry.written().mapping();
    boolean isText = written.has("heading") || (written.has("note") && !written.has("id"));
    String number = isText && !written.has("line") ? "" : number(written);
    ModelSettings.Item item = entry.require();
    if (item instanceof ModelSettings.Heading heading) {
      return new Model.Heading(number, heading.heading());
    }
    return item instanceof ModelSettings.Note note
        ? new Model.Note(number, note.note())
        : definition((ModelSettings.Line) item, number, written);
  }

  private LineDefinition definition(ModelSettings.Line line, String number, Mapping written) {
    Identifier id = line.id();
    once(ids, "id", id.value(), id.place());
    line.cell().ifPresent(cell -> cells.put(id.value(), written(cell)));
    List<String> by = line.by().map(LinesReader::axes).orElse(List.of());
    LineDefinition.Value value = value(line, by);
    Format format =
        line.format()
            .orElseGet(
                () -> {
                  Node usual = usualFormat.isPresent() ? usualFormat.get() : written.get("format");
                  return Format.parse(usual.text(), usual.place());
                });
    Optional<LineDefinition.Total> total =
        line.total().isPresent() || line.totalOver().isPresent()
            ? Optional.of(total(written.get("total"), line.totalOver(), value))
            : Optional.empty();
    return new LineDefinition(
        id.value(),
        number,
        new Line.Appearance(line.label(), format, line.bold(), line.indent(), line.inTotalColumn()),
        by,
        value,
        total,
        id.place());
  }

  private String number(Mapping item) {
    Optional<Node> given = item.find("line");
    lastNumber =
        given
            .map(node -> LineNumbers.checked(node.text(), node.place()))
            .orElseGet(() -> LineNumbers.after(lastNumber));
    once(numbers, "line number", lastNumber, given.orElse(item).place());
    return lastNumber;
  }

  private void once(Map<String, Place> seen, String what, String value, Place place) {
    Place earlier = seen.putIfAbsent(value, place);
    if (earlier != null) {
      problems.error(
          place,
          "the %s %s is used twice: here and on line %s of the file"
              .formatted(what, value, earlier.line()),
          "Give each line its own " + what + ".");
    }
  }

  private static List<String> axes(Located<List<Identifier>> written) {
    List<String> by = Identifier.values(written.value());
    if (by.size() > 2 || by.stream().distinct().count() < by.size()) {
      throw new ProblemException(
          written.place(),
          "a line can be by one axis, or by two different ones",
          "Make a line for each key of a third, such as one for each season.");
    }
    return by;
  }

  private LineDefinition.Value value(ModelSettings.Line line, List<String> by) {
    boolean isInput = line.input().isPresent();
    if (line.zeroIfAbsent().isPresent() && (!isInput || by.size() != 1)) {
      throw new ProblemException(
          line.zeroIfAbsent().get().place(),
          "only an input with one axis can be zero for an absent key",
          "Remove it, or give the line \"input:\" and one axis under \"by:\".");
    }
    if (line.cell().isPresent()
        && Stream.of(line.input(), line.formula(), line.byDefault(), line.choice())
            .allMatch(Optional::isEmpty)) {
      return new LineDefinition.InWorkbook(line.cell().get().text());
    }
    if (isInput == line.formula().isPresent()) {
      throw new ProblemException(
          line.place(),
          "a line needs either \"input\" or \"formula\"" + (isInput ? ", not both" : ""),
          "Write \"input:\" and where the figure comes from, or \"formula:\" and how it is worked"
              + " out.");
    }
    boolean isChoice = line.choice().map(Located::value).orElse(false);
    if (isChoice && (!isInput || by.size() != 2)) {
      throw new ProblemException(
          line.choice().get().place(),
          "only an input with two axes can be a choice",
          "Write \"by:\" with the axis of the rows and then the axis to choose from.");
    }
    return line.input()
        .<LineDefinition.Value>map(
            source ->
                new LineDefinition.Input(
                    source.isNothing() ? "" : source.text(),
                    line.byDefault().map(LinesReader::written),
                    isChoice,
                    line.zeroIfAbsent().map(LinesReader::written)))
        .orElseGet(() -> new LineDefinition.Computed(formula(line, by)));
  }

  private Formula formula(ModelSettings.Line line, List<String> by) {
    if (line.byDefault().isPresent()) {
      throw new ProblemException(
          line.byDefault().get().place(),
          "only an input can have a default",
          "Remove it, or write \"input:\" in place of the formula.");
    }
    Node formula = line.formula().orElseThrow();
    if (!(formula instanceof Mapping cases)) {
      return formulas.apply(formula);
    }
    if (by.isEmpty()) {
      throw new ProblemException(
          cases.place(),
          "a formula for each key needs the line's axis",
          "Add \"by:\" and the axis that these keys belong to.");
    }
    Map<String, Formula> byKey = new LinkedHashMap<>();
    cases.fields().forEach(field -> byKey.put(field.key().text(), formulas.apply(field.value())));
    return Formula.byKey(byKey, cases.place());
  }

  private LineDefinition.Total total(
      Node total, Optional<Identifier> over, LineDefinition.Value value) {
    Optional<Formula> formula =
        switch (total.text().toLowerCase(Locale.ROOT)) {
          case "sum" -> Optional.empty();
          case "same" -> Optional.of(ownFormula(value, total.place()));
          default -> Optional.of(formulas.apply(total));
        };
    return new LineDefinition.Total(formula, over.map(Identifier::value), total.place());
  }

  private static Formula ownFormula(LineDefinition.Value value, Place place) {
    if (value instanceof LineDefinition.Computed computed) {
      return computed.formula();
    }
    throw new ProblemException(
        place,
        "an input has no formula for its total to repeat",
        "Write \"total: sum\", or the total's own formula.");
  }

  static DataTable.Cell written(Node node) {
    return new DataTable.Cell(node.text(), node.place());
  }
}
