package org.ratebook.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;

/**
 * Reads a text table of any size a row at a time, by the same rules as other tables. A plain file
 * is read once. Finding its locale and checking its totals each take another pass.
 */
public final class LargeTable implements RowSource {
  /** The rows that show whether a file with commas has dates or months to be respelled. */
  private static final int SAMPLE = 1000;

  private static final int SPELLINGS_KEPT = 20_000;

  private final LargeFile file;
  private final Separator separator;
  private final TableHeadings headings;
  private final PastedRows pasted;
  private final TableLocale locale;
  private final int month;

  /** The cells of a record that may need another spelling. */
  private final int[] respelled;

  private LargeTable(LargeFile file) throws IOException {
    this.file = file;
    this.separator = Separator.of(file);
    List<List<Cell>> top = TableReader.csvRows(file, separator, SAMPLE);
    this.headings = new TableHeadings(top, file());
    this.pasted = new PastedRows(headings, separator);
    pasted.requireOwnHeadings(top);
    this.locale = new TableLocale(headings, separator);
    this.month = headings.names().indexOf(MonthColumn.COLUMN);
    boolean oddMonths = false;
    for (List<Cell> row : top.subList(headings.rowsAbove(), top.size())) {
      for (int cell : cellsOf(column -> true, row.size())) {
        String text = row.get(cell).text();
        locale.observe(headings.column(cell), row.get(cell));
        oddMonths |= headings.column(cell) == month && !isPlainMonth(text);
      }
    }
    if (top.size() == SAMPLE) {
      observeTheRest();
    }
    locale.decide();
    int odd = oddMonths ? month : -1;
    this.respelled = cellsOf(column -> locale.respells(column) || column == odd, headings.width());
  }

  /** The named table. A workbook is read into memory. */
  public static RowSource open(String name, Place asked, Sources sources) {
    if (TableFile.isWorkbook(name)) {
      return RowSource.of(MonthColumn.respelled(TableReader.read(name, asked, sources)));
    }
    LargeFile file = sources.stream(name, asked);
    try {
      return new LargeTable(file);
    } catch (IOException e) {
      throw file.unreadable();
    }
  }

  private static boolean isPlainMonth(String text) {
    return text.isEmpty()
        || (text.length() == "2025-03".length()
            && text.charAt(4) == '-'
            && Character.isDigit(text.charAt(0)));
  }

  private int[] cellsOf(IntPredicate columns, int cells) {
    return IntStream.range(0, cells)
        .filter(cell -> headings.column(cell) >= 0 && columns.test(headings.column(cell)))
        .toArray();
  }

  private void observeTheRest() throws IOException {
    int[] watched = cellsOf(locale::needsEveryCell, headings.width());
    if (watched.length == 0) {
      return;
    }
    List<Set<String>> seen =
        Stream.<Set<String>>generate(HashSet::new).limit(headings.width()).toList();
    try (CsvScanner scanner = body(() -> {})) {
      while (scanner.next()) {
        for (int cell : watched) {
          if (cell < scanner.cells() && scanner.isPunctuatedFigure(cell)) {
            Set<String> its = seen.get(cell);
            if (its.size() >= SPELLINGS_KEPT || its.add(scanner.text(cell))) {
              locale.observe(headings.column(cell), scanner.cell(cell));
            }
          }
        }
      }
    }
  }

  /** A scanner that has passed the headings. */
  private CsvScanner body(Runnable advanced) throws IOException {
    CsvScanner scanner = new CsvScanner(file, separator, advanced);
    for (int row = 0; row < headings.rowsAbove(); row++) {
      scanner.next();
    }
    return scanner;
  }

  @Override
  public Place file() {
    return Place.of(file.name());
  }

  @Override
  public List<Cell> headings() {
    return headings.cells();
  }

  @Override
  public long steps() {
    return file.size() / CsvScanner.BUFFER + 1;
  }

  @Override
  public void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced) {
    List<Map<String, byte[]>> spellings =
        Stream.<Map<String, byte[]>>generate(HashMap::new).limit(headings.width()).toList();
    boolean hasTotals = false;
    boolean wellFormed = true;
    try (CsvScanner scanner = body(advanced)) {
      Row row = new Row(file.name(), headings.names().size());
      while (scanner.next()) {
        Optional<Problem> misread = pasted.problemWith(scanner);
        if (misread.isPresent()) {
          malformed.accept(misread.get());
          wellFormed = false;
          continue;
        }
        if (respelled.length > 0) {
          respell(scanner, spellings);
        }
        if (!mark(scanner, row)) {
          try {
            if (TotalCheck.isTotal(headings.underHeadings(scanner.row()), headings)) {
              hasTotals = true;
              continue;
            }
          } catch (ProblemException e) {
            e.problems().forEach(malformed);
            wellFormed = false;
            continue;
          }
        }
        reader.accept(row);
      }
      if (hasTotals && wellFormed) {
        checkTotals(malformed);
      }
    } catch (IOException e) {
      throw file.unreadable();
    }
  }

  private void respell(CsvScanner scanner, List<Map<String, byte[]>> spellings) {
    for (int cell : respelled) {
      if (cell < scanner.cells()) {
        Map<String, byte[]> known = spellings.get(cell);
        if (known.size() == SPELLINGS_KEPT) {
          known.clear();
        }
        int column = headings.column(cell);
        scanner.replace(
            cell, known.computeIfAbsent(scanner.text(cell), text -> spelling(column, text)));
      }
    }
  }

  private byte[] spelling(int column, String written) {
    String text = locale.respelled(column, written);
    return (column == month ? MonthColumn.respelled(text) : text).getBytes(StandardCharsets.UTF_8);
  }

  /** Marks out the row, and says whether it is plainly neither malformed nor a total. */
  private boolean mark(CsvScanner scanner, Row row) {
    byte[] bytes = scanner.bytes();
    row.moveTo(scanner.line(), bytes);
    int cells = scanner.cells();
    boolean plain = cells >= headings.width();
    for (int cell = 0; cell < cells; cell++) {
      int column = headings.column(cell);
      int start = scanner.start(cell);
      int end = scanner.end(cell);
      if (column < 0) {
        plain &= start == end;
      } else {
        row.mark(column, start, end);
        plain &= start == end || !mayBeTotalOrError(bytes, start, end);
      }
    }
    return plain;
  }

  private static boolean mayBeTotalOrError(byte[] bytes, int start, int end) {
    return bytes[start] >= 'A' ? TotalCheck.mayBeLabel(bytes, start, end) : bytes[start] == '#';
  }

  private void checkTotals(Consumer<Problem> problems) throws IOException {
    TotalCheck check = new TotalCheck(headings, problems);
    try (CsvScanner scanner = body(() -> {})) {
      while (scanner.next()) {
        check.accept(locale.respelled(headings.underHeadings(scanner.row())));
      }
    }
    check.finish();
  }
}
