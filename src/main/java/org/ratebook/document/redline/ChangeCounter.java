package org.ratebook.document.redline;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Counts the unbroken stretches of marked matter in a tree. */
final class ChangeCounter {
  private int stretches;
  private boolean inStretch;

  private ChangeCounter() {}

  static int of(List<Block> blocks) {
    ChangeCounter tally = new ChangeCounter();
    tally.blocks(blocks);
    return tally.stretches;
  }

  private void pass(Change change) {
    boolean marked = change != Change.KEPT;
    if (marked && !inStretch) {
      stretches++;
    }
    inStretch = marked;
  }

  private void blocks(List<Block> blocks) {
    blocks.forEach(this::block);
  }

  private void block(Block block) {
    if (block instanceof Block.Marked marked) {
      pass(marked.change());
    } else if (block instanceof Block.Paragraph paragraph) {
      inlines(paragraph.content());
      pass(paragraph.end());
    } else if (block instanceof Block.Heading heading) {
      cell(heading.number());
      cell(heading.content());
    } else if (block instanceof Block.ItemList list) {
      list.items().forEach(this::item);
    } else if (block instanceof Block.Quotation quotation) {
      blocks(quotation.body());
    } else if (block instanceof Block.KeepTogether together) {
      blocks(together.body());
    } else if (block instanceof Block.Columns columns) {
      columns.columns().forEach(column -> blocks(column.body()));
    } else if (block instanceof Block.Contents contents) {
      contents.entries().forEach(entry -> cell(entry.title()));
    } else if (block instanceof Table table) {
      table(table);
    } else {
      pass(Change.KEPT);
    }
  }

  private void item(Block.ItemList.Item item) {
    pass(item.change());
    if (item.change() == Change.KEPT) {
      cell(item.label());
      blocks(item.body());
    }
  }

  private void table(Table table) {
    cell(table.caption());
    table.columnChanges().forEach(this::pass);
    pass(Change.KEPT);
    table.rows().forEach(this::row);
    blocks(table.notes());
  }

  private void row(Table.Row row) {
    pass(row.change());
    if (row.change() == Change.KEPT) {
      row.cells().forEach(cell -> cell(cell.content()));
    }
  }

  private void cell(List<Inline> content) {
    inlines(content);
    pass(Change.KEPT);
  }

  private void inlines(List<Inline> inlines) {
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Marked marked) {
        pass(marked.change());
      } else if (!(inline instanceof Inline.Anchor)) {
        pass(Change.KEPT);
      }
      if (inline instanceof Inline.Footnote footnote) {
        blocks(footnote.body());
      }
    }
  }
}
