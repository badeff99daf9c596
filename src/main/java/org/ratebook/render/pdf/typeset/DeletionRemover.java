package org.ratebook.render.pdf.typeset;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Change;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Cell;
import org.ratebook.document.Table.Row;

/**
 * Takes the deletions out of a marked tree, for a sheet that shows the new text alone. Unlike
 * accepting the marks, it keeps those on insertions and leaves an empty one for each deletion, so
 * that the lines that changed can still be found.
 */
public final class DeletionRemover extends DocumentRewriter {

  private static final Inline PLACE = new Inline.Marked(Change.DELETED, List.of());
  private static final Block PLACE_OF_BLOCKS = new Block.Marked(Change.DELETED, List.of());

  private int marksSeen;

  private DeletionRemover() {}

  /** The part as it is to be set: itself, unless its changes are shown in the margin alone. */
  public static Part of(Part part) {
    return part.layout().lines().marking() == LineStyle.Marking.MARGIN_X
        ? new DeletionRemover().part(part)
        : part;
  }

  @Override
  public List<Block> blocks(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    int joining = -1;
    for (Block given : InheritedChanges.singly(blocks)) {
      Block block = block(given);
      if (block.equals(PLACE_OF_BLOCKS)) {
        kept.add(block);
        continue;
      }
      if (joining >= 0 && block instanceof Block.Paragraph next) {
        List<Inline> before = ((Block.Paragraph) kept.get(joining)).content();
        kept.subList(joining, kept.size()).clear();
        block = next.withContent(joined(before, next.content()));
      }
      boolean runsOn = block instanceof Block.Paragraph text && text.end() == Change.DELETED;
      joining = runsOn ? kept.size() : -1;
      kept.add(block);
    }
    return kept;
  }

  @Override
  public Block visit(Block.Marked marked) {
    marksSeen++;
    if (marked.change() == Change.DELETED) {
      return PLACE_OF_BLOCKS;
    }
    // As a paragraph of its own, it can be joined to the one before.
    return marked.body().size() == 1 && marked.body().get(0) instanceof Block.Paragraph text
        ? text.withContent(inlines(List.of(new Inline.Marked(marked.change(), text.content()))))
        : super.visit(marked);
  }

  @Override
  public Block visit(Block.Paragraph text) {
    return super.visit(
        text.end() == Change.KEPT
            ? text
            : text.withContent(joined(text.content(), List.of(PLACE))));
  }

  @Override
  protected List<Inline> inlines(List<Inline> inlines) {
    List<Inline> kept = new ArrayList<>();
    for (Inline inline : inlines) {
      int before = marksSeen;
      if (inline instanceof Inline.Marked marked) {
        marksSeen++;
        kept.add(marked.change() == Change.DELETED ? PLACE : inline(inline));
      } else {
        kept.add(inline(inline));
        if (marksSeen > before) {
          // Only the body is flagged, so a footnote's change is flagged at its marker.
          kept.add(PLACE);
        }
      }
    }
    return kept;
  }

  @Override
  public Block visit(Block.ItemList list) {
    List<Item> items = new ArrayList<>();
    boolean afterDeletion = false;
    for (Item item : list.items()) {
      marksSeen += item.change() == Change.KEPT ? 0 : 1;
      if (item.change() != Change.DELETED) {
        List<Inline> label = afterDeletion ? joined(List.of(PLACE), item.label()) : item.label();
        items.add(new Item(label, item.body(), item.change()));
      }
      afterDeletion = item.change() == Change.DELETED;
    }
    if (afterDeletion && !items.isEmpty()) {
      Item last = items.remove(items.size() - 1);
      items.add(
          new Item(last.label(), joined(last.body(), List.of(PLACE_OF_BLOCKS)), last.change()));
    }
    return afterDeletion && items.isEmpty()
        ? PLACE_OF_BLOCKS
        : super.visit(new Block.ItemList(items));
  }

  @Override
  public Block visit(Table table) {
    table.columnChanges().forEach(change -> marksSeen += change == Change.KEPT ? 0 : 1);
    Table kept = table.withoutColumns(Change.DELETED);
    List<Row> head = rows(table, table.head());
    List<Row> body = rows(table, table.body());
    boolean emptied =
        head.isEmpty() != table.head().isEmpty() || body.isEmpty() != table.body().isEmpty();
    List<Block> notes = emptied ? joined(List.of(PLACE_OF_BLOCKS), table.notes()) : table.notes();
    return kept.columns().isEmpty()
        ? PLACE_OF_BLOCKS
        : super.visit(
            new Table(table.caption(), kept.columns(), kept.columnChanges(), head, body, notes));
  }

  /** The place of a deleted row is the next, or the last if there is no next. */
  private List<Row> rows(Table table, List<Row> rows) {
    List<Row> kept = new ArrayList<>();
    boolean afterDeletion = false;
    for (Row row : rows) {
      marksSeen += row.change() == Change.KEPT ? 0 : 1;
      if (row.change() != Change.DELETED) {
        Row narrowed = row.narrowedTo(c -> table.columnChanges().get(c) != Change.DELETED);
        boolean lostCells = narrowed.cells().size() < row.cells().size();
        kept.add(afterDeletion || lostCells ? flagged(narrowed) : narrowed);
      }
      afterDeletion = row.change() == Change.DELETED;
    }
    if (afterDeletion && !kept.isEmpty()) {
      kept.add(flagged(kept.remove(kept.size() - 1)));
    }
    return kept;
  }

  private static Row flagged(Row row) {
    List<Cell> cells = new ArrayList<>(row.cells());
    if (!cells.isEmpty()) {
      Cell cell = cells.get(0);
      cells.set(0, new Cell(joined(List.of(PLACE), cell.content()), cell.span(), cell.indent()));
    }
    return new Row(row.kind(), cells, row.change());
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
