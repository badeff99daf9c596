package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.render.pdf.strip.Galley;
import org.ratebook.render.pdf.strip.Measure;
import org.ratebook.render.pdf.strip.Strip.Bond;

/** Sets blocks side by side, as in a caption or a signature block. */
record ColumnsSetter(BlockSetter blocks) {

  private static final float COLUMN_GAP = 8;

  Galley set(Block.Columns columns, Measure measure) {
    int count = columns.columns().size();
    int weights = columns.columns().stream().mapToInt(Block.Columns.Column::weight).sum();
    float shared = measure.width() - COLUMN_GAP * (count - 1);
    List<Galley> galleys = new ArrayList<>();
    float left = measure.left();
    float tallest = 0;
    for (Block.Columns.Column column : columns.columns()) {
      float width = shared * column.weight() / weights;
      Galley galley = blocks.set(column.body(), new Measure(left, width));
      galleys.add(galley);
      tallest = Math.max(tallest, galley.height());
      left += width + COLUMN_GAP;
    }
    Galley bands =
        tallest <= blocks.pageHeight() / 2
            ? Galley.abreast(galleys, Float.MAX_VALUE)
            : Galley.abreast(galleys, 0).withoutWidowOrOrphan();
    if (bands.height() <= blocks.pageHeight()) {
      bands.keepTogether(Bond.LOOSE);
    }
    return bands.spaced(blocks.region().gap, blocks.region().gap);
  }
}
