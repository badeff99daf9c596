package org.ratebook.io.excel.inputs;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.Precedents;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/** Finds a workbook's inputs from its formulas and its layout. Shading is only a hint. */
public final class InputFinder {
  /** A year of a heading is the workbook's own, or one next to it such as the rate year. */
  private static final int YEARS_AROUND = 2;

  private static final int FARTHEST_NEIGHBOUR = 3;
  private static final int LARGEST_LIST = 200;

  /** Not that of a day within a month, as in "the order of March 3, 2019", which is history. */
  private static final Pattern YEAR =
      Pattern.compile(
          "(?<![\\d.§-])(?<!No\\. )(?<![a-z.] (?:[2-9]|1\\d|2[0-7]),"
              + " )(?:19|20)\\d\\d(?![\\d,.]?\\d)");

  private static final Pattern NO_AMOUNT = Pattern.compile("(?i)\\$? *\\p{Pd}{1,2}|n/?a|none");
  private static final Pattern SHORT_DATE = Pattern.compile("\\b\\d\\d?/\\d\\d?/(\\d\\d)\\b");
  private static final Pattern READS_TEXT =
      Pattern.compile("IF|LOOKUP|MATCH|INDEX|SUMPRODUCT|CHOOSE");

  private final Workbook workbook;
  private final SavedWorkbook saved;
  private final OptionalInt year;
  private final Map<SheetRange, Boolean> filledInputs = new HashMap<>();

  /**
   * The year is that of the workbook's figures. Without it, the one that it names most is taken.
   */
  public InputFinder(Workbook workbook, SavedWorkbook saved, OptionalInt year) {
    this.workbook = workbook;
    this.saved = saved;
    this.year = year.isPresent() ? year : commonestYear(saved);
  }

  public OptionalInt year() {
    return year;
  }

  private static OptionalInt commonestYear(SavedWorkbook saved) {
    return saved.cells().stream()
        .flatMap(cell -> cell.isYear() ? Stream.of((int) cell.number()) : yearsIn(cell.text()))
        .collect(Collectors.groupingBy(found -> found, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .stream()
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  private static Stream<Integer> yearsIn(String text) {
    return Stream.concat(
        YEAR.matcher(text).results().map(found -> Integer.valueOf(found.group())),
        SHORT_DATE.matcher(text).results().map(found -> 2000 + Integer.parseInt(found.group(1))));
  }

  /** Whether a year is one that moves on with the workbook. */
  public boolean isCurrent(int other) {
    return year.isPresent() && Math.abs(other - year.getAsInt()) <= YEARS_AROUND;
  }

  /** A text with each current year in it moved on by one. */
  public String aYearOn(String text) {
    String moved =
        YEAR.matcher(text)
            .replaceAll(found -> Integer.toString(nextYear(Integer.parseInt(found.group()))));
    return SHORT_DATE
        .matcher(moved)
        .replaceAll(
            date ->
                date.group()
                    .replaceFirst(
                        "\\d\\d$",
                        String.format(
                            Locale.ROOT,
                            "%02d",
                            nextYear(2000 + Integer.parseInt(date.group(1))) % 100)));
  }

  private int nextYear(int written) {
    return isCurrent(written) ? written + 1 : written;
  }

  /** Every input, sheet by sheet in reading order. */
  public List<FoundInput> inputs() {
    Map<SheetRange, SavedCell> like = new HashMap<>();
    saved.cells().stream().filter(this::isInput).forEach(cell -> like.put(cell.range(), cell));
    Map<SheetRange, SavedCell> listed = new Schedules(saved, this::isInput).cells();
    listed.forEach(like::putIfAbsent);
    like.keySet().removeIf(range -> cellAt(range).isFormula() && !isInput(cellAt(range)));
    emptyCellsRead()
        .forEach(
            cell -> neighbourLike(cell).ifPresent(other -> like.putIfAbsent(cell.range(), other)));
    List<SavedCell> cells =
        like.keySet().stream()
            .sorted(
                Comparator.comparingInt((SheetRange range) -> workbook.getSheetIndex(range.sheet()))
                    .thenComparingInt(SheetRange::top)
                    .thenComparingInt(SheetRange::left))
            .map(this::cellAt)
            .toList();
    InputLabels labels = new InputLabels(cells, listed.keySet());
    return cells.stream()
        .map(
            cell ->
                new FoundInput(
                    cell,
                    kind(requireNonNull(like.get(cell.range())), listed.containsKey(cell.range())),
                    labels.of(cell),
                    isUsed(cell)))
        .toList();
  }

  private SavedCell cellAt(SheetRange range) {
    return saved.sheets().get(workbook.getSheetIndex(range.sheet())).at(range.top(), range.left());
  }

  private FoundInput.Kind kind(SavedCell filled, boolean inList) {
    if (standsForNoAmount(filled) || !(filled.isText() || filled.isNumberOrDate())) {
      return FoundInput.Kind.AMOUNT;
    } else if (filled.isText()) {
      return FoundInput.Kind.TEXT;
    } else if (filled.isDate()) {
      return FoundInput.Kind.DATE;
    } else if (isYear(filled)) {
      return FoundInput.Kind.YEAR;
    }
    boolean identifies =
        inList
            && !isUsed(filled)
            && RowLabels.heading(filled).matches("(?i).*(\\bno\\b|number|\\bid\\b|#).*");
    return identifies ? FoundInput.Kind.IDENTIFIER : FoundInput.Kind.AMOUNT;
  }

  /** A load of 2,021 MW stands among other amounts, and a year among years. */
  private boolean isYear(SavedCell cell) {
    return cell.isYear()
        && isCurrent((int) cell.number())
        && (headsColumn(cell)
            || nearest(cell)
                .allMatch(
                    other ->
                        !other.isNumber() || (other.isYear() && isCurrent((int) other.number()))));
  }

  private boolean headsColumn(SavedCell cell) {
    return !isUsed(cell)
        && IntStream.range(0, cell.row())
            .noneMatch(row -> cell.sheet().at(row, cell.column()).isNumber());
  }

  /** A dash or "N/A" that is typed where an amount would go. */
  public static boolean standsForNoAmount(SavedCell cell) {
    return cell.isText() && !cell.isFormula() && NO_AMOUNT.matcher(cell.text().strip()).matches();
  }

  private boolean isUsed(SavedCell cell) {
    return saved.usersOf(cell).findAny().isPresent();
  }

  private boolean isInput(SavedCell cell) {
    return filledInputs.computeIfAbsent(cell.range(), unseen -> isTyped(cell) && isWanted(cell));
  }

  private boolean isWanted(SavedCell cell) {
    if (cell.isNumberOrDate()) {
      return !LineNumbering.isNumbering(cell)
          && (isUsed(cell)
              || isYear(cell)
              || !(RowLabels.labelText(cell) + RowLabels.heading(cell)).isEmpty());
    }
    if (standsForNoAmount(cell)) {
      return isUsed(cell)
          && !(RowLabels.labelText(cell) + cell.sheet().lineNumber(cell.row())).isEmpty();
    }
    return cell.isText()
        && (yearsIn(cell.text()).anyMatch(this::isCurrent)
            || (!cell.text().equals(cell.sheet().lineNumber(cell.row()))
                && saved.usersOf(cell).anyMatch(user -> readsAsText(user, cell))));
  }

  /** Typed, or typed as a sum, or taken from another file: nothing in this workbook decides it. */
  public static boolean isTyped(SavedCell cell) {
    return !cell.isFormula() || isTyped(cell.formula());
  }

  public static boolean isTyped(ExcelFormula formula) {
    Precedents reads = formula.precedents();
    return reads.ranges().isEmpty()
        && !reads.anywhere()
        && formula.array().isEmpty()
        && !formula.code().matches("(?is).*\\b(ROW|COLUMN|CELL|TODAY|NOW|RAND\\w*|PI)\\(.*");
  }

  /** SUM passes over the words in its range, and so does not use them. */
  private static boolean readsAsText(SavedCell user, SavedCell words) {
    return user.formula().references().contains(words.range())
        || READS_TEXT.matcher(user.formula().code()).find();
  }

  private Stream<SavedCell> emptyCellsRead() {
    return saved.dependencies().formulas().keySet().stream()
        .flatMap(formula -> saved.dependencies().precedents(formula).stream())
        .distinct()
        .filter(range -> range.size() <= LARGEST_LIST && workbook.getSheetIndex(range.sheet()) >= 0)
        .flatMap(range -> IntStream.range(0, (int) range.size()).mapToObj(range::cellAt))
        .distinct()
        .map(this::cellAt)
        .filter(cell -> !cell.isNumberOrDate() && !cell.isText() && !cell.isFormula());
  }

  /**
   * An empty cell is a spare one if it stands among inputs on a line that is not a heading or a
   * gap.
   */
  private Optional<SavedCell> neighbourLike(SavedCell empty) {
    String label = RowLabels.labelText(empty);
    boolean isHeading =
        !label.isEmpty()
            && label.equals(label.toUpperCase(Locale.ROOT))
            && !RowLabels.hasAmounts(empty);
    boolean isLine = !isHeading && !(label + empty.sheet().lineNumber(empty.row())).isEmpty();
    return nearest(empty)
        .filter(other -> (other.isNumberOrDate() || standsForNoAmount(other)) && isInput(other))
        .filter(other -> isShaded(other) ? isShaded(empty) : isLine)
        .findFirst()
        .or(
            () ->
                Optional.of(empty).filter(cell -> isLine && !label.isEmpty() && isReadAlone(cell)));
  }

  /** A table of months copies one formula down, over cells that are meant to stay empty. */
  private boolean isReadAlone(SavedCell cell) {
    return RowLabels.month(cell).isEmpty()
        && saved
            .usersOf(cell)
            .anyMatch(
                user -> user.isNumber() && user.formula().references().contains(cell.range()));
  }

  /** The nearest filled cell above, and the nearest below. */
  private static Stream<SavedCell> nearest(SavedCell cell) {
    return Stream.of(-1, 1)
        .flatMap(
            step ->
                IntStream.rangeClosed(
                        1, cell.isNumberOrDate() ? FARTHEST_NEIGHBOUR : LARGEST_LIST / 5)
                    .filter(gap -> cell.row() + gap * step >= 0)
                    .mapToObj(gap -> cell.step(Direction.DOWN, gap * step))
                    .filter(other -> other.isNumberOrDate() || other.isText() || other.isFormula())
                    .limit(1));
  }

  private boolean isShaded(SavedCell cell) {
    return cell.range().cellsIn(workbook).stream()
        .anyMatch(styled -> styled.getCellStyle().getFillPattern() != FillPatternType.NO_FILL);
  }
}
