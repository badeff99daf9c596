package org.ratebook.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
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
    FIGURE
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
