package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Line;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;

/** Writes a calculation's terms as the Excel formulas of one tab. */
final class FormulaWriter {
  /** Beyond this a list of terms reads better as a column of workings. */
  private static final int MOST_LISTED = 30;

  private static final Set<FormulaFunction> LOGICAL =
      EnumSet.of(FormulaFunction.AND, FormulaFunction.OR, FormulaFunction.NOT);

  private final String tab;
  private final FigureCells cells;
  private final RoundingGuards guards;
  private final PanelLayout layout;
  private final IdentityHashMap<Term, FormulaText> aggregates = new IdentityHashMap<>();

  FormulaWriter(String tab, FigureCells cells, RoundingGuards guards, PanelLayout layout) {
    this.tab = tab;
    this.cells = cells;
    this.guards = guards;
    this.layout = layout;
  }

  FormulaText figure(Term term, Line line, List<String> keys) {
    return new CellFormula(new CellReferences(tab, cells, keys), "Line " + line.number())
        .number(term);
  }

  /** A term that is true or false, for the check with the given label. */
  FormulaText check(Term.Operation comparison, String label) {
    return new CellFormula(new CellReferences(tab, cells, List.of()), label).comparison(comparison);
  }

  /** Writes one cell's formula. */
  private final class CellFormula {
    private final CellReferences ranges;
    private final String owner;

    CellFormula(CellReferences ranges, String owner) {
      this.ranges = ranges;
      this.owner = owner;
    }

    /** Outside arithmetic and conditions, Excel does not take TRUE for 1. */
    FormulaText number(Term term) {
      return asNumber(term, operand(term));
    }

    /** Any amount but zero is true, so one that ties with zero must not drift from it. */
    private FormulaText condition(Term term) {
      Term.Operation nonZero = new Term.Operation(Operator.NOT_EQUAL, term, RoundingGuards.ZERO);
      return operand(guards.isPlain(nonZero) ? term : nonZero);
    }

    private FormulaText operand(Term term) {
      FormulaText formula = write(term);
      if (!formula.isUnwieldy()) {
        return formula;
      }
      CellRange helperCell = helperCell(owner + ", part", term, asNumber(term, formula));
      return FormulaText.area(helperCell, tab, true, formula.isBlank());
    }

    private FormulaText write(Term term) {
      if (term instanceof Term.Constant constant) {
        return FormulaText.atom(Decimals.plain(constant.value()));
      } else if (term instanceof Term.Reference reference) {
        return ranges.cell(reference.figure());
      } else if (term instanceof Term.Negation negation) {
        return operand(negation.operand()).negated();
      } else if (term instanceof Term.Operation operation) {
        return operation.operator().isComparison()
            ? comparison(guards.comparison(operation))
            : FormulaText.operation(
                operation.operator(), operand(operation.left()), operand(operation.right()));
      } else if (term instanceof Term.Call call) {
        return call(call);
      }
      FormulaText formula = aggregates.get(term);
      if (formula == null) {
        formula = aggregate((Term.Aggregate) term);
        aggregates.put(term, formula);
      }
      return formula;
    }

    FormulaText comparison(Term.Operation comparison) {
      return FormulaText.operation(
          comparison.operator(), number(comparison.left()), number(comparison.right()));
    }

    private FormulaText call(Term.Call call) {
      FormulaFunction function = call.function();
      List<Term> operands = call.operands();
      return switch (function) {
        case SUM, AVERAGE, MIN, MAX, COUNT -> list(function, operands, this::number);
        case AND, OR -> list(function, operands, this::condition);
        case NOT -> FormulaText.call("NOT", condition(operands.get(0)));
        case IF ->
            FormulaText.call(
                "IF", condition(operands.get(0)), number(operands.get(1)), number(operands.get(2)));
        case ROUND, ROUNDUP, ROUNDDOWN -> rounding(call);
        case WORKDAY -> workday(operands);
        case ABS, DATE, YEAR, MONTH, DAY ->
            FormulaText.call(function.name(), operands.stream().map(this::number).toList());
      };
    }

    /** The holidays, which follow the date and the days, are one argument to Excel. */
    private FormulaText workday(List<Term> operands) {
      List<FormulaText> arguments =
          new ArrayList<>(List.of(number(operands.get(0)), number(operands.get(1))));
      if (operands.size() > 2) {
        StringJoiner holidays = new StringJoiner(",", "{", "}");
        for (Term holiday : operands.subList(2, operands.size())) {
          holidays.add(Decimals.plain(((Term.Constant) holiday).value()));
        }
        arguments.add(FormulaText.atom(holidays.toString()));
      }
      return FormulaText.call("WORKDAY", arguments);
    }

    private FormulaText rounding(Term.Call call) {
      FormulaText value = number(call.operands().get(0));
      Optional<Term> inner = guards.innerPlaces(call);
      if (inner.isPresent()) {
        value = FormulaText.call("ROUND", value, number(inner.get()));
      }
      return FormulaText.call(call.function().name(), value, number(call.operands().get(1)));
    }

    private FormulaText aggregate(Term.Aggregate aggregate) {
      FormulaFunction function = aggregate.function();
      List<Term> terms = aggregate.operands();
      if (terms.isEmpty()) {
        boolean zero = function == FormulaFunction.SUM || function == FormulaFunction.COUNT;
        return FormulaText.atom(zero ? "0" : "NA()");
      }
      Optional<FormulaText> product =
          function == FormulaFunction.SUM ? SumProduct.of(terms, ranges, guards) : Optional.empty();
      return product.orElseGet(() -> list(function, terms, this::number));
    }

    private FormulaText list(
        FormulaFunction function, List<Term> terms, Function<Term, FormulaText> writer) {
      List<FormulaText> arguments = new ArrayList<>();
      List<FigureName> figures = new ArrayList<>();
      for (Term term : terms) {
        if (term instanceof Term.Reference reference && function.aggregates()) {
          figures.add(reference.figure());
        } else {
          arguments.addAll(ranges.of(figures));
          figures.clear();
          arguments.add(writer.apply(term));
        }
      }
      arguments.addAll(ranges.of(figures));
      FormulaText listed = FormulaText.call(function.name(), arguments);
      return arguments.size() > MOST_LISTED || listed.isUnwieldy()
          ? FormulaText.call(function.name(), column(terms))
          : listed;
    }

    /** Gives each term a working of its own, and returns their range. */
    private FormulaText column(List<Term> terms) {
      // Spelling a term may add workings of its own, which must not fall inside the range.
      List<FormulaText> formulas = terms.stream().map(this::number).toList();
      List<CellRange> helpers = new ArrayList<>();
      for (int i = 0; i < terms.size(); i++) {
        String label = owner + ", term " + (i + 1) + " of " + terms.size();
        helpers.add(helperCell(label, terms.get(i), formulas.get(i)));
      }
      CellRange range =
          helpers.stream().reduce((a, b) -> a.joinedTo(b).orElseThrow()).orElseThrow();
      return FormulaText.area(range, tab, true, formulas.stream().anyMatch(FormulaText::isBlank));
    }
  }

  /** A cell of its own for a part of a formula that is too long to read in one. */
  private CellRange helperCell(String label, Term term, FormulaText formula) {
    CellContent noValue = formula.isBlank() ? new CellContent.Text("") : new CellContent.NoAnswer();
    CellContent saved =
        cells.valueOf(term).<CellContent>map(CellContent.Amount::new).orElse(noValue);
    return layout.addWorking(label, new CellContent.Live(formula.orElse("", tab), saved));
  }

  private static FormulaText asNumber(Term term, FormulaText formula) {
    return isLogical(term)
        ? FormulaText.call("IF", formula, FormulaText.atom("1"), FormulaText.atom("0"))
        : formula;
  }

  private static boolean isLogical(Term term) {
    return (term instanceof Term.Operation operation && operation.operator().isComparison())
        || (term instanceof Term.Call call && LOGICAL.contains(call.function()));
  }
}
