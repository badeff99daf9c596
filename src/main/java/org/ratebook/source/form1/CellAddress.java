package org.ratebook.source.form1;

import java.util.List;

/**
 * The page, line and column of a cell of the printed form.
 *
 * @param line such as 58 or 48.1, or a star on a page whose rows repeat
 */
record CellAddress(String page, String line, String column) {
  /** The first and last pages of each schedule that numbers its lines across several pages. */
  private static final List<List<Integer>> SPREADS =
      List.of(
          List.of(110, 111),
          List.of(112, 113),
          List.of(114, 117),
          List.of(118, 119),
          List.of(120, 121),
          List.of(200, 201),
          List.of(204, 207),
          List.of(250, 251),
          List.of(256, 257),
          List.of(262, 263),
          List.of(266, 267),
          List.of(272, 273),
          List.of(274, 275),
          List.of(276, 277),
          List.of(300, 301),
          List.of(320, 323),
          List.of(328, 330),
          List.of(350, 351),
          List.of(352, 353),
          List.of(354, 355));

  static CellAddress of(String id) {
    int first = id.indexOf('.');
    int last = id.lastIndexOf('.');
    return new CellAddress(
        id.substring(0, first), id.substring(first + 1, last), id.substring(last + 1));
  }

  String id() {
    return page + "." + line + "." + column;
  }

  /** The first page of this cell's schedule. */
  String schedule() {
    if (page.equals("401a") || page.equals("401b")) {
      return "401";
    }
    if (!Character.isDigit(page.charAt(page.length() - 1))) {
      return page;
    }
    int number = Integer.parseInt(page);
    for (List<Integer> pages : SPREADS) {
      if (pages.get(0) <= number && number <= pages.get(1)) {
        return pages.get(0).toString();
      }
    }
    return page;
  }

  /** The same for every way of citing a cell, since the form no longer shows its page breaks. */
  CellAddress inSchedule() {
    return new CellAddress(schedule(), line, column);
  }

  boolean sharesColumnWith(CellAddress other) {
    return column.equals(other.column) && schedule().equals(other.schedule());
  }

  boolean sharesLineWith(CellAddress other) {
    return line.equals(other.line) && schedule().equals(other.schedule());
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
