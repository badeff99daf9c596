package org.ratebook.calc.model;

import java.math.BigDecimal;
import org.ratebook.calc.Origin;
import org.ratebook.problem.Place;

/** One company's Form 1 for one year, as a worksheet reads it. */
public interface Form1Source {
  /** What a citation comes to, and where in the report that was found. */
  record Reading(BigDecimal value, Origin.Input origin) {}

  /** The year that it reports on. */
  int year();

  /**
   * Throws a problem for each cell that cannot give a number.
   *
   * @param asked where the citation was written
   */
  Reading read(Form1Citation citation, Place asked);
}
