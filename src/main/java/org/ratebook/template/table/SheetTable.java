package org.ratebook.template.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Table;

/** Sets a sheet of the company's own workbook as a table. */
public final class SheetTable {
  private static final int DEEPEST_INDENT = 4;

  private SheetTable() {}

  /**
   * A table for each of the sheet's own pages, with its notes under the last.
   *
   * @param caption if it is not empty, it stands above the first page's own titles
   */
  public static List<Block> of(PrintedSheet sheet, String caption) {
    List<Block> notes =
        sheet.notes().stream().<Block>map(note -> PanelTable.note(Inline.of(note))).toList();
    List<PrintedSheet.Page> pages = sheet.pages();
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      if (i > 0) {
        blocks.add(new Block.PageBreak());
      }
      blocks.add(
          table(pages.get(i), i == 0 ? caption : "", i == pages.size() - 1 ? notes : List.of()));
    }
    return pages.isEmpty() ? notes : blocks;
  }

  /** The page's title rows make the caption, and the words above its first number the head. */
  private static Table table(PrintedSheet.Page page, String caption, List<Block> notes) {
    List<List<PrintedSheet.Cell>> rows = withOneColumnOfLabels(page.rows());
    List<Run> titles = new ArrayList<>(List.of(Run.plain(caption)));
    int first = 0;
    while (first < rows.size() - 1 && isProse(rows.get(first))) {
      titles.add(Run.plain("\n"));
      titles.addAll(filled(rows.get(first++)).get(0).runs());
    }
    int body = first;
    while (body < Math.min(rows.size() - 1, first + 3) && isHead(rows.get(body))) {
      body++;
    }
    List<Table.Column> columns = columns(rows.subList(body, rows.size()));
    return new Table(
        lines(titles, false),
        columns,
        rows.subList(first, body).stream()
            .map(row -> new Table.Row(Table.Row.Kind.PLAIN, cells(row, false)))
            .toList(),
        rows.subList(body, rows.size()).stream().map(SheetTable::row).toList(),
        notes);
  }

  /** Columns on the left that only hold the headings of an outline join the labels beside them. */
  private static List<List<PrintedSheet.Cell>> withOneColumnOfLabels(
      List<List<PrintedSheet.Cell>> rows) {
    int labels =
        rows.stream()
            .filter(row -> row.stream().anyMatch(PrintedSheet.Cell::number))
            .mapToInt(row -> row.indexOf(filled(row).get(0)))
            .min()
            .orElse(0);
    if (labels == 0 || rows.stream().anyMatch(row -> row.get(labels).number())) {
      return rows;
    }
    List<List<PrintedSheet.Cell>> folded = new ArrayList<>();
    for (List<PrintedSheet.Cell> row : rows) {
      List<PrintedSheet.Cell> words = filled(row.subList(0, labels + 1));
      PrintedSheet.Cell first = words.isEmpty() ? row.get(0) : words.get(0);
      List<Run> text =
          words.stream()
              .flatMap(cell -> Stream.concat(Stream.of(Run.plain(" ")), cell.runs().stream()))
              .skip(1)
              .toList();
      List<PrintedSheet.Cell> cells = new ArrayList<>(row.subList(labels, row.size()));
      cells.set(0, new PrintedSheet.Cell(text, false, first.bold(), false, first.indent(), false));
      folded.add(cells);
    }
    return folded;
  }

  private static List<PrintedSheet.Cell> filled(List<PrintedSheet.Cell> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static boolean isProse(List<PrintedSheet.Cell> row) {
    return filled(row).size() == 1 && !filled(row).get(0).number();
  }

  private static boolean isHead(List<PrintedSheet.Cell> row) {
    return !isProse(row) && row.stream().noneMatch(PrintedSheet.Cell::number);
  }

  private static List<Table.Column> columns(List<List<PrintedSheet.Cell>> rows) {
    List<Table.Column> columns = new ArrayList<>();
    for (int i = 0; i < rows.get(0).size(); i++) {
      int at = i;
      List<PrintedSheet.Cell> cells =
          filled(rows.stream().filter(row -> !isProse(row)).map(row -> row.get(at)).toList());
      long numbers = cells.stream().filter(PrintedSheet.Cell::number).count();
      boolean brief = cells.stream().allMatch(cell -> cell.number() || cell.text().length() <= 16);
      if (at == 0
          && numbers > 0
          && cells.stream().allMatch(cell -> cell.text().matches("\\d{1,3}[a-z]?|Line|No\\."))) {
        columns.add(Table.Column.LINE_NUMBER);
      } else if (numbers > 0 && (brief || numbers * 2 > cells.size())) {
        columns.add(Table.Column.FIGURE);
      } else {
        boolean leading = columns.stream().allMatch(Table.Column.LINE_NUMBER::equals);
        columns.add(leading ? Table.Column.LABEL : Table.Column.TEXT);
      }
    }
    return columns;
  }

  private static Table.Row row(List<PrintedSheet.Cell> row) {
    if (isProse(row)) {
      PrintedSheet.Cell words = filled(row).get(0);
      int before = row.indexOf(words);
      List<Table.Cell> cells = new ArrayList<>(Collections.nCopies(before, Table.Cell.of("")));
      cells.add(new Table.Cell(lines(words.runs(), false), row.size() - before, 0));
      return new Table.Row(words.bold() ? Table.Row.Kind.HEADING : Table.Row.Kind.NOTE, cells);
    }
    boolean total = row.stream().anyMatch(cell -> cell.number() && cell.ruled() && cell.bold());
    return new Table.Row(total ? Table.Row.Kind.TOTAL : Table.Row.Kind.PLAIN, cells(row, !total));
  }

  private static List<Table.Cell> cells(List<PrintedSheet.Cell> row, boolean emphasis) {
    List<Table.Cell> cells = new ArrayList<>();
    int at = 0;
    while (at < row.size()) {
      PrintedSheet.Cell cell = row.get(at);
      int span = 1;
      while (!cell.number() && at + span < row.size() && row.get(at + span).joined()) {
        span++;
      }
      int indent = cell.number() ? 0 : Math.min(DEEPEST_INDENT, cell.indent());
      cells.add(new Table.Cell(lines(cell.runs(), emphasis && cell.bold()), span, indent));
      at += span;
    }
    return cells;
  }

  /** The runs as lines of a document, without any that are blank. */
  private static List<Inline> lines(List<Run> runs, boolean bold) {
    List<List<Inline>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    for (Run run : runs) {
      String[] pieces = run.text().split("\\r\\n?|\\n", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(new ArrayList<>());
        }
        if (!pieces[i].isEmpty()) {
          lines.get(lines.size() - 1).add(new Inline.Text(pieces[i], emphasis(run, bold)));
        }
      }
    }
    return lines.stream()
        .filter(line -> !Inline.plainText(line).isBlank())
        .flatMap(line -> Stream.concat(Stream.of(new Inline.LineBreak()), line.stream()))
        .skip(1)
        .toList();
  }

  private static Set<Emphasis> emphasis(Run run, boolean bold) {
    Set<Emphasis> emphasis =
        switch (run.script()) {
          case NONE -> EnumSet.noneOf(Emphasis.class);
          case SUPERSCRIPT -> EnumSet.of(Emphasis.SUPERSCRIPT);
          case SUBSCRIPT -> EnumSet.of(Emphasis.SUBSCRIPT);
        };
    if (bold) {
      emphasis.add(Emphasis.BOLD);
    }
    if (run.struck()) {
      emphasis.add(Emphasis.STRIKETHROUGH);
    }
    return emphasis;
  }
}
