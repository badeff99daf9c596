package org.ratebook.source.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a model from its YAML file. */
public final class ModelReader {
  private final Problems problems = new Problems();
  private final ModelSettings given;
  private final List<String> idsInOrder;

  private ModelReader(Mapping root) {
    this.given = YamlBinder.bind(root, ModelSettings.class, problems);
    // A range may name lines further down, so every id is needed before any formula is read.
    List<Node> ids =
        given.lines().stream()
            .flatMap(
                item ->
                    item.written() instanceof Mapping line
                        ? line.find("id").stream()
                        : Stream.empty())
            .toList();
    this.idsInOrder = problems.each(ids, Node::name);
  }

  /** The model, or every problem in it. */
  public static Model read(SourceFile file) {
    return new ModelReader(YamlReader.read(file)).model();
  }

  private Model model() {
    List<Axis> axes =
        problems.each(given.axes().entrySet(), axis -> axis(axis.getKey(), axis.getValue()));
    LinesReader lines = new LinesReader(given.format(), this::formula, problems);
    List<Model.Item> items = problems.each(given.lines(), lines::read);
    List<Model.Rule> checks = problems.each(given.checks(), this::check);
    Map<String, DataTable.Cell> keys = new LinkedHashMap<>();
    given.keys().forEach((axis, range) -> keys.put(axis.value(), LinesReader.written(range)));
    problems.throwIfErrors();
    return new Model(
        given.label().orElse(given.title()),
        given.title(),
        axes,
        Set.copyOf(Identifier.values(given.keysDown())),
        items,
        checks,
        given.interestMonths().map(months -> InterestMonthsReader.read(months, items)),
        new OwnWorkbook.Addresses(lines.cells(), keys));
  }

  private static Axis axis(Identifier name, Node listed) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (listed instanceof Mapping labelled) {
      labelled.fields().forEach(key -> labels.put(key.key().text(), key.value().text()));
    }
    List<String> keys =
        labels.isEmpty()
            ? listed.items().stream().map(Node::text).toList()
            : List.copyOf(labels.keySet());
    if (keys.stream().distinct().count() < keys.size()
        || keys.stream().anyMatch(Axis.TOTAL::equalsIgnoreCase)) {
      throw new ProblemException(
          listed.place(),
          "these keys repeat, or one is \"total\"",
          "List each key once. A line gets its total from \"total: sum\".");
    }
    return new Axis(name.value(), keys, name.place(), labels);
  }

  private Model.Rule check(ModelSettings.Check check) {
    BigDecimal within = check.within().map(BigDecimal::abs).orElse(Model.Rule.USUAL_TOLERANCE);
    return new Model.Rule(
        check.label(), formula(check.check()), within, check.hint(), check.warn());
  }

  private Formula formula(Node node) {
    return Formula.parse(node.text(), node.place(), idsInOrder);
  }
}
