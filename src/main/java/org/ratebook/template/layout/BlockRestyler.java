package org.ratebook.template.layout;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;

/** Gives finished blocks another style or alignment. */
final class BlockRestyler {
  private BlockRestyler() {}

  /** Changes paragraphs and headings, also inside columns, lists and the like. */
  static List<Block> restyled(List<Block> blocks, UnaryOperator<Block> change) {
    return blocks.stream().map(block -> restyled(block, change)).toList();
  }

  private static Block restyled(Block block, UnaryOperator<Block> change) {
    if (block instanceof Block.KeepTogether kept) {
      return new Block.KeepTogether(restyled(kept.body(), change));
    } else if (block instanceof Block.Quotation quotation) {
      return new Block.Quotation(restyled(quotation.body(), change));
    } else if (block instanceof Block.Columns row) {
      return new Block.Columns(
          row.columns().stream()
              .map(one -> new Block.Columns.Column(one.weight(), restyled(one.body(), change)))
              .toList());
    } else if (block instanceof Block.ItemList list) {
      return new Block.ItemList(
          list.items().stream()
              .map(one -> new Block.ItemList.Item(one.label(), restyled(one.body(), change)))
              .toList());
    }
    return change.apply(block);
  }

  /** Of two alignments, the inner one holds. */
  static Block aligned(Block block, Alignment alignment) {
    if (block instanceof Block.Paragraph text && text.alignment() == Alignment.LEFT) {
      Style style = text.style() == Style.BODY ? Style.PLAIN : text.style();
      return new Block.Paragraph(style, alignment, text.content());
    } else if (block instanceof Block.Heading heading && heading.alignment() == Alignment.LEFT) {
      return new Block.Heading(heading.level(), heading.number(), alignment, heading.content());
    }
    return block;
  }

  /** Of two sizes, the inner one holds. */
  static Block styled(Block block, Style style) {
    return block instanceof Block.Paragraph text
            && (text.style() == Style.BODY || text.style() == Style.PLAIN)
        ? new Block.Paragraph(style, text.alignment(), text.content())
        : block;
  }
}
