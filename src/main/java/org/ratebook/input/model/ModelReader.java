package org.ratebook.input.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Numerals;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.input.SourceFile;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.input.yaml.YamlReader;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a model from its YAML file. */
final class ModelReader {

  private final Problems problems = new Problems();
  private final Mapping root;
  private final List<String> idsInOrder;

  private ModelReader(Mapping root) {
    this.root =
        root.only(
            "label",
            "title",
            "format",
            "axes",
            "keys",
            "keys_down",
            "interest_months",
            "lines",
            "checks");
    // A range may name lines further down, so every id is needed before any formula is read.
    this.idsInOrder =
        root.get("lines").items().stream()
            .flatMap(
                item -> item instanceof Mapping line ? line.find("id").stream() : Stream.empty())
            .flatMap(id -> problems.attempt(id::name).stream())
            .toList();
  }

  /** The model, or every problem in it. */
  static Model read(SourceFile file) {
    return new ModelReader(YamlReader.read(file)).model();
  }

  private Model model() {
    String title = problems.attempt(() -> root.get("title").text()).orElse("");
    List<Axis> axes = each(root.fields("axes"), ModelReader::axis);
    LinesReader lines = new LinesReader(root, this::formula, problems);
    List<Model.Item> items = each(root.get("lines").items(), node -> lines.read(node.mapping()));
    List<Model.Rule> checks = each(root.items("checks"), node -> check(node.mapping()));
    Set<String> keysDown = Set.copyOf(each(root.items("keys_down"), Node::name));
    Map<String, DataTable.Cell> keys = new LinkedHashMap<>();
    root.fields("keys")
        .forEach(
            axis ->
                problems.run(() -> keys.put(axis.key().name(), LinesReader.written(axis.value()))));
    problems.throwIfErrors();
    return new Model(
        root.text("label", title),
        title,
        axes,
        keysDown,
        items,
        checks,
        root.find("interest_months")
            .map(months -> InterestMonthsReader.read(months.mapping(), items)),
        new OwnWorkbook.Addresses(lines.cells(), keys));
  }

  private <A, B> List<B> each(List<A> nodes, Function<A, B> reader) {
    return nodes.stream()
        .flatMap(node -> problems.attempt(() -> reader.apply(node)).stream())
        .toList();
  }

  private static Axis axis(Mapping.Field field) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (field.value() instanceof Mapping labelled) {
      labelled.fields().forEach(key -> labels.put(key.key().text(), key.value().text()));
    }
    List<String> keys =
        labels.isEmpty()
            ? field.value().items().stream().map(Node::text).toList()
            : List.copyOf(labels.keySet());
    if (keys.stream().distinct().count() < keys.size()
        || keys.stream().anyMatch(Axis.TOTAL::equalsIgnoreCase)) {
      throw new ProblemException(
          field.value().place(),
          "these keys repeat, or one is \"total\"",
          "List each key once. A line gets its total from \"total: sum\".");
    }
    return new Axis(field.key().name(), keys, field.key().place(), labels);
  }

  private Model.Rule check(Mapping check) {
    check.only("check", "label", "within", "hint", "warn");
    BigDecimal within =
        check
            .find("within")
            .map(node -> Numerals.number(node.text(), node.place()).abs())
            .orElse(Model.Rule.USUAL_TOLERANCE);
    return new Model.Rule(
        check.get("label").text(),
        formula(check.get("check")),
        within,
        check.find("hint").map(Node::text),
        check.flag("warn"));
  }

  private Formula formula(Node node) {
    return Formula.parse(node.text(), node.place(), idsInOrder);
  }
}
