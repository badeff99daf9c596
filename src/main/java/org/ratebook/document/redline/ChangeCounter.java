package org.ratebook.document.redline;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Counts the unbroken stretches of inserted or deleted content in a tree. */
final class ChangeCounter extends DocumentRewriter {
  private int stretches;
  private boolean inStretch;

  int stretches() {
    return stretches;
  }

  private void pass(Change change) {
    boolean marked = change != Change.KEPT;
    if (marked && !inStretch) {
      stretches++;
    }
    inStretch = marked;
  }

  @Override
  public Block visit(Block.Marked marked) {
    pass(marked.change());
    return marked;
  }

  @Override
  public Block visit(Block.Paragraph paragraph) {
    paragraph.content().forEach(this::inline);
    pass(paragraph.end());
    return paragraph;
  }

  @Override
  public Block visit(Table table) {
    inlines(table.caption());
    table.columnChanges().forEach(this::pass);
    pass(Change.KEPT);
    for (Table.Row row : table.rows()) {
      pass(row.change());
      if (row.change() == Change.KEPT) {
        row.cells().forEach(cell -> inlines(cell.content()));
      }
    }
    blocks(table.notes());
    return table;
  }

  @Override
  protected Block.ItemList.Item item(Block.ItemList.Item item) {
    pass(item.change());
    return item.change() == Change.KEPT ? super.item(item) : item;
  }

  @Override
  protected Block leaf(Block block) {
    pass(Change.KEPT);
    return block;
  }

  /** A label, a heading or a cell ends any stretch. */
  @Override
  protected List<Inline> inlines(List<Inline> inlines) {
    inlines.forEach(this::inline);
    pass(Change.KEPT);
    return inlines;
  }

  @Override
  protected Inline inline(Inline inline) {
    if (!(inline instanceof Inline.Anchor)) {
      pass(inline instanceof Inline.Marked marked ? marked.change() : Change.KEPT);
    }
    if (inline instanceof Inline.Footnote footnote) {
      blocks(footnote.body());
    }
    return inline;
  }
}
