package org.ratebook.calc.rows;

import java.util.BitSet;
import java.util.List;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.model.Row;

/** The compiled formulas and checks of all rows that have the same keys. */
final class CompiledRow {
  private static final class CompiledTerm {
    private final TermCompiler.PackedTerm packed;
    private final int[] optionalLines;

    CompiledTerm(TermCompiler.PackedTerm packed, int[] optionalLines) {
      this.packed = packed;
      this.optionalLines = optionalLines;
    }

    /** As in the engine, a blank counts even in a branch that is not taken. */
    long of(long[] lines) {
      for (int line : optionalLines) {
        if (lines[line] == PackedDecimal.BLANK) {
          return PackedDecimal.BLANK;
        }
      }
      return packed.of(lines);
    }
  }

  private final RowRule rule;
  private final RowRule.Step[] steps;
  private final BoundCheck[] checks;
  private final CompiledTerm[] ofSteps;
  private final CompiledTerm[] ofChecks;

  CompiledRow(RowRule rule, RowRule.Formulas formulas, PackedDates dates) {
    this.rule = rule;
    steps = formulas.steps().toArray(RowRule.Step[]::new);
    checks = formulas.checks().toArray(BoundCheck[]::new);
    ofSteps = new CompiledTerm[steps.length];
    ofChecks = new CompiledTerm[checks.length];
    BitSet optional = new BitSet();
    rule.inputs().forEach(input -> optional.set(input.line(), input.optional()));
    TermCompiler compiler = new TermCompiler(rule, dates);
    for (int i = 0; i < steps.length; i++) {
      ofSteps[i] = new CompiledTerm(compiler.step(steps[i]), named(steps[i].term(), optional));
      optional.set(steps[i].line(), ofSteps[i].optionalLines.length > 0);
    }
    for (int i = 0; i < checks.length; i++) {
      ofChecks[i] =
          new CompiledTerm(passes(checks[i], compiler), named(checks[i].comparison(), optional));
    }
  }

  private int[] named(Term term, BitSet among) {
    return term.figures().stream()
        .flatMapToInt(figure -> rule.line(figure).stream())
        .filter(among::get)
        .toArray();
  }

  /** One only where the check surely passes. Its tolerance can fail none but a strict one. */
  private static TermCompiler.PackedTerm passes(BoundCheck check, TermCompiler compiler) {
    Term.Operation comparison = check.comparison();
    TermCompiler.PackedTerm holds = compiler.compile(comparison);
    if (comparison.operator().holds(0)) {
      return holds;
    }
    Term gap = new Term.Operation(Operator.SUBTRACT, comparison.left(), comparison.right());
    TermCompiler.PackedTerm apart =
        compiler.compile(
            new Term.Operation(
                Operator.GREATER,
                new Term.Call(FormulaFunction.ABS, List.of(gap)),
                new Term.Constant(check.rule().within())));
    return lines -> PackedDecimal.multiply(holds.of(lines), apart.of(lines));
  }

  /** Works out a row whose inputs have been read. */
  void run(RowValues values, Row row) {
    long[] lines = values.packed();
    for (int i = 0; i < steps.length; i++) {
      long value = ofSteps[i].of(lines);
      if (value == PackedDecimal.UNKNOWN) {
        values.set(steps[i].line(), rule.evaluate(steps[i], values::get, rule.placeOf(row)));
      } else {
        lines[steps[i].line()] = value;
      }
    }
    for (int i = 0; i < checks.length; i++) {
      long passed = ofChecks[i].of(lines);
      if (passed != PackedDecimal.ONE && passed != PackedDecimal.BLANK) {
        rule.require(checks[i], values::get, rule.placeOf(checks[i], row));
      }
    }
  }
}
