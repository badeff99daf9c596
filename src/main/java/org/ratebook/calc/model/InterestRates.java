package org.ratebook.calc.model;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.ratebook.problem.Place;

/** Gives the interest rates of the months that a worksheet asks for. */
@FunctionalInterface
public interface InterestRates {
  /**
   * An annual rate and its authority.
   *
   * @param place the cell that gives it
   */
  record Rate(BigDecimal annual, String source, Place place) {}

  /** The rate of each month, in order, or one problem that names all that are missing. */
  List<Rate> during(List<YearMonth> months, Place asked);
}
