package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;

/** Lays out blocks side by side, as a table of one row without rules. */
record ColumnsLayout(BlockLayout blocks) {
  List<WordBlock> wordBlocks(List<Block.Columns.Column> columns, BlockContext context) {
    if (columns.isEmpty()) {
      return List.of();
    }
    RevisionState versions = context.versions();
    int weights = Math.max(1, columns.stream().mapToInt(Block.Columns.Column::weight).sum());
    List<Integer> widths = new ArrayList<>();
    List<WordBlock.Cell> cells = new ArrayList<>();
    for (Block.Columns.Column column : columns) {
      int width =
          (int) ((long) (context.width() + BlockLayout.LABEL_GAP) * column.weight() / weights);
      List<WordBlock> body =
          WordBlocks.of(
              blocks.of(column.body(), context.inCell(width - BlockLayout.LABEL_GAP)), versions);
      widths.add(width);
      cells.add(new WordBlock.Cell(WordBlocks.trimmed(body), 1, WordBlock.Edge.NONE, versions));
    }
    int paragraphs = cells.stream().mapToInt(cell -> cell.body().size()).max().orElse(0);
    WordBlock.Row row =
        new WordBlock.Row(cells, false, TableLayout.isTall(paragraphs / 2), versions);
    return List.of(
        new WordBlock.Grid(false, context.left(), widths, List.of(row)),
        WordBlock.Paragraph.spacer(versions, context.region().gap));
  }
}
