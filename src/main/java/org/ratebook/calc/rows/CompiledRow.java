package org.ratebook.calc.rows;

import java.util.BitSet;
import java.util.List;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.model.Row;

/** The compiled formulas and guards of all rows that have the same keys. */
final class CompiledRow {
  private static final class Work {
    private final TermCompiler.Quick quick;
    private final int[] optionalLines;

    Work(TermCompiler.Quick quick, int[] optionalLines) {
      this.quick = quick;
      this.optionalLines = optionalLines;
    }

    /** As in the engine, a blank counts even in a branch that is not taken. */
    long of(long[] lines) {
      for (int line : optionalLines) {
        if (lines[line] == PackedDecimal.BLANK) {
          return PackedDecimal.BLANK;
        }
      }
      return quick.of(lines);
    }
  }

  private final RowRule rule;
  private final RowRule.Step[] steps;
  private final BoundCheck[] guards;
  private final Work[] ofSteps;
  private final Work[] ofGuards;

  CompiledRow(RowRule rule, RowRule.Formulas formulas, PackedDates dates) {
    this.rule = rule;
    steps = formulas.steps().toArray(RowRule.Step[]::new);
    guards = formulas.guards().toArray(BoundCheck[]::new);
    ofSteps = new Work[steps.length];
    ofGuards = new Work[guards.length];
    BitSet optional = new BitSet();
    rule.inputs().forEach(input -> optional.set(input.line(), input.optional()));
    TermCompiler compiler = new TermCompiler(rule, dates);
    for (int i = 0; i < steps.length; i++) {
      ofSteps[i] = new Work(compiler.step(steps[i]), named(steps[i].term(), optional));
      optional.set(steps[i].line(), ofSteps[i].optionalLines.length > 0);
    }
    for (int i = 0; i < guards.length; i++) {
      ofGuards[i] = new Work(passes(guards[i], compiler), named(guards[i].comparison(), optional));
    }
  }

  private int[] named(Term term, BitSet among) {
    return term.figures().stream()
        .flatMapToInt(figure -> rule.line(figure).stream())
        .filter(among::get)
        .toArray();
  }

  /** One only where the guard surely passes. Its tolerance can fail none but a strict one. */
  private static TermCompiler.Quick passes(BoundCheck guard, TermCompiler compiler) {
    Term.Operation comparison = guard.comparison();
    TermCompiler.Quick holds = compiler.compile(comparison);
    if (comparison.operator().holds(0)) {
      return holds;
    }
    Term gap = new Term.Operation(Operator.SUBTRACT, comparison.left(), comparison.right());
    TermCompiler.Quick apart =
        compiler.compile(
            new Term.Operation(
                Operator.GREATER,
                new Term.Call(FormulaFunction.ABS, List.of(gap)),
                new Term.Constant(guard.rule().within())));
    return lines -> PackedDecimal.multiply(holds.of(lines), apart.of(lines));
  }

  /** Works out a row whose inputs have been read. */
  void run(RowValues values, Row row) {
    long[] lines = values.small();
    for (int i = 0; i < steps.length; i++) {
      long value = ofSteps[i].of(lines);
      if (value == PackedDecimal.UNKNOWN) {
        values.set(steps[i].line(), rule.evaluate(steps[i], values::get, rule.placeOf(row)));
      } else {
        lines[steps[i].line()] = value;
      }
    }
    for (int i = 0; i < guards.length; i++) {
      long passed = ofGuards[i].of(lines);
      if (passed != PackedDecimal.ONE && passed != PackedDecimal.BLANK) {
        rule.require(guards[i], values::get, rule.placeOf(guards[i], row));
      }
    }
  }
}
