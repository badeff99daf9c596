package org.ratebook.source.form1;

import java.util.Comparator;

/**
 * The page, line and column of a cell of the printed form.
 *
 * @param line such as 58 or 48.1, or a star on a page whose rows repeat
 */
record CellAddress(String page, String line, String column) {
  /** The order of the printed form. */
  static final Comparator<CellAddress> ORDER =
      Comparator.comparing(CellAddress::page)
          .thenComparingInt(CellAddress::lineOrder)
          .thenComparing(CellAddress::column);

  static CellAddress of(String id) {
    int first = id.indexOf('.');
    int last = id.lastIndexOf('.');
    return new CellAddress(
        id.substring(0, first), id.substring(first + 1, last), id.substring(last + 1));
  }

  String id() {
    return page + "." + line + "." + column;
  }

  /** A name for the schedule, which all its pages share. */
  String schedule() {
    return Schedule.onPage(page).map(Schedule::name).orElse(page);
  }

  /** The same for every way of citing a cell, since the form no longer shows its page breaks. */
  String key() {
    return schedule() + "." + line + "." + column;
  }

  boolean sharesColumnWith(CellAddress other) {
    return column.equals(other.column) && schedule().equals(other.schedule());
  }

  boolean sharesLineWith(CellAddress other) {
    return line.equals(other.line) && schedule().equals(other.schedule());
  }

  /** The line's whole number: 48 for line 48.1. */
  int wholeLine() {
    return lineOrder() / 100;
  }

  /** A number that puts lines in the form's order, where 48.2 comes before 48.10 and 49. */
  int lineOrder() {
    if (line.equals("*")) {
      return 0;
    }
    int point = line.indexOf('.');
    return point < 0
        ? Integer.parseInt(line) * 100
        : Integer.parseInt(line.substring(0, point)) * 100
            + Integer.parseInt(line.substring(point + 1));
  }
}
