package org.ratebook.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/** Finds sums that leave out a number at either end of their block. */
record IncompleteSums(SavedWorkbook book) {
  private static final Pattern SUM =
      Pattern.compile("(?:ROUND\\()*+-?(?:SUM\\(|SUBTOTAL\\(1?0?9,|AVERAGE\\()#:#\\)[,\\d)]*+");
  private static final Pattern ADDITION = Pattern.compile("#(?:\\+#){2,}+");
  private static final Pattern CITES_LINES = Pattern.compile("(?i)\\b(?:lines?|lns?) ?\\d");
  private static final Pattern MONTH =
      Pattern.compile("(?i)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*|Q[1-4].*");
  private static final int LONGEST_GAP = 12;

  Stream<Finding> findings() {
    return book.cells().stream()
        .filter(SavedCell::isFormula)
        .flatMap(sum -> added(sum).flatMap(area -> finding(sum, area)).stream());
  }

  /** The stretch of one row or column that a formula adds, if that is all it does. */
  private static Optional<SheetRange> added(SavedCell sum) {
    String skeleton = sum.formula().skeleton().replaceAll("(?:'[^']*'|[\\w.]+)!", "");
    List<SheetRange> areas = sum.formula().references();
    if (SUM.matcher(skeleton).matches()) {
      return Optional.of(areas.get(0));
    }
    if (ADDITION.matcher(skeleton).matches()
        && TypedTotals.isTotalRow(sum)
        && areas.stream().allMatch(area -> sum.isInLineWith(area, Direction.DOWN))) {
      int top = areas.stream().mapToInt(SheetRange::top).min().orElseThrow();
      int bottom = areas.stream().mapToInt(SheetRange::top).max().orElseThrow();
      return Optional.of(
              new SheetRange(sum.sheet().name(), top, sum.column(), bottom, sum.column()))
          .filter(area -> bottom - top + 1 == areas.size());
    }
    return Optional.empty();
  }

  private Optional<Finding> finding(SavedCell sum, SheetRange area) {
    Optional<SavedCell> any = book.within(area).filter(SavedCell::isAmount).findFirst();
    if (any.isEmpty() || (area.left() != area.right() && area.top() != area.bottom())) {
      return Optional.empty();
    }
    Direction way = area.left() == area.right() ? Direction.DOWN : Direction.ACROSS;
    SavedCell first = any.get().sheet().at(area.top(), area.left());
    SavedCell last = any.get().sheet().at(area.bottom(), area.right());
    int gap = way.position(sum) - way.position(last) - 1;
    boolean closes = sum.isInLineWith(area, way) && gap >= 0 && gap <= LONGEST_GAP;
    List<SavedCell> missed = new ArrayList<>();
    if (closes) {
      Stream.of(first.step(way, -1))
          .filter(cell -> opensBlock(cell, sum, way))
          .forEach(missed::add);
      missed.addAll(between(last, gap, way));
    } else if (isForgotten(last.step(way, 1), way)) {
      missed.add(last.step(way, 1));
    }
    boolean average = sum.formula().code().contains("AVERAGE");
    missed.removeIf(Predicate.not(SavedCell::isAmount).or(sum::equals));
    missed.removeIf(cell -> !cell.looksLike(any.get()) || isCountedElsewhere(cell, sum, area, way));
    if (missed.isEmpty() || (average && (missed.size() > 1 || !closes))) {
      return Optional.empty();
    }
    List<String> listed =
        missed.stream()
            .map(cell -> cell.address() + " (" + SavedCell.shown(cell.number()) + ")")
            .toList();
    return Optional.of(
        Kind.SHORT_SUM.at(sum, sum.formula() + " leaves out " + String.join(", ", listed)));
  }

  /** What lies between a range and its sum. Below the whole block's total, a part is meant. */
  private static List<SavedCell> between(SavedCell last, int gap, Direction way) {
    List<SavedCell> cells =
        IntStream.rangeClosed(1, gap).mapToObj(steps -> last.step(way, steps)).toList();
    boolean totalled =
        cells.stream()
            .filter(total -> total.formula().code().contains("SUM("))
            .anyMatch(total -> total.refersTo(last) && total.refersTo(cells.get(0)));
    return totalled ? List.of() : cells;
  }

  /** Whether the cell before a range is one of its kind, rather than a heading or another thing. */
  private static boolean opensBlock(SavedCell cell, SavedCell sum, Direction way) {
    if (way == Direction.ACROSS) {
      return isPeriod(TypedTotals.heading(cell))
          && isPeriod(TypedTotals.heading(cell.step(way, 1)))
          && !cell.step(way, -1).isAmount();
    }
    return !cell.isYear()
        && !TypedTotals.isTotalRow(cell)
        && cell.sheet().label(cell.row()).isPresent()
            == cell.sheet().label(cell.row() + 1).isPresent()
        && sum.sheet().row(sum.row()).noneMatch(words -> CITES_LINES.matcher(words.text()).find());
  }

  private static boolean isPeriod(SavedCell heading) {
    return heading.isDate() || MONTH.matcher(heading.text()).matches();
  }

  /** For a sum that stands elsewhere: the last number of its block, which no other sum takes. */
  private boolean isForgotten(SavedCell cell, Direction way) {
    return way == Direction.DOWN
        && !cell.step(way, 1).isAmount()
        && !TypedTotals.isTotalRow(cell)
        && book.usersOf(cell).findAny().isEmpty();
  }

  /** A number that is worked from the range, or that another formula in line takes, is not lost. */
  private boolean isCountedElsewhere(
      SavedCell cell, SavedCell sum, SheetRange added, Direction way) {
    Predicate<SavedCell> inLine =
        other ->
            other.sheet().equals(cell.sheet())
                && way.other().position(other) == way.other().position(cell);
    Stream<SavedCell> used = cell.formula().references().stream().flatMap(book::within);
    return used.filter(inLine).limit(2).count() > 1
        || book.usersOf(cell)
            .filter(inLine)
            .anyMatch(
                user -> !user.equals(sum) && !user.isIn(added) && !takesWhole(user, cell, added));
  }

  /** An average or a check of the whole block only confirms where the block ends. */
  private boolean takesWhole(SavedCell user, SavedCell cell, SheetRange added) {
    return user.formula().references().stream()
        .anyMatch(area -> cell.isIn(area) && book.within(added).allMatch(each -> each.isIn(area)));
  }
}
