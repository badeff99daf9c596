package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;

/**
 * Tables with nothing between them, such as those of one worksheet. They are read as one, so they
 * share a width, and one with no caption goes by the last caption before it.
 */
public record TableSeries(List<Table> tables, BlockTypesetter blocks) {

  /** The tables that follow one another from a place among blocks; none if no table is there. */
  public static List<Table> at(List<Block> blocks, int start) {
    return blocks.subList(start, blocks.size()).stream()
        .takeWhile(Table.class::isInstance)
        .map(Table.class::cast)
        .toList();
  }

  StripStack set(TextColumn bounds, float gap) {
    List<TableGrid> grids =
        tables.stream().map(table -> new TableGrid(table, blocks.inlines())).toList();
    float width = 0;
    if (grids.size() > 1) {
      for (TableGrid grid : grids) {
        width = Math.max(width, grid.panels(bounds, 0).get(0).bounds().width());
      }
    }
    StripStack stack = new StripStack();
    List<Inline> title = List.of();
    for (int t = 0; t < tables.size(); t++) {
      Table table = tables.get(t);
      title = table.caption().isEmpty() ? title : table.caption();
      stack.skip(t > 0 ? gap : 0);
      stack.add(new TableTypesetter(table, title, grids.get(t), bounds, blocks).set(width));
    }
    return stack;
  }
}
