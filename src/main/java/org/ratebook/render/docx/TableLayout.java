package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Column;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;
import org.ratebook.render.docx.ParagraphFormat.Flag;
import org.ratebook.render.docx.WordBlock.Edge;
import org.ratebook.render.docx.WordBlock.Paragraph;
import org.ratebook.render.layout.TableRules;

/** Lays out a table with its caption and notes, in panels if it is too wide for the page. */
final class TableLayout {

  /** A table of up to so many rows moves whole to the next page rather than be divided. */
  private static final int SMALL_TABLE = 16;

  private final BlockLayout blocks;
  private final Table table;
  private final BlockContext context;
  private final CellFormats formats;
  private final ColumnWidths widths;
  private final List<Row> rows = new ArrayList<>();

  private record Row(Kind kind, boolean inHead, List<Cell> cells, RevisionState versions) {}

  /** A cell that covers the columns from {@code first} up to but not including {@code end}. */
  private record Cell(Paragraph text, int first, int end, int textWidth) {
    boolean covers(int column) {
      return column >= first && column < end;
    }
  }

  TableLayout(BlockLayout blocks, Table table, BlockContext context) {
    this.blocks = blocks;
    this.table = table;
    this.context = context.with(Trait.DOUBLE_SPACED, false);
    formats = new CellFormats(table);
    widths = new ColumnWidths(table.columns());
    table.head().forEach(row -> rows.add(measure(row, true)));
    table.body().forEach(row -> rows.add(measure(row, false)));
  }

  /** Word clips a row that may not split, if it is taller than the page. */
  static boolean isTall(int lines) {
    return lines > TableRules.MOST_LINES_KEPT_WHOLE;
  }

  boolean fits() {
    return widths.fit(context.width());
  }

  List<WordBlock> wordBlocks() {
    List<WordBlock> wordBlocks = new ArrayList<>();
    List<List<Integer>> panels = widths.panels(context.width());
    int inset = 0;
    for (int p = 0; p < panels.size(); p++) {
      addCaption(wordBlocks, p > 0);
      if (!rows.isEmpty() && !table.columns().isEmpty()) {
        List<Integer> shares = widths.share(panels.get(p), context.width());
        int width = shares.stream().mapToInt(Integer::intValue).sum();
        int spare = (context.width() - width) / 2;
        WordBlock.Grid grid = grid(panels.get(p), shares, context.left() + spare);
        boolean noted = p == panels.size() - 1 && !table.notes().isEmpty();
        WordBlock spacer = Paragraph.spacer(grid.versions(), noted ? 0 : context.region().gap);
        wordBlocks.add(grid);
        wordBlocks.add(noted ? WordBlocks.keptWithNext(spacer) : spacer);
        inset = width >= WordStyle.twips(TableRules.NARROWEST_NOTES) ? spare : 0;
      }
    }
    List<WordBlock> notes =
        blocks.of(table.notes(), context.in(Region.TABLE_NOTES).inset(inset, inset));
    WordBlocks.reformat(notes, notes.size() - 1, f -> f.spacedAfter(context.region().gap));
    wordBlocks.addAll(notes);
    return wordBlocks;
  }

  private void addCaption(List<WordBlock> wordBlocks, boolean continued) {
    List<WordRun> runs = new ArrayList<>(blocks.runs(table.caption(), context));
    RevisionState captioned = WordRun.versionsOf(runs);
    if (continued) {
      runs.add(WordRun.of(" (continued)", captioned));
    }
    if (captioned != RevisionState.NEITHER) {
      wordBlocks.add(new Paragraph(runs, captioned, context.format(WordStyle.CAPTION)));
    }
  }

  private Row measure(Table.Row row, boolean inHead) {
    BlockContext own = context.marked(row.change());
    List<Cell> cells = new ArrayList<>();
    int first = 0;
    for (Table.Cell cell : row.cells()) {
      int end = first + cell.span();
      BlockContext inCell = own.within(formats.versionsOf(first, end));
      List<WordRun> runs = blocks.runs(cell.content(), inCell);
      ParagraphFormat format = formats.of(row.kind(), inHead, cell, first, RevisionState.NEW);
      ParagraphFormat oldFormat = formats.of(row.kind(), inHead, cell, first, RevisionState.OLD);
      TimesWidth text = TimesWidth.of(runs, format.style());
      widths.include(first, cell, text, inHead || row.kind() == Kind.NOTE);
      Paragraph paragraph = new Paragraph(runs, inCell.versions(), oldFormat, format);
      cells.add(new Cell(paragraph, first, end, text.line()));
      first = end;
    }
    return new Row(row.kind(), inHead, cells, own.versions());
  }

  private WordBlock.Grid grid(List<Integer> columns, List<Integer> shares, int left) {
    List<WordBlock.Row> laid = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      List<WordBlock.Cell> cells = new ArrayList<>();
      int lines = 0;
      for (Cell cell : row.cells()) {
        int span = 0;
        int width = 0;
        for (int c = 0; c < columns.size(); c++) {
          span += cell.covers(columns.get(c)) ? 1 : 0;
          width += cell.covers(columns.get(c)) ? shares.get(c) : 0;
        }
        if (span > 0) {
          Paragraph text = cell.text();
          if (staysWithNext(r)) {
            text = text.reformatted(RevisionState.BOTH, f -> f.with(Flag.KEEP_WITH_NEXT));
          }
          cells.add(new WordBlock.Cell(List.of(text), span, edge(r, cell), text.versions()));
          lines = Math.max(lines, linesOf(cell, width));
        }
      }
      laid.add(new WordBlock.Row(cells, row.inHead(), isTall(lines), row.versions()));
    }
    return new WordBlock.Grid(true, left, shares, laid);
  }

  private static int linesOf(Cell cell, int width) {
    long breaks =
        cell.text().runs().stream().filter(run -> run.content() == WordRun.Sign.LINE_BREAK).count();
    return (int) (breaks + 1) * (1 + cell.textWidth() / Math.max(1, width));
  }

  private boolean staysWithNext(int r) {
    if (r == rows.size() - 1) {
      return !table.notes().isEmpty();
    }
    Kind next = rows.get(r + 1).kind();
    return rows.size() <= SMALL_TABLE
        || r < table.head().size() + TableRules.FEWEST_ROWS - 1
        || r >= rows.size() - TableRules.FEWEST_ROWS
        || rows.get(r).kind() == Kind.HEADING
        || next == Kind.TOTAL;
  }

  /** A rule goes under the head and a group's heading, and over each figure of a total. */
  private Edge edge(int r, Cell cell) {
    Row row = rows.get(r);
    boolean spans = cell.end() - cell.first() > 1;
    boolean worded = !cell.text().runs().isEmpty();
    if (row.inHead()) {
      boolean groups = spans && cell.text().newFormat().alignment() == Alignment.CENTER && worded;
      return groups || r == table.head().size() - 1 ? Edge.BELOW : Edge.NONE;
    }
    if (row.kind() != Kind.TOTAL
        || r == table.head().size()
        || rows.get(r - 1).kind() == Kind.HEADING) {
      return Edge.NONE;
    }
    boolean figure = table.columns().get(cell.first()) == Column.FIGURE && !spans && worded;
    return figure || !table.columns().contains(Column.FIGURE) ? Edge.ABOVE : Edge.NONE;
  }
}
