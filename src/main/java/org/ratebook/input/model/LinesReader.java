package org.ratebook.input.model;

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
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a model's "lines" in order, since a line with no number follows the one before. */
final class LinesReader {
  private static final int DEEPEST_INDENT = 4;

  private final Mapping root;
  private final Function<Node, Formula> formulas;
  private final Problems problems;
  private final Map<String, Place> ids = new HashMap<>();
  private final Map<String, Place> numbers = new HashMap<>();
  private final Map<String, DataTable.Cell> cells = new LinkedHashMap<>();
  private String lastNumber = "";

  LinesReader(Mapping root, Function<Node, Formula> formulas, Problems problems) {
    this.root = root;
    this.formulas = formulas;
    this.problems = problems;
  }

  /** The workbook's cells that the lines read so far have named, by their ids. */
  Map<String, DataTable.Cell> cells() {
    return cells;
  }

  Model.Item read(Mapping item) {
    if (item.has("heading")) {
      item.only("heading", "line");
      return new Model.Heading(item.has("line") ? number(item) : "", item.get("heading").text());
    }
    if (item.has("note") && !item.has("id")) {
      item.only("note", "line");
      return new Model.Note(item.has("line") ? number(item) : "", item.get("note").text());
    }
    String number = number(item);
    item.only(
        "id",
        "line",
        "label",
        "format",
        "by",
        "cell",
        "input",
        "default",
        "choice",
        "zero_if_absent",
        "formula",
        "total",
        "total_over",
        "bold",
        "indent",
        "in_total_column");
    Node id = item.get("id");
    once(ids, "id", id.name(), id.place());
    item.find("cell").ifPresent(cell -> cells.put(id.name(), written(cell)));
    List<String> by = by(item);
    if (item.has("zero_if_absent") && (!item.has("input") || by.size() != 1)) {
      throw new ProblemException(
          item.get("zero_if_absent").place(),
          "only an input with one axis can be zero for an absent key",
          "Remove it, or give the line \"input:\" and one axis under \"by:\".");
    }
    LineDefinition.Value value = value(item, by);
    return new LineDefinition(
        id.name(), number, appearance(item), by, value, total(item, value), id.place());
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
          "the "
              + what
              + " "
              + value
              + " is used twice: here and on line "
              + earlier.line()
              + " of the file",
          "Give each line its own " + what + ".");
    }
  }

  private Line.Appearance appearance(Mapping item) {
    Node format =
        item.find("format").or(() -> root.find("format")).orElseGet(() -> item.get("format"));
    return new Line.Appearance(
        item.get("label").text(),
        Format.parse(format.text(), format.place()),
        item.flag("bold"),
        item.find("indent").map(node -> node.count(DEEPEST_INDENT)).orElse(0),
        item.flag("in_total_column"));
  }

  private static List<String> by(Mapping item) {
    List<String> by = item.items("by").stream().map(Node::name).toList();
    if (by.size() > 2 || by.stream().distinct().count() < by.size()) {
      throw new ProblemException(
          item.get("by").place(),
          "a line can be by one axis, or by two different ones",
          "Make a line for each key of a third, such as one for each season.");
    }
    return by;
  }

  private LineDefinition.Value value(Mapping item, List<String> by) {
    if (item.has("cell")
        && Stream.of("input", "formula", "default", "choice").noneMatch(item::has)) {
      return new LineDefinition.InWorkbook(item.get("cell").text());
    }
    if (item.has("input") == item.has("formula")) {
      throw new ProblemException(
          item.place(),
          "a line needs either \"input\" or \"formula\"" + (item.has("input") ? ", not both" : ""),
          "Write \"input:\" and where the figure comes from, or \"formula:\" and how it is worked"
              + " out.");
    }
    if (item.flag("choice") && (!item.has("input") || by.size() != 2)) {
      throw new ProblemException(
          item.get("choice").place(),
          "only an input with two axes can be a choice",
          "Write \"by:\" with the axis of the rows and then the axis to choose from.");
    }
    if (item.has("input")) {
      Node source = item.get("input");
      return new LineDefinition.Input(
          source.isNothing() ? "" : source.text(),
          item.find("default").map(LinesReader::written),
          item.flag("choice"),
          item.find("zero_if_absent").map(LinesReader::written));
    }
    if (item.has("default")) {
      throw new ProblemException(
          item.get("default").place(),
          "only an input can have a default",
          "Remove it, or write \"input:\" in place of the formula.");
    }
    if (!(item.get("formula") instanceof Mapping cases)) {
      return new LineDefinition.Computed(formulas.apply(item.get("formula")));
    }
    if (by.isEmpty()) {
      throw new ProblemException(
          cases.place(),
          "a formula for each key needs the line's axis",
          "Add \"by:\" and the axis that these keys belong to.");
    }
    Map<String, Formula> byKey = new LinkedHashMap<>();
    cases.fields().forEach(field -> byKey.put(field.key().text(), formulas.apply(field.value())));
    return new LineDefinition.Computed(Formula.byKey(byKey, cases.place()));
  }

  private Optional<LineDefinition.Total> total(Mapping item, LineDefinition.Value value) {
    if (!item.has("total") && !item.has("total_over")) {
      return Optional.empty();
    }
    Node total = item.get("total");
    Optional<Formula> formula =
        switch (total.text().toLowerCase(Locale.ROOT)) {
          case "sum" -> Optional.empty();
          case "same" -> Optional.of(ownFormula(value, total.place()));
          default -> Optional.of(formulas.apply(total));
        };
    return Optional.of(
        new LineDefinition.Total(formula, item.find("total_over").map(Node::name), total.place()));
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
