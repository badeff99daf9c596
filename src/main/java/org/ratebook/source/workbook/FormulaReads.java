package org.ratebook.source.workbook;

import org.ratebook.io.excel.Precedents;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.poi.ss.usermodel.Workbook;

/** What a formula {@linkplain Reads reads}, as areas. */
record FormulaReads(Set<Area> areas, boolean anywhere) {
  private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6}";

  /** A pattern for the addresses that {@link Area#of(String, String)} reads. */
  static final String CELLS =
      CELL + "(?::" + CELL + ")?|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7}";

  static FormulaReads of(String formula, Area cell, Workbook workbook) {
    return of(Precedents.of(formula, cell.range(), workbook));
  }

  static FormulaReads of(Precedents reads) {
    Set<Area> areas = new LinkedHashSet<>();
    reads.ranges().forEach(range -> areas.add(Area.of(range)));
    return new FormulaReads(areas, reads.anywhere());
  }
}
