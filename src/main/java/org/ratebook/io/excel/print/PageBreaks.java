package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Divides rows, or columns, among pages.
 *
 * @param size the height of a row or the width of a column, which is 0 if it is hidden
 * @param titles those that are repeated on each page after their own
 * @param manual those after which the author ended a page
 * @param most the pages that they must be fitted to, or 0 for any number
 * @param overrun the share of a page by which the last of them may pass its end, and stay on it
 */
record PageBreaks(
    IntToDoubleFunction size, List<Integer> titles, Set<Integer> manual, int most, double overrun) {
  /** The rows or columns of each page, titles first, given the room on one before scaling. */
  List<List<Integer>> pages(int first, int last, double room) {
    // Manual breaks give way where they alone would make more pages than are allowed.
    boolean keepsManual =
        most == 0 || manual.stream().filter(at -> at >= first && at < last).count() < most;
    List<List<Integer>> pages = new ArrayList<>();
    boolean ended = true;
    double left = 0;
    for (int at = first; at <= last; at++) {
      double needed = size.applyAsDouble(at);
      if (needed > 0) {
        if (ended || (needed > left && !endsWithin(at, last, left + room * overrun))) {
          List<Integer> repeated = titlesBefore(at, room);
          pages.add(new ArrayList<>(repeated));
          left = room - total(repeated);
        }
        pages.get(pages.size() - 1).add(at);
        left -= needed;
        ended = false;
      }
      ended |= keepsManual && manual.contains(at);
    }
    return pages;
  }

  /** Whether all from one up to the next manual break take no more than some room. */
  private boolean endsWithin(int from, int last, double room) {
    double left = room;
    for (int at = from; most == 0 && at <= last; at++) {
      left -= size.applyAsDouble(at);
      if (left < 0 || at == last || manual.contains(at)) {
        return left >= 0;
      }
    }
    return false;
  }

  boolean fits(int first, int last, double room) {
    return most == 0
        || (pages(first, last, room).size() <= most
            && IntStream.rangeClosed(first, last).mapToDouble(size).allMatch(one -> one <= room));
  }

  /** Titles that would fill the page are not repeated. */
  private List<Integer> titlesBefore(int start, double room) {
    List<Integer> before =
        titles.stream().filter(at -> at < start && size.applyAsDouble(at) > 0).toList();
    return total(before) < room ? before : List.of();
  }

  private double total(List<Integer> indexes) {
    return indexes.stream().mapToDouble(size::applyAsDouble).sum();
  }
}
