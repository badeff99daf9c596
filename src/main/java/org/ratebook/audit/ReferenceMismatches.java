package org.ratebook.audit;

import static org.ratebook.audit.FormulaArithmetic.standIn;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedSheet;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/** Finds formulas that do not do what the reference printed beside them says. */
final class ReferenceMismatches {

  private final SavedWorkbook book;

  /** For each sheet, the rows of each line that has an amount. Numbering may start again. */
  private final Map<SavedSheet, Map<String, List<Integer>>> lines = new HashMap<>();

  ReferenceMismatches(SavedWorkbook book) {
    this.book = book;
  }

  Stream<Finding> findings() {
    return book.cells().stream().filter(SavedCell::isWords).flatMap(this::check);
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
    int lineNumbers = lineOf(inRow).isEmpty() ? 0 : 1;
    return inRow
        .sheet()
        .row(inRow.row())
        .skip(lineNumbers)
        .filter(ReferenceMismatches::isFigure)
        .toList();
  }

  private Stream<Finding> check(SavedCell words) {
    Function<String, ExcelFormula> parser =
        text -> ExcelFormula.of(text, words.range(), book.workbook());
    return PrintedReference.in(unwrapped(words), parser).stream()
        .flatMap(reference -> check(words, reference));
  }

  private Stream<Finding> check(SavedCell words, PrintedReference reference) {
    List<SavedCell> amounts = amounts(words);
    List<SavedCell> formulas = amounts.stream().filter(this::isWorkedFromLines).toList();
    List<SavedCell> wrong = formulas.stream().filter(cell -> disagrees(cell, reference)).toList();
    String says = words.address() + " says \"" + reference.words() + "\", but ";
    if (amounts.size() == 1 && amounts.get(0).isTypedNumber()) {
      return typed(amounts.get(0), reference, says).stream();
    }
    // Where one column follows the reference, another may be doing something else by design.
    return wrong.stream()
        .filter(cell -> wrong.size() == formulas.size() || staysInColumn(cell))
        .map(cell -> Kind.REFERENCE.at(cell, says + "the formula is " + inLines(cell)));
  }

  private Optional<Finding> typed(SavedCell cell, PrintedReference reference, String says) {
    double cited = FormulaArithmetic.of(reference.formula(), span -> saved(span, cell));
    // One line by itself may be a line of some other document.
    boolean works = !reference.formula().skeleton().matches("-?#");
    if (!works
        || !Double.isFinite(cited)
        || Math.abs(cited - cell.number()) <= 2 * cell.rounding()) {
      return Optional.empty();
    }
    String typed = SavedCell.shown(cell.number()) + " is typed where that gives ";
    return Optional.of(Kind.REFERENCE.at(cell, says + typed + SavedCell.shown(cited)));
  }

  private static boolean staysInColumn(SavedCell cell) {
    return cell.formula().references().stream().allMatch(a -> cell.isInLineWith(a, Direction.DOWN));
  }

  private boolean isWorkedFromLines(SavedCell cell) {
    List<SheetRange> areas = cell.formula().references();
    return !areas.isEmpty()
        && areas.stream()
            .allMatch(
                area ->
                    area.sheet().equals(cell.sheet().name())
                        && area.left() == area.right()
                        && (area.top() > cell.row() || area.bottom() < cell.row())
                        && book.within(area).allMatch(used -> !lineOf(used).isEmpty()));
  }

  private static boolean isFigure(SavedCell cell) {
    return cell.isAmount() || cell.isFormula();
  }

  private static String lineOf(SavedCell cell) {
    return cell.sheet().lineNumber(cell.row());
  }

  /** Both are worked out on stand-in values, since a blank template's own are all zero. */
  private boolean disagrees(SavedCell cell, PrintedReference reference) {
    double actual =
        FormulaArithmetic.of(
            cell.formula(),
            area ->
                area.isCell()
                    ? standIn(cell.sheet().lineNumber(area.top()))
                    : standIns(book.within(area)));
    double cited =
        FormulaArithmetic.of(
            reference.formula(),
            span ->
                span.isCell()
                    ? standIn(Integer.toString(span.top() + 1))
                    : standIns(cited(span, cell)));
    // A percentage or a change of units often goes unsaid.
    boolean alike =
        Stream.of(1.0, 100.0, 0.01, 1000.0, 0.001)
            .anyMatch(scale -> FormulaArithmetic.same(actual, cited * scale));
    boolean sameResult =
        cell.number() != 0
            && FormulaArithmetic.same(
                cell.number(),
                FormulaArithmetic.of(reference.formula(), span -> saved(span, cell)));
    return Double.isFinite(actual) && Double.isFinite(cited) && !alike && !sameResult;
  }

  private static double standIns(Stream<SavedCell> cells) {
    return cells
        .filter(ReferenceMismatches::isFigure)
        .mapToDouble(cell -> standIn(lineOf(cell)))
        .sum();
  }

  private double saved(SheetRange span, SavedCell beside) {
    List<SavedCell> cells = cited(span, beside).toList();
    return cells.isEmpty() || !cells.stream().allMatch(SavedCell::isNumber)
        ? Double.NaN
        : TypedTotals.sum(cells);
  }

  /**
   * The amounts of some lines in a cell's own column; of two with one number, the last before it.
   */
  private Stream<SavedCell> cited(SheetRange span, SavedCell beside) {
    return lines.computeIfAbsent(beside.sheet(), ReferenceMismatches::numbered).entrySet().stream()
        .filter(line -> PrintedReference.covers(span, line.getKey()))
        .map(
            line ->
                line.getValue().stream()
                    .reduce((earlier, later) -> later < beside.row() ? later : earlier)
                    .orElseThrow())
        .map(row -> beside.sheet().at(row, beside.column()))
        .filter(ReferenceMismatches::isFigure);
  }

  private static Map<String, List<Integer>> numbered(SavedSheet sheet) {
    return sheet
        .cells()
        .map(SavedCell::row)
        .distinct()
        .filter(row -> !sheet.lineNumber(row).isEmpty())
        .collect(Collectors.groupingBy(sheet::lineNumber, LinkedHashMap::new, Collectors.toList()));
  }

  private static String inLines(SavedCell cell) {
    return cell.formula().references().stream()
        .distinct()
        .map(
            area ->
                cell.sheet().lineNumber(area.top())
                    + (area.isCell() ? "" : " to " + cell.sheet().lineNumber(area.bottom())))
        .collect(Collectors.joining(" and line ", cell.formula() + ", which takes line ", ""));
  }
}
