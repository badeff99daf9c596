package org.ratebook.audit;

import static org.ratebook.io.excel.SavedCell.shown;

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

/** Finds typed totals, under a column or at the end of a row, that differ from what they total. */
record TypedTotals(SavedWorkbook book) {
  private static final Pattern TOTAL = Pattern.compile("(?i)\\b(?:sub-?)?totals?\\b");
  private static final Pattern ONLY_TOTAL =
      Pattern.compile("(?i)(?:grand |sub-? ?)?totals?(?: \\(.*\\))?:?");
  private static final Pattern DEDUCTED = Pattern.compile("(?i)\\W*(?:less|minus|deduct)\\b.*");
  private static final int WIDEST = 30;
  private static final int HEADING_ROWS = 4;

  /** "Total plant" may be an input. It is taken for a sum only if it is within this share of it. */
  private static final double NEAR = 0.1;

  static boolean isTotalRow(SavedCell cell) {
    return TOTAL.matcher(cell.sheet().labelText(cell.row())).find();
  }

  /** The nearest words or date above a cell. */
  static SavedCell heading(SavedCell cell) {
    SavedCell above = cell;
    while (above.row() >= 0 && !above.isWords() && !above.isDate()) {
      above = above.step(Direction.DOWN, -1);
    }
    return above;
  }

  Stream<Finding> findings() {
    Stream<Finding> under =
        book.cells().stream()
            .filter(cell -> cell.isTypedNumber() && !cell.isPercent() && isTotalRow(cell))
            .filter(cell -> !cell.sheet().isInMargin(cell))
            .flatMap(cell -> underColumn(cell).stream());
    Stream<Finding> beside =
        book.cells().stream()
            .filter(cell -> cell.isWords() && TOTAL.matcher(cell.text()).find())
            .flatMap(TypedTotals::besideRows);
    return Stream.concat(under, beside).distinct();
  }

  private static Optional<Finding> underColumn(SavedCell total) {
    List<SavedCell> above = above(total);
    List<SavedCell> block = block(above);
    if (block.size() < 2 || addsUpSomehow(total, above)) {
      return Optional.empty();
    }
    double sum = sum(block);
    boolean average =
        block.stream().anyMatch(cell -> cell.number() >= total.number())
            && block.stream().anyMatch(cell -> cell.number() <= total.number());
    boolean near =
        block.size() > 2
            && block.get(0).row() - block.get(block.size() - 1).row() < block.size()
            && block.stream().allMatch(total::looksLike)
            && Math.abs(sum - total.number()) < NEAR * Math.abs(sum);
    boolean certain =
        ONLY_TOTAL.matcher(total.sheet().labelText(total.row())).matches()
            || total.sheet().row(total.row()).anyMatch(TypedTotals::isSumOfColumn);
    return (certain && !average) || (near && (certain || !average))
        ? Optional.of(finding(total, block.get(block.size() - 1), block.get(0), sum))
        : Optional.empty();
  }

  private static boolean isSumOfColumn(SavedCell cell) {
    return cell.formula().skeleton().equals("SUM(#:#)")
        ? cell.isInLineWith(cell.formula().references().get(0), Direction.DOWN)
        : cell.isTypedNumber() && cell.number() != 0 && matches(cell, block(above(cell)));
  }

  /** The numbers above a cell, nearest first, as far as the column's heading. */
  private static List<SavedCell> above(SavedCell total) {
    return Stream.iterate(
            total.step(Direction.DOWN, -1),
            cell -> cell.row() >= 0 && !cell.isWords(),
            cell -> cell.step(Direction.DOWN, -1))
        .filter(SavedCell::isAmount)
        .toList();
  }

  /** Those since the last total or empty row, without a year at their head. */
  private static List<SavedCell> block(List<SavedCell> above) {
    List<SavedCell> block = new ArrayList<>();
    for (SavedCell cell : above) {
      boolean apart =
          !block.isEmpty()
              && cell.sheet().row(cell.row() + 1).noneMatch(SavedCell::isAmount)
              && cell.sheet().label(cell.row() + 1).isEmpty();
      if (apart || (cell.isYear() && cell.equals(above.get(above.size() - 1)))) {
        break;
      }
      if (isTotalRow(cell)) {
        return block.isEmpty() ? above.stream().filter(TypedTotals::isTotalRow).toList() : block;
      }
      block.add(cell);
    }
    return block;
  }

  /** Whether any usual reading gives the total: items or subtotals, with or without deductions. */
  private static boolean addsUpSomehow(SavedCell total, List<SavedCell> above) {
    if (above.stream().anyMatch(cell -> !cell.isNumber())) {
      return true;
    }
    List<Predicate<SavedCell>> readings =
        List.of(cell -> true, TypedTotals::isTotalRow, cell -> !isTotalRow(cell));
    for (Predicate<SavedCell> counted : readings) {
      double sum = 0;
      double net = 0;
      double slack = total.rounding();
      for (SavedCell cell : above.stream().filter(counted).toList()) {
        boolean deducted = DEDUCTED.matcher(cell.sheet().labelText(cell.row())).matches();
        sum += cell.number();
        net += deducted ? -cell.number() : cell.number();
        slack += Math.min(cell.rounding(), total.rounding());
        boolean whole = !cell.step(Direction.DOWN, -1).isAmount() || isBoundary(cell);
        if (whole
            && Math.min(Math.abs(sum - total.number()), Math.abs(net - total.number())) <= slack) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isBoundary(SavedCell cell) {
    SavedCell before = cell.step(Direction.DOWN, -1);
    return isTotalRow(cell) || isTotalRow(before) || before.isYear() || !before.looksLike(cell);
  }

  /** Under a heading such as "Total", the rows that do not add across as most of the others do. */
  private static Stream<Finding> besideRows(SavedCell heading) {
    List<SavedCell> totals =
        Stream.iterate(heading.step(Direction.DOWN, 1), cell -> cell.step(Direction.DOWN, 1))
            .dropWhile(cell -> !cell.isAmount() && cell.row() <= heading.row() + HEADING_ROWS)
            .takeWhile(cell -> !cell.isWords() && !isPastEnd(cell))
            .filter(SavedCell::isNumber)
            .toList();
    if (totals.stream().noneMatch(SavedCell::isTypedNumber)) {
      return Stream.empty();
    }
    int best = 0;
    long most = 1;
    for (int width = 2; width <= Math.min(WIDEST, heading.column()); width++) {
      int tried = width;
      List<SavedCell> agreeing = totals.stream().filter(t -> matches(t, left(t, tried))).toList();
      boolean adds =
          agreeing.stream()
              .anyMatch(t -> left(t, tried).stream().filter(c -> c.number() != 0).count() > 1);
      if (adds && agreeing.size() > most) {
        most = agreeing.size();
        best = width;
      }
    }
    int width = best;
    if (width == 0 || 2 * most <= totals.size()) {
      return Stream.empty();
    }
    return totals.stream()
        .filter(total -> total.isTypedNumber() && !total.isPercent())
        .flatMap(total -> besideRow(total, width).stream());
  }

  private static Optional<Finding> besideRow(SavedCell total, int width) {
    List<SavedCell> parts = left(total, width);
    SavedCell first = total.step(Direction.ACROSS, -width);
    return parts.isEmpty() || matches(total, parts)
        ? Optional.empty()
        : Optional.of(finding(total, first, total.step(Direction.ACROSS, -1), sum(parts)));
  }

  static double sum(List<SavedCell> cells) {
    return cells.stream().mapToDouble(SavedCell::number).sum();
  }

  private static boolean isPastEnd(SavedCell cell) {
    return !cell.isAmount()
        && !cell.step(Direction.DOWN, 1).isAmount()
        && cell.sheet().label(cell.row()).isEmpty();
  }

  private static List<SavedCell> left(SavedCell total, int width) {
    return IntStream.rangeClosed(1, width)
        .mapToObj(steps -> total.step(Direction.ACROSS, -steps))
        .filter(SavedCell::isAmount)
        .toList();
  }

  private static boolean matches(SavedCell total, List<SavedCell> parts) {
    double gap = Math.abs(sum(parts) - total.number());
    return gap <= 0.5 * (parts.size() + 1) && gap <= total.rounding() * (parts.size() + 1);
  }

  private static Finding finding(SavedCell total, SavedCell first, SavedCell last, double sum) {
    double difference = Math.rint(Math.abs(sum - total.number()) * 1e6) / 1e6;
    String range = first.address() + " to " + last.address();
    String detail =
        "%s is typed, but the amounts from %s come to %s, a difference of %s"
            .formatted(shown(total.number()), range, shown(sum), shown(difference));
    return Kind.TOTAL.at(total, detail);
  }
}
