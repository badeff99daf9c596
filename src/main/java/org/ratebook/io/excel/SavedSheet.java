package org.ratebook.io.excel;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;

/** The filled cells of one sheet, with the label and the line number of each row. */
public final class SavedSheet {
  private static final Pattern LINE_NUMBER = Pattern.compile("\\d{1,4}[a-z]?\\.?");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private final String name;
  private final ExcelFormula noFormula;
  private final NavigableMap<Integer, NavigableMap<Integer, SavedCell>> rows = new TreeMap<>();

  SavedSheet(Sheet sheet) {
    this.name = sheet.getSheetName();
    this.noFormula = ExcelFormula.none(sheet);
  }

  ExcelFormula noFormula() {
    return noFormula;
  }

  public String name() {
    return name;
  }

  void add(SavedCell cell) {
    rows.computeIfAbsent(cell.row(), row -> new TreeMap<>()).put(cell.column(), cell);
  }

  public SavedCell at(int row, int column) {
    SavedCell cell = rows.getOrDefault(row, Collections.emptyNavigableMap()).get(column);
    return cell == null ? SavedCell.blank(this, row, column) : cell;
  }

  public Stream<SavedCell> cells() {
    return rows.values().stream().flatMap(row -> row.values().stream());
  }

  public Stream<SavedCell> row(int row) {
    return rows.getOrDefault(row, Collections.emptyNavigableMap()).values().stream();
  }

  Stream<SavedCell> within(SheetRange area) {
    return rows.subMap(area.top(), true, area.bottom(), true).values().stream()
        .flatMap(row -> row.subMap(area.left(), true, area.right(), true).values().stream());
  }

  /** The first words in a row. */
  public Optional<SavedCell> label(int row) {
    return row(row).filter(cell -> cell.isWords() && WORD.matcher(cell.text()).find()).findFirst();
  }

  public String labelText(int row) {
    return label(row).map(SavedCell::text).orElse("");
  }

  /** Whether a cell stands before its row's label, as line and account numbers do. */
  public boolean isInMargin(SavedCell cell) {
    return cell.column() < 3
        && label(cell.row())
            .filter(label -> label.column() > cell.column() && label.column() <= cell.column() + 2)
            .isPresent();
  }

  /** The line number printed at the start of a row, or nothing. */
  public String lineNumber(int row) {
    return row(row)
        .findFirst()
        .filter(first -> first.column() < 3)
        .map(first -> first.isAmount() ? SavedCell.shown(first.number()) : first.text())
        .filter(number -> LINE_NUMBER.matcher(number).matches())
        .map(number -> number.replace(".", ""))
        .orElse("");
  }
}
