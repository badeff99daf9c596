package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.SheetPage;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.layout.FontFace;
import org.ratebook.render.layout.SheetGrid;
import org.ratebook.render.layout.SheetPlacement;

/** Makes a section of one page of a workbook's sheet, since each has margins of its own. */
final class SheetSection {
  static final int EDGE = SheetGrid.twips(SheetPlacement.EDGE);

  /** The type of a header or footer, and the height of its lines, in points. */
  private static final double TYPE = WordStyle.HEADER.points;

  private static final double LINE = 1.2 * TYPE;

  /** For the paragraph that must follow a table, and for the thickness of borders. */
  private static final double AFTER_TABLE = 6;

  private SheetSection() {}

  static WordSection of(SheetPage page, PageLayout layout, boolean opensPart, BlockLayout blocks) {
    SheetPlacement placement =
        SheetPlacement.of(page, opensPart ? layout.firstPage() : layout.otherPages());
    double width = placement.lineWidth();
    SheetPage placed =
        placement.between(
            height(placement.above(), width), height(placement.below(), width) + AFTER_TABLE);
    return new WordSection(
        new PageLayout(
            layout.orientation(),
            PageLayout.Placement.TOP,
            layout.firstPage(),
            layout.otherPages()),
        placement.paper(),
        List.of(
            new WordBlock.Sheet(new SheetGrid(placed)),
            WordBlock.Paragraph.spacer(RevisionState.BOTH, 0)),
        Optional.empty(),
        new WordSection.HeaderFooter(
            story(placement.above(), Region.HEADER, width, blocks),
            story(placement.below(), Region.FOOTER, width, blocks)));
  }

  private static List<WordBlock> story(
      List<Block.Paragraph> lines, Region region, double width, BlockLayout blocks) {
    BlockContext context = BlockContext.of(region, SheetGrid.twips(width), RevisionState.BOTH);
    List<WordBlock> story = new ArrayList<>(blocks.of(List.copyOf(lines), context));
    for (int i = 0; i < story.size(); i++) {
      WordBlocks.reformat(story, i, format -> format.spaced(0, 0));
    }
    return story;
  }

  /** Measured as bold, which leaves room for page numbers and for the ends of lines. */
  private static double height(List<Block.Paragraph> lines, double width) {
    return lines.stream()
        .mapToDouble(line -> TYPE * FontFace.BOLD.ems(Inline.plainText(line.content()) + "000"))
        .map(length -> LINE * Math.ceil(length / width))
        .sum();
  }
}
