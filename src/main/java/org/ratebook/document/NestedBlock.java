package org.ratebook.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A block with its depth and label in nested lists. A list of these is the flat form of a tree of
 * lists.
 *
 * @param depth the number of items that it is inside
 * @param label of the item that it opens; empty if it opens none
 * @param quoted whether it is a paragraph of a quotation
 */
public record NestedBlock(int depth, String label, boolean quoted, Block block) {
  /** Stands for the words of an item that has none before its first inner item. */
  private static final Block NO_WORDS = new Block.KeepTogether(List.of());

  public static List<NestedBlock> flatten(List<Block> blocks) {
    List<NestedBlock> flat = new ArrayList<>();
    blocks.forEach(block -> flatten(block, 0, flat));
    return flat;
  }

  private static void flatten(Block block, int depth, List<NestedBlock> flat) {
    if (block instanceof Block.ItemList list) {
      for (Block.ItemList.Item item : list.items()) {
        List<Block> body = item.body();
        boolean worded = !body.isEmpty() && body.get(0) instanceof Block.Paragraph;
        String label = Inline.plainText(item.label());
        flat.add(new NestedBlock(depth + 1, label, false, worded ? body.get(0) : NO_WORDS));
        body.stream().skip(worded ? 1 : 0).forEach(inner -> flatten(inner, depth + 1, flat));
      }
    } else if (block instanceof Block.Quotation quotation
        && quotation.body().stream().allMatch(Block.Paragraph.class::isInstance)) {
      quotation.body().forEach(inner -> flat.add(new NestedBlock(depth, "", true, inner)));
    } else {
      flat.add(new NestedBlock(depth, "", false, block));
    }
  }

  /** The tree. A block that claims to be deeper than the open items goes in the innermost. */
  public static List<Block> tree(List<NestedBlock> flat) {
    return tree(new ArrayDeque<>(flat), 0);
  }

  private static List<Block> tree(Deque<NestedBlock> rest, int depth) {
    List<Block> blocks = new ArrayList<>();
    while (!rest.isEmpty() && rest.element().isInside(depth)) {
      if (!rest.element().label.isEmpty()) {
        blocks.add(list(rest, depth));
      } else if (rest.element().quoted) {
        blocks.add(quotation(rest));
      } else {
        blocks.add(rest.pop().block);
      }
    }
    return blocks;
  }

  private boolean isInside(int itemDepth) {
    return itemDepth == 0 || (label.isEmpty() ? depth >= itemDepth : depth > itemDepth);
  }

  private static Block list(Deque<NestedBlock> rest, int depth) {
    List<Block.ItemList.Item> items = new ArrayList<>();
    while (!rest.isEmpty() && !rest.element().label.isEmpty() && rest.element().isInside(depth)) {
      NestedBlock first = rest.pop();
      List<Block> body = new ArrayList<>();
      if (!first.block.equals(NO_WORDS)) {
        body.add(first.block);
      }
      body.addAll(tree(rest, Math.max(first.depth, depth + 1)));
      items.add(new Block.ItemList.Item(Inline.of(first.label), body));
    }
    return new Block.ItemList(items);
  }

  private static Block quotation(Deque<NestedBlock> rest) {
    int depth = rest.element().depth;
    List<Block> body = new ArrayList<>();
    while (!rest.isEmpty()
        && rest.element().quoted
        && rest.element().label.isEmpty()
        && rest.element().depth == depth) {
      body.add(rest.pop().block);
    }
    return new Block.Quotation(body);
  }
}
