package org.ratebook.render.xlsx;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Term;

/**
 * Writes a sum of like terms, one for each key, as SUMPRODUCT over the ranges that they read.
 *
 * @param heights of those ranges. Excel pairs two cell by cell only if both are rows or both are
 *     columns.
 */
record SumProduct(CellReferences ranges, RoundingGuards guards, Set<Integer> heights) {

  /** Nothing unless the terms are the same arithmetic on cells that lie side by side. */
  static Optional<FormulaText> of(List<Term> terms, CellReferences ranges, RoundingGuards guards) {
    if (!(terms.get(0) instanceof Term.Operation first)) {
      return Optional.empty();
    }
    SumProduct sum = new SumProduct(ranges, guards, new HashSet<>());
    return sum.factors(terms)
        .or(() -> sum.array(terms).map(array -> List.of(asNumbers(first, array))))
        .filter(found -> sum.heights.size() == 1)
        .map(found -> FormulaText.call("SUMPRODUCT", found))
        .filter(formula -> !formula.isUnwieldy());
  }

  /** SUMPRODUCT skips TRUE and FALSE until arithmetic has made numbers of them. */
  private static FormulaText asNumbers(Term.Operation term, FormulaText array) {
    return term.operator().isComparison()
        ? FormulaText.operation(Operator.MULTIPLY, FormulaText.atom("1"), array)
        : array;
  }

  /** The ranges of a plain product, which read best as separate arguments. */
  private Optional<List<FormulaText>> factors(List<Term> terms) {
    if (!allApply(Operator.MULTIPLY, terms)) {
      return range(terms).map(List::of);
    }
    return factors(operands(terms, 0))
        .flatMap(
            left ->
                factors(operands(terms, 1))
                    .map(right -> Stream.concat(left.stream(), right.stream()).toList()));
  }

  private Optional<FormulaText> array(List<Term> terms) {
    Term first = terms.get(0);
    if (first instanceof Term.Operation operation && allApply(operation.operator(), terms)) {
      return array(operands(terms, 0))
          .flatMap(
              left ->
                  array(operands(terms, 1))
                      .map(right -> FormulaText.operation(operation.operator(), left, right)));
    }
    if (terms.stream().allMatch(Term.Negation.class::isInstance)) {
      return array(operands(terms, 0)).map(FormulaText::negated);
    }
    if (first instanceof Term.Constant constant && terms.stream().allMatch(first::equals)) {
      return Optional.of(FormulaText.atom(Decimals.plain(constant.value())));
    }
    if (first instanceof Term.Reference reference && terms.stream().allMatch(first::equals)) {
      return Optional.of(ranges.cell(reference.figure()));
    }
    return range(terms);
  }

  private Optional<FormulaText> range(List<Term> terms) {
    if (!terms.stream().allMatch(Term.Reference.class::isInstance)) {
      return Optional.empty();
    }
    List<FigureName> names = terms.stream().map(term -> ((Term.Reference) term).figure()).toList();
    Optional<CellRange> strip = ranges.strip(names);
    strip.ifPresent(area -> heights.add(area.height()));
    return strip.map(area -> ranges.of(names).get(0));
  }

  private boolean allApply(Operator operator, List<Term> terms) {
    return terms.stream()
        .allMatch(
            term ->
                term instanceof Term.Operation operation
                    && operation.operator() == operator
                    && (!operator.isComparison() || guards.isPlain(operation)));
  }

  private static List<Term> operands(List<Term> terms, int index) {
    return terms.stream().map(term -> term.operands().get(index)).toList();
  }
}
