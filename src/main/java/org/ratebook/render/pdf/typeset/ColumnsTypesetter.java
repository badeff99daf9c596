package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;

/** Typesets blocks side by side, as in a caption or a signature block. */
record ColumnsTypesetter(BlockTypesetter blocks) {

  private static final float COLUMN_GAP = 8;

  StripStack set(Block.Columns columns, TextColumn bounds) {
    int count = columns.columns().size();
    int weights = columns.columns().stream().mapToInt(Block.Columns.Column::weight).sum();
    float shared = bounds.width() - COLUMN_GAP * (count - 1);
    List<StripStack> stacks = new ArrayList<>();
    float left = bounds.left();
    float tallest = 0;
    for (Block.Columns.Column column : columns.columns()) {
      float width = shared * column.weight() / weights;
      StripStack stack = blocks.set(column.body(), new TextColumn(left, width));
      stacks.add(stack);
      tallest = Math.max(tallest, stack.height());
      left += width + COLUMN_GAP;
    }
    StripStack bands =
        tallest <= blocks.pageHeight() / 2
            ? StripStack.sideBySide(stacks, Float.MAX_VALUE)
            : StripStack.sideBySide(stacks, 0).withoutWidowOrOrphan();
    if (bands.height() <= blocks.pageHeight()) {
      bands.keepTogether(Bond.LOOSE);
    }
    return bands.spaced(blocks.region().gap, blocks.region().gap);
  }
}
