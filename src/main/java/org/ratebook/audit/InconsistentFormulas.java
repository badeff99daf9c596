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
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/** Finds a typed number, or a different formula, in a run of copies of one formula. */
record InconsistentFormulas(SavedWorkbook book) {
  /** How far a run is followed each way. */
  private static final int REACH = 8;

  private static final int LONGEST_BREAK = 3;
  private static final int FEWEST_COPIES = 3;

  /** The end of a ROUND to so many places that it removes only the noise of binary arithmetic. */
  private static final Pattern GUARD = Pattern.compile(",(?:[5-9]|[12]\\d)\\)");

  Stream<Finding> findings() {
    return book.cells().stream()
        .filter(cell -> cell.isFormula() || cell.isTypedNumber())
        .filter(cell -> !cell.sheet().isInMargin(cell) && !isCopy(cell) && !isGrandTotal(cell))
        .flatMap(cell -> finding(cell).stream());
  }

  /** A formula that matches a neighbor belongs to a pattern of its own. */
  private static boolean isCopy(SavedCell cell) {
    List<SavedCell> neighbors =
        Stream.of(Direction.values())
            .flatMap(way -> Stream.of(cell.step(way, -1), cell.step(way, 1)))
            .filter(next -> cell.isFormula() && next.isFormula())
            .toList();
    return neighbors.stream().anyMatch(next -> haveOneShape(next, cell))
        || neighbors.stream().anyMatch(next -> areAlike(next.copiedTo(cell), cell.formula()));
  }

  /**
   * Whether two formulas differ only in spaces, capitals, $ signs and rounding off binary noise.
   */
  private static boolean areAlike(ExcelFormula one, ExcelFormula other) {
    return one.compactText().equals(other.compactText())
        || (GUARD.matcher(one.text() + other.text()).find()
            && unguarded(one).equals(unguarded(other)));
  }

  /** A guarded a>b is written ROUND(a-b,10)>0, so comparisons are read as differences. */
  private static String unguarded(ExcelFormula formula) {
    return GUARD
        .matcher(formula.compactText())
        .replaceAll("")
        .replaceAll("ROUND|[()]", "")
        .replaceAll("[<>=]+", "-")
        .replaceAll("-0(?![.\\d])", "");
  }

  /** The corner of a table may add up its whole body, where its neighbors add a row or a column. */
  private static boolean isGrandTotal(SavedCell cell) {
    return cell.formula().skeleton().equals("SUM(#:#)")
        && cell.formula().references().stream()
            .allMatch(body -> body.bottom() == cell.row() - 1 && body.right() == cell.column() - 1);
  }

  private Optional<Finding> finding(SavedCell cell) {
    return Stream.of(Direction.values())
        .flatMap(way -> model(cell, way).map(model -> finding(cell, model, way)).stream())
        .findFirst();
  }

  private static Finding finding(SavedCell cell, SavedCell model, Direction way) {
    String expected = "; copied from " + model.address() + " it would be " + model.copiedTo(cell);
    if (cell.isFormula()) {
      return Kind.PATTERN.at(cell, cell.formula() + " is unlike its " + way.noun() + expected);
    }
    String typed = SavedCell.shown(cell.number()) + " is typed in a " + way.noun() + " of formulas";
    return Kind.TYPED_OVER.at(cell, typed + expected);
  }

  private static boolean haveOneShape(SavedCell one, SavedCell other) {
    return one.formula().shape().equals(other.formula().shape());
  }

  /** A neighbor whose formula this cell should have had. */
  private Optional<SavedCell> model(SavedCell cell, Direction way) {
    SavedCell before = nearestFormula(cell, way, -1);
    SavedCell after = nearestFormula(cell, way, 1);
    if (before.isFormula() && haveOneShape(before, after)) {
      return Optional.of(before).filter(model -> interrupts(cell, model, way));
    }
    return Stream.of(-1, 1)
        .filter(side -> ends(cell, way, side))
        .map(side -> cell.step(way, side))
        .findFirst();
  }

  private static SavedCell nearestFormula(SavedCell cell, Direction way, int side) {
    int steps = 1;
    while (steps < LONGEST_BREAK
        && cell.isTypedNumber()
        && cell.step(way, side * steps).isTypedNumber()) {
      steps++;
    }
    return cell.step(way, side * steps);
  }

  /** Whether the cell, with copies on both sides, is the exception among them. */
  private boolean interrupts(SavedCell cell, SavedCell model, Direction way) {
    List<SavedCell> near = new ArrayList<>();
    for (int side : List.of(-1, 1)) {
      IntStream.rangeClosed(1, REACH)
          .mapToObj(steps -> cell.step(way, side * steps))
          .takeWhile(next -> next.isFormula() || next.isTypedNumber())
          .forEach(near::add);
    }
    long copies = near.stream().filter(next -> haveOneShape(next, model)).count();
    if (cell.isFormula()) {
      return !addsUp(cell, way)
          && !takesTurns(cell, way)
          && (isVariant(cell, model) || (copies >= FEWEST_COPIES && !onlyFetches(model)));
    }
    long typed = 1 + near.stream().filter(SavedCell::isTypedNumber).count();
    return copies > typed
        && (copies >= FEWEST_COPIES || fits(cell, model))
        && !(onlyFetches(model) && !fits(cell, model));
  }

  /** Whether the cell stands at one end of a run that lies to the given side, and belongs in it. */
  private boolean ends(SavedCell cell, Direction way, int side) {
    SavedCell model = cell.step(way, side);
    SavedCell beyond = cell.step(way, -side);
    boolean run =
        model.isFormula()
            && IntStream.rangeClosed(2, FEWEST_COPIES)
                .allMatch(steps -> haveOneShape(cell.step(way, side * steps), model));
    if (!run || !cell.looksLike(model) || model.refersTo(cell) || !fits(cell, model)) {
      return false;
    }
    if (cell.isFormula()) {
      // The first or last row often takes in something more, such as a balance brought forward.
      return !addsUp(cell, way)
          && isVariant(cell, model)
          && !cell.refersTo(model)
          && cell.formula().references().size() <= model.formula().references().size();
    }
    return !beyond.isTypedNumber()
        && !(side > 0 && cell.isYear())
        && !onlyFetches(model)
        && !TypedTotals.isTotalRow(cell);
  }

  /** Whether the model's formula, copied to the cell, would find there what it finds at home. */
  private boolean fits(SavedCell cell, SavedCell model) {
    List<SheetRange> home = model.formula().references();
    List<SheetRange> there = model.copiedTo(cell).references();
    boolean findsAny = false;
    for (int i = 0; i < home.size(); i++) {
      if (!home.get(i).equals(there.get(i))) {
        boolean filled = book.within(there.get(i)).findAny().isPresent();
        if (cell.isIn(there.get(i))
            || hasWords(home.get(i)) != hasWords(there.get(i))
            || (home.get(i).top() == model.row() - 1 && !filled)) {
          return false;
        }
        findsAny |= filled;
      }
    }
    return findsAny;
  }

  private boolean hasWords(SheetRange area) {
    return book.within(area).limit(REACH).anyMatch(SavedCell::isWords);
  }

  /** Whether a formula looks like a slip in the model's: all its cells, or all but one. */
  private static boolean isVariant(SavedCell cell, SavedCell model) {
    List<SheetRange> expected = model.copiedTo(cell).references();
    List<SheetRange> actual = cell.formula().references();
    long shared = expected.stream().filter(actual::contains).count();
    boolean sameWorking = cell.formula().skeleton().equals(model.formula().skeleton());
    return !expected.isEmpty()
        && (shared == expected.size()
            || (shared > 0 && shared == expected.size() - 1)
            || (sameWorking && !onlyFetches(model) && expected.size() == 1));
  }

  /** Lines that only fetch a figure from elsewhere fall into runs by chance. */
  private static boolean onlyFetches(SavedCell cell) {
    return cell.formula().skeleton().matches("-?(?:[^(!]*!|'[^']*'!)?#");
  }

  /** A subtotal interrupts a run by design. */
  private boolean addsUp(SavedCell cell, Direction way) {
    Predicate<SheetRange> inLine = area -> cell.isInLineWith(area, way);
    long usual = cell.step(way, -1).formula().references().stream().filter(inLine).count();
    Stream<SavedCell> added =
        cell.formula().references().stream().filter(inLine).flatMap(book::within);
    return added.limit(2).count() > usual + 1;
  }

  /** Two formulas may alternate, as an amount and its percentage do. */
  private static boolean takesTurns(SavedCell cell, Direction way) {
    return haveOneShape(cell.step(way, -2), cell) || haveOneShape(cell.step(way, 2), cell);
  }
}
