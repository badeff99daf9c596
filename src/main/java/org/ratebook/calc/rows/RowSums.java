package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.List;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;

/** The figures that adding up a table gives a worksheet, and the axes that they are by. */
public record RowSums(List<Axis> axes, List<Sum> sums) {
  /** One figure, and how it came about, such as "Sum of 12 rows of data/usage.csv". */
  public record Sum(FigureName figure, BigDecimal value, String source, Place place) {}
}
