package org.ratebook.calc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Line;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

/**
 * A small filing for one test. Its models are written a line to a row, as {@code id = formula} or,
 * for an input, {@code id}, with any other keys after " | ".
 */
final class Trial {
  private final MemorySources sources = new MemorySources();
  private final StringBuilder worksheets = new StringBuilder();
  private final List<InputOverride.Replacement> replacements = new ArrayList<>();

  /** A filing with the one worksheet {@code w}. */
  static Trial of(String lines, String... tables) {
    return new Trial().worksheet("w", lines, tables);
  }

  /** Adds a worksheet whose tables are data/NAME1.csv, data/NAME2.csv and so on. */
  Trial worksheet(String name, String lines, String... tables) {
    StringBuilder model =
        new StringBuilder("title: Sheet " + name + "\nformat: number 2\nlines:\n");
    lines.lines().map(Trial::yaml).forEach(model::append);
    sources.with("model/" + name + ".yaml", model.toString());
    List<String> files = new ArrayList<>();
    for (String table : tables) {
      files.add(name + (files.size() + 1) + ".csv");
      sources.with("data/" + files.get(files.size() - 1), table);
    }
    return and(name + ":\n  model: " + name + "\n  data: " + files);
  }

  /** A row that is neither an input nor a formula is YAML already. */
  private static String yaml(String row) {
    if (!row.matches("\\w+( [=|] .*)?")) {
      return row + "\n";
    }
    List<String> parts = List.of(row.split(" \\| ", -1));
    String[] definition = parts.get(0).split(" = ", 2);
    StringBuilder line =
        new StringBuilder("- id: %1$s\n  label: Label of %1$s\n".formatted(definition[0]));
    line.append(
        definition.length == 1 ? "  input: Records\n" : "  formula: " + definition[1] + "\n");
    parts.stream().skip(1).forEach(key -> line.append("  ").append(key).append('\n'));
    return line.toString();
  }

  /** Adds to the worksheets of filing.yaml. */
  Trial and(String yaml) {
    worksheets.append(yaml).append('\n');
    return this;
  }

  Trial file(String name, String text) {
    sources.with(name, text);
    return this;
  }

  Trial set(String name, String value) {
    Place option = Place.of("--set");
    replacements.add(new InputOverride.Replacement(FigureName.parse(name, option), value, option));
    return this;
  }

  Calculation calculation() {
    Problems problems = new Problems();
    Calculation calculation = calculate(problems);
    problems.throwIfErrors();
    return calculation;
  }

  private Calculation calculate(Problems problems) {
    return sources.calculate(
        worksheets.toString(), problems, replacements.toArray(InputOverride.Replacement[]::new));
  }

  List<String> problems() {
    Problems problems = new Problems();
    calculate(problems);
    return problems.all().stream().map(Problem::toString).toList();
  }

  /** The one problem that the filing has. */
  String problem() {
    List<String> problems = problems();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  Line line(String name) {
    return calculation()
        .requireLine(FigureName.parse(name, "w", Place.of("test")), Place.of("test"));
  }

  /** A line's figures, as "a=1, b=2, total=3" or, with no axis, "3". */
  String values(String name) {
    return line(name).figures().values().stream()
        .map(
            figure ->
                (figure.name().keys().isEmpty() ? "" : Keys.join(figure.name().keys()) + "=")
                    + figure.value().map(Decimals::plain).orElse("blank"))
        .collect(Collectors.joining(", "));
  }
}
