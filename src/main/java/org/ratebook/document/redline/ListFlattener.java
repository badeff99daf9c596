package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;

/**
 * Takes lists apart into their items and puts them together again, so that an item is found even if
 * a new paragraph has cut its list in two.
 */
final class ListFlattener {
  /**
   * Stands between two lists that directly follow one another, which nothing else tells from one.
   * Where that changes, it becomes a mark with nothing in it.
   */
  private static final Block LIST_BOUNDARY = new Block.Marked(Change.KEPT, List.of());

  private ListFlattener() {}

  /** The same blocks, with a list of one item for each item. */
  static List<Block> apart(List<Block> blocks) {
    List<Block> pieces = new ArrayList<>();
    boolean afterList = false;
    for (Block block : blocks) {
      List<Block.ItemList.Item> items = items(block);
      if (items.isEmpty()) {
        pieces.add(block);
      } else if (afterList) {
        pieces.add(LIST_BOUNDARY);
      }
      items.forEach(item -> pieces.add(new Block.ItemList(List.of(item))));
      afterList = !items.isEmpty();
    }
    return pieces;
  }

  static List<Block.ItemList.Item> items(Block block) {
    return block instanceof Block.ItemList list ? list.items() : List.of();
  }

  /** Marked pieces as whole lists again, and neighbours with the same mark under one. */
  static List<Block> together(List<Block> pieces) {
    List<Block> blocks = new ArrayList<>();
    List<Block.ItemList.Item> items = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Block piece = pieces.get(i);
      Block bare =
          piece instanceof Block.Marked marked && !isListBoundary(piece)
              ? marked.body().get(0)
              : piece;
      if (!items(bare).isEmpty()) {
        Block.ItemList.Item item = items(bare).get(0);
        items.add(new Block.ItemList.Item(item.label(), item.body(), change(piece)));
        continue;
      }
      endList(items, blocks);
      if (!isListBoundary(bare)) {
        blocks.add(piece);
      } else if (!isListBoundary(piece)) {
        blocks.add(new Block.Marked(change(piece), List.of()));
      } else if (change(pieces.get(i - 1)) != Change.KEPT
          || change(pieces.get(i + 1)) != Change.KEPT) {
        blocks.add(new Block.Marked(Change.DELETED, List.of()));
        blocks.add(new Block.Marked(Change.INSERTED, List.of()));
      }
    }
    endList(items, blocks);
    return gathered(blocks);
  }

  private static boolean isListBoundary(Block block) {
    return block instanceof Block.Marked marked && marked.body().isEmpty();
  }

  private static Change change(Block piece) {
    return piece instanceof Block.Marked marked ? marked.change() : Change.KEPT;
  }

  private static void endList(List<Block.ItemList.Item> items, List<Block> blocks) {
    if (items.isEmpty()) {
      return;
    }
    Change first = items.get(0).change();
    if (first != Change.KEPT && items.stream().allMatch(item -> item.change() == first)) {
      List<Block.ItemList.Item> unmarked =
          items.stream().map(item -> new Block.ItemList.Item(item.label(), item.body())).toList();
      blocks.add(new Block.Marked(first, List.of(new Block.ItemList(unmarked))));
    } else {
      blocks.add(new Block.ItemList(items));
    }
    items.clear();
  }

  private static List<Block> gathered(List<Block> blocks) {
    List<Block> gathered = new ArrayList<>();
    List<Block> body = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Marked marked && !isListBoundary(marked)) {
        body.addAll(marked.body());
        if (i + 1 == blocks.size()
            || change(blocks.get(i + 1)) != marked.change()
            || isListBoundary(blocks.get(i + 1))) {
          gathered.add(new Block.Marked(marked.change(), body));
          body.clear();
        }
      } else {
        gathered.add(blocks.get(i));
      }
    }
    return List.copyOf(gathered);
  }
}
