package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;

/** Sets blocks side by side, as in a caption or a signature block. */
record ColumnsTypesetter(BlockTypesetter blocks) {

  private static final float COLUMN_GAP = 8;

  StripStack set(Block.Columns columns, TextColumn measure) {
    int count = columns.columns().size();
    int weights = columns.columns().stream().mapToInt(Block.Columns.Column::weight).sum();
    float shared = measure.width() - COLUMN_GAP * (count - 1);
    List<StripStack> galleys = new ArrayList<>();
    float left = measure.left();
    float tallest = 0;
    for (Block.Columns.Column column : columns.columns()) {
      float width = shared * column.weight() / weights;
      StripStack galley = blocks.set(column.body(), new TextColumn(left, width));
      galleys.add(galley);
      tallest = Math.max(tallest, galley.height());
      left += width + COLUMN_GAP;
    }
    StripStack bands =
        tallest <= blocks.pageHeight() / 2
            ? StripStack.abreast(galleys, Float.MAX_VALUE)
            : StripStack.abreast(galleys, 0).withoutWidowOrOrphan();
    if (bands.height() <= blocks.pageHeight()) {
      bands.keepTogether(Bond.LOOSE);
    }
    return bands.spaced(blocks.region().gap, blocks.region().gap);
  }
}
