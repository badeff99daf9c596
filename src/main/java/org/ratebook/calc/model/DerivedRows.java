package org.ratebook.calc.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Rows that are made from the results of another model, as customers' hours are from meters'. */
public interface DerivedRows extends RowSource {
  /** The other model, as a worksheet of a table that has headings and no rows. */
  WorksheetPlan underlying();

  /** The rows to read, once the figures that they need can be worked out. */
  RowSource derive(FigureValues figures, Evaluator underlying);

  /** Works out the other model for each row of a table. */
  interface Evaluator {
    /** Hands over, for each row in turn, the lines that have the given positions in the model. */
    void forEachRow(RowSource table, List<Integer> lines, Consumer<List<BigDecimal>> reader);
  }
}
