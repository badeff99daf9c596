package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Table;

/** Passes the inserted or deleted mark of a block, row or column down to its content. */
public final class InheritedChanges {

  private InheritedChanges() {}

  /** What becomes of marked matter that stands within other marked matter. */
  static Change within(Change outer, Change inner) {
    return outer == Change.KEPT || inner == Change.DELETED ? inner : outer;
  }

  /** A cell goes with its row, or with its columns if they all go the same way. */
  static Change ofCell(Table table, Table.Row row, int first, int span) {
    return within(row.change(), table.columnChange(first, span));
  }

  /**
   * The blocks with a mark around each in place of a mark around several, so that pages can be
   * planned as for unmarked ones. A page break among other matter needs no mark of its own.
   */
  public static List<Block> singly(List<Block> blocks) {
    List<Block> single = new ArrayList<>(blocks.size());
    for (Block block : blocks) {
      if (block instanceof Block.Marked marked && marked.body().size() > 1) {
        for (Block inner : marked.body()) {
          if (!(inner instanceof Block.PageBreak)) {
            single.add(new Block.Marked(marked.change(), List.of(inner)));
          } else if (marked.change() != Change.DELETED) {
            single.add(inner);
          }
        }
      } else {
        single.add(block);
      }
    }
    return single;
  }

  /** A block itself or, if it is a mark, the first block in it. */
  public static Block unwrapped(Block block) {
    return block instanceof Block.Marked marked && !marked.body().isEmpty()
        ? unwrapped(marked.body().get(0))
        : block;
  }
}
