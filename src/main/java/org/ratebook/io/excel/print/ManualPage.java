package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.ratebook.io.excel.SheetRange;

/**
 * The cells that a sheet's manual page breaks put on one page.
 *
 * @param titles the parts of its print titles that are repeated above and beside the body
 */
record ManualPage(SheetRange body, List<SheetRange> titles) {
  /** Rows or columns, with both ends included. */
  private record Span(int first, int last) {}

  /** The pages of an area, in the order in which Excel prints them. */
  static List<ManualPage> of(Sheet sheet, SheetRange area) {
    boolean oneTall = sheet.getFitToPage() && sheet.getPrintSetup().getFitHeight() == 1;
    boolean oneWide = sheet.getFitToPage() && sheet.getPrintSetup().getFitWidth() == 1;
    List<Span> down = cut(area.top(), area.bottom(), oneTall ? new int[0] : sheet.getRowBreaks());
    List<Span> across =
        cut(area.left(), area.right(), oneWide ? new int[0] : sheet.getColumnBreaks());
    List<ManualPage> pages = new ArrayList<>();
    if (sheet.getPrintSetup().getLeftToRight()) {
      down.forEach(rows -> across.forEach(columns -> pages.add(of(sheet, area, rows, columns))));
    } else {
      across.forEach(columns -> down.forEach(rows -> pages.add(of(sheet, area, rows, columns))));
    }
    return pages;
  }

  private static ManualPage of(Sheet sheet, SheetRange whole, Span rows, Span columns) {
    Optional<Span> above =
        Optional.ofNullable(sheet.getRepeatingRows())
            .map(range -> new Span(range.getFirstRow(), range.getLastRow()))
            .flatMap(titles -> within(titles, whole.top(), rows.first() - 1));
    Optional<Span> beside =
        Optional.ofNullable(sheet.getRepeatingColumns())
            .map(range -> new Span(range.getFirstColumn(), range.getLastColumn()))
            .flatMap(titles -> within(titles, whole.left(), columns.first() - 1));
    List<SheetRange> areas = new ArrayList<>();
    for (Span down : Stream.concat(Stream.of(rows), above.stream()).toList()) {
      for (Span across : Stream.concat(Stream.of(columns), beside.stream()).toList()) {
        areas.add(
            new SheetRange(
                whole.sheet(), down.first(), across.first(), down.last(), across.last()));
      }
    }
    return new ManualPage(areas.get(0), areas.subList(1, areas.size()));
  }

  /** Titles outside the cells that were asked for are not printed. */
  private static Optional<Span> within(Span titles, int first, int last) {
    return Optional.of(new Span(Math.max(first, titles.first()), Math.min(last, titles.last())))
        .filter(span -> span.first() <= span.last());
  }

  /** POI numbers a break by the row or column before it. */
  private static List<Span> cut(int first, int last, int[] breaks) {
    List<Span> spans = new ArrayList<>();
    int start = first;
    for (int end : IntStream.of(breaks).sorted().toArray()) {
      if (end >= start && end < last) {
        spans.add(new Span(start, end));
        start = end + 1;
      }
    }
    spans.add(new Span(start, last));
    return spans;
  }
}
