package org.ratebook.render.layout;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Chart;
import org.ratebook.document.SheetPage;

/**
 * Finds whether a block holds a table that is too wide for its page, and so needs landscape. A
 * writer says what is too wide.
 */
public interface WideTableFinder extends Block.Visitor<Boolean> {
  default boolean anyIn(List<Block> blocks) {
    return blocks.stream().anyMatch(block -> block.accept(this));
  }

  @Override
  default Boolean visit(Block.Heading heading) {
    return false;
  }

  @Override
  default Boolean visit(Block.Paragraph paragraph) {
    return false;
  }

  @Override
  default Boolean visit(Block.ItemList list) {
    return list.items().stream().anyMatch(item -> anyIn(item.body()));
  }

  @Override
  default Boolean visit(Block.Quotation quotation) {
    return anyIn(quotation.body());
  }

  @Override
  default Boolean visit(Block.Columns columns) {
    return false;
  }

  @Override
  default Boolean visit(Block.KeepTogether group) {
    return anyIn(group.body());
  }

  @Override
  default Boolean visit(Block.Rule rule) {
    return false;
  }

  @Override
  default Boolean visit(Block.PageBreak pageBreak) {
    return false;
  }

  @Override
  default Boolean visit(Block.Contents contents) {
    return false;
  }

  @Override
  default Boolean visit(Block.Marked marked) {
    return anyIn(marked.body());
  }

  @Override
  default Boolean visit(SheetPage page) {
    return false;
  }

  @Override
  default Boolean visit(Chart chart) {
    return false;
  }
}
