package org.ratebook.render.xlsx;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.CompactMap;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Term;
import org.ratebook.calc.eval.TermEvaluator;

/** The cell of every figure in the workbook. */
final class FigureCells {
  private final Map<FigureName, PanelLayout.Slot> placed = new CompactMap<>();
  private final Map<FigureName, Integer> lineDigits = new HashMap<>();
  private final TermEvaluator values = new TermEvaluator(name -> figure(name).value());

  void place(PanelLayout.Slot slot) {
    Figure figure = slot.figure();
    placed.put(figure.name(), slot);
    lineDigits.merge(figure.name().line(), wholeDigits(figure.value()), Math::max);
  }

  /** How many digits stand before the point in the largest figure of the named one's line. */
  int wholeDigitsOfLine(FigureName name) {
    return requireNonNull(lineDigits.get(figure(name).name().line()));
  }

  static int wholeDigits(Optional<BigDecimal> amount) {
    return Math.max(1, amount.map(value -> value.precision() - value.scale()).orElse(1));
  }

  Figure figure(FigureName name) {
    return require(name).figure();
  }

  /** Nothing if the term is blank or has no answer. */
  Optional<BigDecimal> valueOf(Term term) {
    return values.tryValue(term);
  }

  PanelLayout.Slot require(FigureName name) {
    PanelLayout.Slot found = placed.get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "a formula reads " + name + ", which is not among the workbook's figures");
    }
    return found;
  }
}
