package org.ratebook.audit;

import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedSheet;
import org.ratebook.io.excel.SavedWorkbook;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formulas that do not do what the reference printed beside them says. */
final class ReferenceMismatches {
  private final SavedWorkbook book;

  /** For each sheet, the rows of each line that has an amount. Numbering may start again. */
  private final Map<SavedSheet, Map<String, List<Integer>>> lines = new HashMap<>();

  ReferenceMismatches(SavedWorkbook book) {
    this.book = book;
  }

  Stream<Finding> findings() {
    return book.cells().stream()
        .filter(SavedCell::isWords)
        .flatMap(
            words -> PrintedReference.in(unwrapped(words)).stream().flatMap(c -> check(words, c)));
  }

  /** A long reference may run over two rows, only one of which has the amount. */
  private static String unwrapped(SavedCell words) {
    SavedCell above = words.step(Direction.DOWN, -1);
    SavedCell below = words.step(Direction.DOWN, 1);
    return (runsOn(above, words) && amounts(above).isEmpty() ? above.text() + " " : "")
        + words.text()
        + (runsOn(words, below) && amounts(below).isEmpty() ? " " + below.text() : "");
  }

  private static boolean runsOn(SavedCell first, SavedCell second) {
    return first.isWords()
        && second.isWords()
        && ("+-*/×÷".indexOf(second.text().charAt(0)) >= 0
            || "+-*/×÷".indexOf(first.text().charAt(first.text().length() - 1)) >= 0);
  }

  private static List<SavedCell> amounts(SavedCell inRow) {
    return inRow
        .tab()
        .row(inRow.row())
        .skip(inRow.tab().lineNumber(inRow.row()).isEmpty() ? 0 : 1)
        .filter(cell -> cell.isAmount() || cell.isFormula())
        .toList();
  }

  private Stream<Finding> check(SavedCell words, PrintedReference citation) {
    List<SavedCell> amounts = amounts(words);
    List<SavedCell> formulas = amounts.stream().filter(this::isWorkedFromLines).toList();
    List<SavedCell> wrong = formulas.stream().filter(cell -> disagrees(cell, citation)).toList();
    String says = words.address() + " says \"" + citation.words() + "\", but ";
    if (amounts.size() == 1 && amounts.get(0).isTypedNumber()) {
      return typed(amounts.get(0), citation, says).stream();
    }
    // Where one column follows the reference, another may be doing something else by design.
    return wrong.stream()
        .filter(cell -> wrong.size() == formulas.size() || staysInColumn(cell))
        .map(
            cell ->
                new Finding(
                    cell, Finding.Kind.REFERENCE, says + "the formula is " + inLines(cell)));
  }

  private Optional<Finding> typed(SavedCell cell, PrintedReference citation, String says) {
    double cited = FormulaArithmetic.of(citation.formula(), span -> saved(span, cell));
    // One line by itself may be a line of some other document.
    boolean works = !citation.formula().skeleton().matches("-?#");
    return works && Double.isFinite(cited) && Math.abs(cited - cell.number()) > 2 * cell.rounding()
        ? Optional.of(
            new Finding(
                cell,
                Finding.Kind.REFERENCE,
                says
                    + SavedCell.shown(cell.number())
                    + " is typed where that gives "
                    + SavedCell.shown(cited)))
        : Optional.empty();
  }

  private static boolean staysInColumn(SavedCell cell) {
    return cell.formula().areas().stream().allMatch(a -> a.isInLineWith(cell, Direction.DOWN));
  }

  private boolean isWorkedFromLines(SavedCell cell) {
    List<Area> areas = cell.formula().areas();
    return !areas.isEmpty()
        && areas.stream()
            .allMatch(
                area ->
                    area.sheet().equalsIgnoreCase(cell.tab().name())
                        && area.left() == area.right()
                        && (area.top() > cell.row() || area.bottom() < cell.row())
                        && book.within(area).allMatch(used -> !lineOf(used).isEmpty()));
  }

  private static String lineOf(SavedCell cell) {
    return cell.tab().lineNumber(cell.row());
  }

  /** Both are worked out on stand-in values, since a blank template's own are all zero. */
  private boolean disagrees(SavedCell cell, PrintedReference citation) {
    double actual =
        FormulaArithmetic.of(
            cell.formula(),
            area ->
                area.isOneCell()
                    ? FormulaArithmetic.standIn(cell.tab().lineNumber(area.top()))
                    : book.within(area)
                        .filter(used -> used.isAmount() || used.isFormula())
                        .mapToDouble(used -> FormulaArithmetic.standIn(lineOf(used)))
                        .sum());
    double cited =
        FormulaArithmetic.of(
            citation.formula(),
            span ->
                span.isOneCell()
                    ? FormulaArithmetic.standIn(Integer.toString(span.top() + 1))
                    : cited(span, cell)
                        .mapToDouble(used -> FormulaArithmetic.standIn(lineOf(used)))
                        .sum());
    // A percentage or a change of units often goes unsaid.
    boolean alike =
        Stream.of(1.0, 100.0, 0.01, 1000.0, 0.001)
            .anyMatch(scale -> FormulaArithmetic.same(actual, cited * scale));
    boolean sameResult =
        cell.number() != 0
            && FormulaArithmetic.same(
                cell.number(), FormulaArithmetic.of(citation.formula(), span -> saved(span, cell)));
    return Double.isFinite(actual) && Double.isFinite(cited) && !alike && !sameResult;
  }

  private double saved(Area span, SavedCell beside) {
    List<SavedCell> cells = cited(span, beside).toList();
    return cells.isEmpty() || cells.stream().anyMatch(cell -> cell.type() != SavedCell.Type.NUMBER)
        ? Double.NaN
        : cells.stream().mapToDouble(SavedCell::number).sum();
  }

  /**
   * The amounts of some lines in a cell's own column; of two with one number, the last before it.
   */
  private Stream<SavedCell> cited(Area span, SavedCell beside) {
    return lines.computeIfAbsent(beside.tab(), ReferenceMismatches::numbered).entrySet().stream()
        .filter(line -> PrintedReference.covers(span, line.getKey()))
        .map(
            line ->
                line.getValue().stream()
                    .reduce((earlier, later) -> later < beside.row() ? later : earlier)
                    .orElseThrow())
        .map(row -> beside.tab().at(row, beside.column()))
        .filter(cell -> cell.isAmount() || cell.isFormula());
  }

  private static Map<String, List<Integer>> numbered(SavedSheet tab) {
    return tab.cells()
        .map(SavedCell::row)
        .distinct()
        .filter(row -> !tab.lineNumber(row).isEmpty())
        .collect(Collectors.groupingBy(tab::lineNumber, LinkedHashMap::new, Collectors.toList()));
  }

  private static String inLines(SavedCell cell) {
    return cell.formula().areas().stream()
        .distinct()
        .map(
            area ->
                cell.tab().lineNumber(area.top())
                    + (area.isOneCell() ? "" : " to " + cell.tab().lineNumber(area.bottom())))
        .collect(Collectors.joining(" and line ", cell.formula() + ", which takes line ", ""));
  }
}
