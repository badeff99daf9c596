package org.ratebook.calc.model;

import org.ratebook.calc.FigureName;
import org.ratebook.calc.rows.RowRule;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Rows that are made from what another model gives for other rows, as hours are from meters. */
public interface DerivedRows {
  /**
   * The rows to read.
   *
   * @param rules applies the other model's plan to a table that has the given headings
   */
  RowSource given(
      Function<FigureName, Optional<BigDecimal>> figures,
      BiFunction<WorksheetPlan, RowSource, RowRule> rules);
}
