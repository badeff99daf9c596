package org.ratebook.calc.rows;

import java.util.BitSet;
import java.util.List;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;
import org.ratebook.calc.engine.RowRule;
import org.ratebook.calc.model.Row;

/** The compiled formulas and guards of all rows that have the same keys. */
final class Program {
  private static final class Work {
    private final Compiler.Quick quick;
    private final int[] optionalLines;

    Work(Compiler.Quick quick, int[] optionalLines) {
      this.quick = quick;
      this.optionalLines = optionalLines;
    }

    /** As in the engine, a blank counts even in a branch that is not taken. */
    long of(long[] lines) {
      for (int line : optionalLines) {
        if (lines[line] == Small.BLANK) {
          return Small.BLANK;
        }
      }
      return quick.of(lines);
    }
  }

  private final RowRule rule;
  private final RowRule.Step[] steps;
  private final RowRule.Guard[] guards;
  private final Work[] ofSteps;
  private final Work[] ofGuards;

  Program(RowRule rule, RowRule.Formulas formulas, QuickDates dates) {
    this.rule = rule;
    steps = formulas.steps().toArray(RowRule.Step[]::new);
    guards = formulas.guards().toArray(RowRule.Guard[]::new);
    ofSteps = new Work[steps.length];
    ofGuards = new Work[guards.length];
    BitSet optional = new BitSet();
    rule.inputs().forEach(input -> optional.set(input.line(), input.optional()));
    Compiler compiler = new Compiler(rule, dates);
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
  private static Compiler.Quick passes(RowRule.Guard guard, Compiler compiler) {
    Term.Operation comparison = guard.comparison();
    Compiler.Quick holds = compiler.compile(comparison);
    if (comparison.operator().holds(0)) {
      return holds;
    }
    Term gap = new Term.Operation(Operator.SUBTRACT, comparison.left(), comparison.right());
    Compiler.Quick apart =
        compiler.compile(
            new Term.Operation(
                Operator.GREATER,
                new Term.Call(FormulaFunction.ABS, List.of(gap)),
                new Term.Constant(guard.rule().within())));
    return lines -> Small.multiply(holds.of(lines), apart.of(lines));
  }

  /** Works out a row whose inputs have been read. */
  void run(Values values, Row row) {
    long[] lines = values.small();
    for (int i = 0; i < steps.length; i++) {
      long value = ofSteps[i].of(lines);
      if (value == Small.UNKNOWN) {
        values.set(steps[i].line(), rule.evaluate(steps[i], values::get, rule.placeOf(row)));
      } else {
        lines[steps[i].line()] = value;
      }
    }
    for (int i = 0; i < guards.length; i++) {
      long passed = ofGuards[i].of(lines);
      if (passed != Small.ONE && passed != Small.BLANK) {
        rule.require(guards[i], values::get, rule.placeOf(guards[i], row));
      }
    }
  }
}
