package org.ratebook.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table.
 *
 * @param caption printed above it, and again where it continues; may be empty
 * @param columnChanges one for each column. Taking a column away takes its cells, and narrows any
 *     cell that spans it.
 * @param head rows that are repeated on every page
 * @param notes printed under its last row
 */
public record Table(
    List<Inline> caption,
    List<Column> columns,
    List<Change> columnChanges,
    List<Row> head,
    List<Row> body,
    List<Block> notes)
    implements Block {
  public Table {
    caption = List.copyOf(caption);
    columns = List.copyOf(columns);
    head = List.copyOf(head);
    body = List.copyOf(body);
    notes = List.copyOf(notes);
    columnChanges = List.copyOf(columnChanges);
  }

  public Table(
      List<Inline> caption,
      List<Column> columns,
      List<Row> head,
      List<Row> body,
      List<Block> notes) {
    this(caption, columns, Collections.nCopies(columns.size(), Change.KEPT), head, body, notes);
  }

  /** The rows of the head, and then those of the body. */
  public List<Row> rows() {
    return Stream.concat(head.stream(), body.stream()).toList();
  }

  /** Only the chosen columns, counted from 0. */
  public Table narrowedTo(IntPredicate chosen) {
    List<Integer> kept = IntStream.range(0, columns.size()).filter(chosen).boxed().toList();
    return new Table(
        caption,
        kept.stream().map(columns::get).toList(),
        kept.stream().map(columnChanges::get).toList(),
        head.stream().map(row -> row.narrowedTo(chosen)).toList(),
        body.stream().map(row -> row.narrowedTo(chosen)).toList(),
        notes);
  }

  /** Without the columns that are marked in one way. */
  public Table withoutColumns(Change change) {
    return narrowedTo(column -> columnChanges.get(column) != change);
  }

  /** The mark that all of a cell's columns share, or KEPT if they differ. */
  public Change columnChange(int first, int span) {
    List<Change> covered = columnChanges.subList(first, first + span);
    return Collections.frequency(covered, covered.get(0)) == span ? covered.get(0) : Change.KEPT;
  }

  /** The content of the cells of some rows that are in one column and no other. */
  public static Stream<List<Inline>> column(List<Row> rows, int index) {
    return rows.stream()
        .flatMap(row -> row.cellAt(index).stream())
        .filter(cell -> cell.span() == 1)
        .map(Cell::content);
  }

  /** What a column holds, which decides how it is aligned and whether it may wrap. */
  public enum Column {
    /** Line numbers. Repeated when the table's columns continue on a further page. */
    LINE_NUMBER,
    /** What each row is. Repeated like the line numbers. */
    LABEL,
    /** Prose, such as a reference. */
    TEXT,
    CENTERED,
    /** Figures: never wrapped, and flush right with a closing parenthesis hanging outside. */
    FIGURE;

    public boolean identifiesRow() {
      return this == LINE_NUMBER || this == LABEL;
    }

    public boolean isProse() {
      return this == LABEL || this == TEXT;
    }
  }

  /** One row. Its cells' spans add up to the number of columns. */
  public record Row(Kind kind, List<Cell> cells, Change change) {
    public Row {
      cells = List.copyOf(cells);
    }

    public Row(Kind kind, List<Cell> cells) {
      this(kind, cells, Change.KEPT);
    }

    /** Only the chosen columns, counted from 0. A cell is left out if it covers none of them. */
    public Row narrowedTo(IntPredicate chosen) {
      List<Cell> kept = new ArrayList<>(cells.size());
      int column = 0;
      for (Cell cell : cells) {
        int span = 0;
        for (int end = column + cell.span(); column < end; column++) {
          span += chosen.test(column) ? 1 : 0;
        }
        if (span > 0) {
          kept.add(span == cell.span() ? cell : new Cell(cell.content(), span, cell.indent()));
        }
      }
      return new Row(kind, kept, change);
    }

    private Optional<Cell> cellAt(int column) {
      int end = 0;
      for (Cell cell : cells) {
        end += cell.span();
        if (column < end) {
          return Optional.of(cell);
        }
      }
      return Optional.empty();
    }

    /** What a row is for. */
    public enum Kind {
      PLAIN,
      /** Introduces the rows below it, and so is never the last on a page. */
      HEADING,
      /** A total or a result: bold, under a rule, and never the first on a page. */
      TOTAL,
      /** A remark between lines, or the references under column headings. */
      NOTE
    }
  }

  /**
   * One cell.
   *
   * @param span the columns it covers; a cell that covers several holds prose
   * @param indent steps in from the left, as for the keys under a line's label
   */
  public record Cell(List<Inline> content, int span, int indent) {
    public Cell {
      content = List.copyOf(content);
    }

    public static Cell of(String text) {
      return new Cell(Inline.of(text), 1, 0);
    }
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
