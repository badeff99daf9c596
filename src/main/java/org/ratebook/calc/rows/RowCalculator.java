package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.Row;
import org.ratebook.problem.ProblemException;

/** Reads each row's inputs and calculates its lines, under one rule. */
final class RowCalculator {
  private final RowRule rule;
  private final RowValues values;
  private final InputColumn[] inputs;
  private final KeyIndex lookups;
  private final PackedDates dates;
  private final List<Optional<CompiledRow>> compiledRows = new ArrayList<>();

  RowCalculator(RowRule rule, KeyIndexes indexes) {
    this.rule = rule;
    this.values = new RowValues(rule.lines().size());
    this.lookups = indexes.of(rule.lookups(), rule.columns());
    this.dates = new PackedDates(rule.rows().workdays());
    List<InputColumn> read = new ArrayList<>();
    for (RowRule.Input input : rule.inputs()) {
      if (input.column().isPresent()) {
        read.add(new InputColumn(input, rule.columns(), indexes));
      } else {
        Format format = input.definition().format();
        values.set(
            input.line(),
            input.byDefault().map(cell -> ValueParser.parse(cell.text(), format, cell.place())));
      }
    }
    this.inputs = read.toArray(InputColumn[]::new);
  }

  /** The lines of the row last worked out. */
  RowValues values() {
    return values;
  }

  /** Whether the row's cells were sound. Each that is not is reported. */
  boolean calculate(Row row, RowProblems problems) {
    boolean sound = true;
    for (InputColumn input : inputs) {
      try {
        input.read(row, values, problems);
      } catch (ProblemException e) {
        e.problems().forEach(problems::add);
        sound = false;
      }
    }
    CompiledRow compiled = compiled(row);
    if (sound) {
      compiled.run(values, row);
    }
    return sound;
  }

  private CompiledRow compiled(Row row) {
    int number = lookups.latest();
    while (compiledRows.size() <= number) {
      compiledRows.add(Optional.empty());
    }
    if (compiledRows.get(number).isEmpty()) {
      compiledRows.set(number, Optional.of(new CompiledRow(rule, rule.formulasOf(row), dates)));
    }
    return compiledRows.get(number).orElseThrow();
  }
}
