package org.ratebook.calc.rows;

import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

import java.math.BigDecimal;
import java.util.List;

/** Adds up the rows of large tables for the calculator. */
public interface RowSums {
  /** Figures for a worksheet's inputs, and the axes that they are by. */
  record Sums(List<Axis> axes, List<Sum> sums) {}

  /** One figure, and how it came about, such as "Sum of 12 rows of data/usage.csv". */
  record Sum(FigureName figure, BigDecimal value, String source, Place place) {}

  /** The sums under each rule, from one reading of the table. */
  List<Sums> addUp(RowSource table, List<RowRule> rules, Problems problems);

  /** The spread of a change between two lines that have been added up. */
  Sums spread(String worksheet, RowPlan.Spread spread);
}
