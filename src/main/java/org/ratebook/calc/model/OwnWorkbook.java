package org.ratebook.calc.model;

import java.util.List;
import java.util.Map;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.problem.Problems;

/** The company's own workbook, which calculates one worksheet from the figures entered in it. */
public interface OwnWorkbook {
  /**
   * What a model says of a workbook, as it is written.
   *
   * @param lines the cell or range of each line that has one, by its id
   * @param keys the range that holds each axis's keys
   */
  record Addresses(Map<String, DataTable.Cell> lines, Map<String, DataTable.Cell> keys) {
    public static final Addresses NONE = new Addresses(Map.of(), Map.of());
  }

  /** Puts a figure into its cell, if it has one. */
  void enter(Figure figure);

  /** The figures that must be worked out, and entered, before this one's cell can be read. */
  List<FigureName> under(FigureName figure);

  /** The figure that a cell comes to, with what has been entered. */
  Figure read(FigureName figure, Format format);

  /** Recalculates every formula, once all figures are known, and reports what is amiss. */
  PopulatedWorkbook finish(Problems problems);
}
