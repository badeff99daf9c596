package org.ratebook.template.layout;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Gives finished blocks another style or alignment. */
final class BlockRestyler extends DocumentRewriter {
  private final UnaryOperator<Block> change;

  private BlockRestyler(UnaryOperator<Block> change) {
    this.change = change;
  }

  static List<Block> allAligned(List<Block> blocks, Alignment alignment) {
    return new BlockRestyler(block -> aligned(block, alignment)).blocks(blocks);
  }

  static List<Block> allStyled(List<Block> blocks, Style style) {
    return new BlockRestyler(block -> styled(block, style)).blocks(blocks);
  }

  /** Reaches into columns, lists and the like. Footnotes and tables' notes keep their own style. */
  @Override
  protected Block block(Block block) {
    return block instanceof Table ? block : change.apply(super.block(block));
  }

  @Override
  protected List<Inline> inlines(List<Inline> inlines) {
    return inlines;
  }

  /** Of two alignments, the inner one holds. */
  private static Block aligned(Block block, Alignment alignment) {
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
