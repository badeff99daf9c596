package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;
import org.ratebook.document.redline.MatchKey.Readiness;

/** Compares two tables: first their columns, then their rows, and then cell by cell. */
final class TableRedline {
  private static final Pattern LINE_NUMBER = Pattern.compile("(?:\\d{1,3}(?:\\.\\d+)?[a-z]?\\.?)?");

  /** What a row is called says more about which row it is than its reference and figures do. */
  private static final int LABEL_IMPORTANCE = 4;

  private static final int HEADING_IMPORTANCE = 20;

  private final Version old;
  private final Version revised;

  /** The columns of both tables together. */
  private final List<Match> columns;

  private TableRedline(Table old, Table revised) {
    this.columns = new SimilarityMatcher(columnKeys(old), columnKeys(revised)).steps();
    boolean numbered = hasLineNumbers(old) && hasLineNumbers(revised);
    this.old = new Version(old, positions(Change.INSERTED), numbered);
    this.revised = new Version(revised, positions(Change.DELETED), numbered);
  }

  /**
   * One of the tables.
   *
   * @param positions where each of its columns is among those of both
   * @param numbered whether its first column only counts its lines
   */
  private record Version(Table table, List<Integer> positions, boolean numbered) {
    List<PlacedCell> cells(Table.Row row) {
      return PlacedCell.of(row, positions);
    }
  }

  static List<Block> of(Table old, Table revised) {
    TableRedline redline = new TableRedline(old, revised);
    if (redline.columns.stream().noneMatch(column -> column.change() == Change.KEPT)) {
      return List.of(
          new Block.Marked(Change.DELETED, List.of(old)),
          new Block.Marked(Change.INSERTED, List.of(revised)));
    }
    return List.of(
        new Table(
            TextRedline.of(old.caption(), revised.caption()),
            redline.columns.stream().map(redline::kind).toList(),
            redline.columns.stream().map(Match::change).toList(),
            redline.rows(old.head(), revised.head(), Readiness.ALWAYS),
            redline.rows(old.body(), revised.body(), Readiness.NEVER),
            BlockRedline.of(old.notes(), revised.notes())));
  }

  private Table.Column kind(Match column) {
    return column.change() == Change.DELETED
        ? old.table.columns().get(column.old())
        : revised.table.columns().get(column.revised());
  }

  private List<Integer> positions(Change absent) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).change() != absent)
        .boxed()
        .toList();
  }

  private static List<MatchKey> columnKeys(Table table) {
    List<MatchKey> keys = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      List<List<Inline>> head = column(table.head(), i);
      List<List<Inline>> body = column(table.body(), i);
      WordSimilarity.Builder words = new WordSimilarity.Builder();
      head.forEach(cell -> words.inlines(cell, HEADING_IMPORTANCE));
      body.forEach(cell -> words.inlines(cell, 1));
      Table.Column kind = table.columns().get(i);
      keys.add(new MatchKey(kind, List.of(head, body), words.build(), Readiness.ALWAYS));
    }
    return keys;
  }

  /** The cells that are in one column and no other. */
  private static List<List<Inline>> column(List<Table.Row> rows, int index) {
    return Table.column(rows, index).map(ChangeResolver.PRINT::inlines).toList();
  }

  /** A typed table does not say so, but has small numbers in its first column and then words. */
  private static boolean hasLineNumbers(Table table) {
    return table.columns().indexOf(Table.Column.LINE_NUMBER) == 0
        || (column(table.body(), 0).stream()
                .map(Inline::plainText)
                .allMatch(LINE_NUMBER.asMatchPredicate())
            && column(table.body(), 1).stream()
                .anyMatch(cell -> Inline.plainText(cell).chars().anyMatch(Character::isLetter)));
  }

  private List<Table.Row> rows(
      List<Table.Row> oldRows, List<Table.Row> revisedRows, Readiness readiness) {
    SimilarityMatcher matcher =
        new SimilarityMatcher(
            oldRows.stream().map(row -> key(old, row, readiness)).toList(),
            revisedRows.stream().map(row -> key(revised, row, readiness)).toList());
    List<Table.Row> rows = new ArrayList<>();
    for (Match step : matcher.steps()) {
      rows.addAll(
          switch (step.change()) {
            case DELETED -> List.of(alone(old, oldRows.get(step.old()), Change.DELETED));
            case INSERTED ->
                List.of(alone(revised, revisedRows.get(step.revised()), Change.INSERTED));
            case KEPT -> pair(oldRows.get(step.old()), revisedRows.get(step.revised()));
          });
    }
    return rows;
  }

  /** A row is known by its cells in the columns that both tables have, less its line number. */
  private MatchKey key(Version version, Table.Row row, Readiness readiness) {
    List<List<Inline>> identity = new ArrayList<>();
    WordSimilarity.Builder words = new WordSimilarity.Builder();
    for (PlacedCell placed : version.cells(row)) {
      boolean lineNumber = version.numbered && placed.end() == version.positions.get(0) + 1;
      boolean shared =
          columns.subList(placed.start(), placed.end()).stream()
              .anyMatch(column -> column.change() == Change.KEPT);
      if (shared && !lineNumber) {
        words.inlines(placed.cell().content(), identity.isEmpty() ? LABEL_IMPORTANCE : 1);
        identity.add(ChangeResolver.PRINT.inlines(placed.cell().content()));
      }
    }
    return new MatchKey(row.kind(), identity, words.build(), readiness);
  }

  private Table.Row alone(Version version, Table.Row row, Change change) {
    return new Table.Row(row.kind(), PlacedCell.padded(version.cells(row), columns.size()), change);
  }

  private List<Table.Row> pair(Table.Row before, Table.Row after) {
    Optional<List<Table.Cell>> cells = PlacedCell.merged(old.cells(before), revised.cells(after));
    return cells.isPresent()
        ? List.of(new Table.Row(after.kind(), cells.get()))
        : List.of(alone(old, before, Change.DELETED), alone(revised, after, Change.INSERTED));
  }
}
