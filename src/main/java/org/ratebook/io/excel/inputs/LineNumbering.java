package org.ratebook.io.excel.inputs;

import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;

/** Tells the numbers that count a sheet's lines, columns and pages from its figures. */
public final class LineNumbering {
  private static final int LARGEST = 1000;
  private static final int WIDEST_GAP = 12;

  private LineNumbering() {}

  /** Whether a number is a line's or a column's, even if formulas count on from it. */
  public static boolean isNumbering(SavedCell cell) {
    if (!cell.isNumber() || cell.isPercent() || Math.abs(cell.number()) >= LARGEST) {
      return false;
    }
    return (isFirstInRow(cell)
            && (isInRun(cell, Direction.DOWN)
                || isUnderLineHeading(cell)
                || standsBeforeLabel(cell)))
        || repeatsLineNumber(cell)
        || isColumnNumber(cell)
        || followsPageWord(cell);
  }

  private static boolean isFirstInRow(SavedCell cell) {
    return cell.number() > 0
        && cell.sheet()
            .row(cell.row())
            .takeWhile(other -> other.column() < cell.column())
            .allMatch(
                other ->
                    other.isText()
                        && other.text().length() <= 3
                        && !RowLabels.monthIn(other).isPresent());
  }

  /** As an account's number does, too. */
  private static boolean standsBeforeLabel(SavedCell cell) {
    return cell.sheet().isInMargin(cell)
        && cell.sheet()
            .row(cell.row())
            .anyMatch(other -> other.column() > cell.column() + 1 && other.isAmount());
  }

  private static boolean isUnderLineHeading(SavedCell cell) {
    return IntStream.rangeClosed(1, Math.min(cell.row(), WIDEST_GAP))
        .mapToObj(up -> cell.step(Direction.DOWN, -up).text())
        .anyMatch(text -> text.matches("(?i)(line|ln)?\\s*(no\\.?|#)|line|ln\\.?"));
  }

  private static boolean isInRun(SavedCell cell, Direction direction) {
    return cell.number() % 1 == 0 && (follows(cell, direction, -1) || follows(cell, direction, 1));
  }

  private static boolean follows(SavedCell cell, Direction direction, int step) {
    return IntStream.rangeClosed(1, WIDEST_GAP)
        .filter(gap -> direction.position(cell) + gap * step >= 0)
        .mapToObj(gap -> cell.step(direction, gap * step))
        .filter(SavedCell::isNumber)
        .findFirst()
        .filter(next -> Math.abs(next.number()) == Math.abs(cell.number()) + step)
        .isPresent();
  }

  private static boolean repeatsLineNumber(SavedCell cell) {
    List<SavedCell> row = cell.sheet().row(cell.row()).toList();
    return row.size() > 2
        && row.get(row.size() - 1).column() == cell.column()
        && row.get(0).isNumber()
        && row.get(0).number() == cell.number()
        && isInRun(cell, Direction.DOWN);
  }

  /** A row that counts 1, 2, 3 across. Typed as "(1)", Excel holds them as negative. */
  private static boolean isColumnNumber(SavedCell cell) {
    List<SavedCell> numbers = cell.sheet().row(cell.row()).filter(SavedCell::isNumber).toList();
    return numbers.size() >= 3
        && Math.abs(numbers.get(0).number()) <= 2
        && IntStream.range(1, numbers.size())
            .allMatch(
                at ->
                    Math.abs(numbers.get(at).number())
                        == Math.abs(numbers.get(at - 1).number()) + 1);
  }

  private static boolean followsPageWord(SavedCell cell) {
    return cell.column() > 0 && cell.step(Direction.ACROSS, -1).text().matches("(?i)page|of");
  }
}
