package org.ratebook.io.excel.inputs;

import java.time.Month;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;

/** Which end of the year a cell's balance is for, as its row or its column says. */
public enum BalanceDate {
  OPENING,
  CLOSING,

  /** A month's figure from within the year. */
  BETWEEN,
  UNSTATED;

  private static final Pattern BEGINNING =
      Pattern.compile(
          "(?i)\\b(beginning|beg\\.|opening|BOY|start of (the )?year|(prior|previous)"
              + " (year.end|dec\\w*)|end of (the )?(prior|previous) year)");
  private static final Pattern END =
      Pattern.compile("(?i)\\b(end of|ending|closing|EOY|year.end)\\b");
  private static final int MONTHS = 12;

  public static BalanceDate of(SavedCell cell) {
    for (Direction direction : Direction.values()) {
      Optional<Month> month = month(cell, direction);
      if (month.isPresent()
          && (neighbour(cell, direction, 1).isPresent()
              || neighbour(cell, direction, -1).isPresent())) {
        return inMonths(cell, month.get(), direction);
      }
    }
    String words = RowLabels.labelText(cell) + " " + RowLabels.heading(cell);
    if (BEGINNING.matcher(words).find()) {
      return OPENING;
    }
    return END.matcher(words).find() ? CLOSING : UNSTATED;
  }

  private static BalanceDate inMonths(SavedCell cell, Month month, Direction direction) {
    if (month != Month.DECEMBER) {
      return BETWEEN;
    }
    Optional<Month> before =
        neighbour(cell, direction, -1).flatMap(other -> month(other, direction));
    Optional<Month> after = neighbour(cell, direction, 1).flatMap(other -> month(other, direction));
    boolean startsRun =
        after.isPresent() && before.filter(earlier -> earlier != Month.DECEMBER).isEmpty();
    // Of two Decembers alone, as in an average of the beginning and the end, the first opens the
    // year.
    return startsRun && before.isEmpty() ? OPENING : CLOSING;
  }

  /** The month of a cell in a table whose months run in the given direction. */
  private static Optional<Month> month(SavedCell cell, Direction direction) {
    if (direction == Direction.DOWN) {
      return RowLabels.month(cell);
    }
    return IntStream.rangeClosed(1, Math.min(cell.row(), 40))
        .mapToObj(up -> cell.step(Direction.DOWN, -up))
        .filter(above -> above.isDate() || above.isWords())
        .limit(3)
        .flatMap(above -> RowLabels.monthIn(above).stream())
        .findFirst();
  }

  private static Optional<SavedCell> neighbour(SavedCell cell, Direction direction, int step) {
    return direction.position(cell) + step < 0
        ? Optional.empty()
        : Optional.of(cell.step(direction, step))
            .filter(other -> month(other, direction).isPresent());
  }

  /** The balance that ends the year which an opening one starts. */
  public static Optional<SavedCell> closingOf(SavedCell opening) {
    return Stream.of(Direction.values())
        .flatMap(
            direction ->
                IntStream.rangeClosed(1, month(opening, direction).isPresent() ? MONTHS : 2)
                    .mapToObj(steps -> opening.step(direction, steps))
                    .filter(other -> isBeside(opening, other, direction)))
        .filter(other -> other.isNumber() && of(other) == CLOSING)
        .findFirst();
  }

  /** Whether the two differ only in what says when they are. */
  private static boolean isBeside(SavedCell opening, SavedCell other, Direction direction) {
    if (month(opening, direction).isPresent()) {
      return true;
    }
    String words =
        direction == Direction.DOWN ? RowLabels.labelText(opening) : RowLabels.heading(opening);
    return BEGINNING.matcher(words).find() && other.isNumber();
  }
}
