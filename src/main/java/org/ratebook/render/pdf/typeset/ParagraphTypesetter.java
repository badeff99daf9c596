package org.ratebook.render.pdf.typeset;

import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.LineStyle.Spacing;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;
import org.ratebook.render.pdf.typeset.BlockTypesetter.Region;

/** Sets a paragraph, with the indents and spacing of its style. */
record ParagraphTypesetter(BlockTypesetter blocks) {

  /** The space between double-spaced lines, in ems, which gives the pitch that Word does. */
  private static final float DOUBLE_GAP = 1.1f;

  StripStack set(Block.Paragraph paragraph, TextColumn measure, boolean isFirst) {
    Style style = paragraph.style();
    TextStyle type = blocks.typeOf(style);
    // An empty paragraph that comes or goes has only its end to show for it.
    Change end =
        paragraph.content().isEmpty()
            ? InheritedChanges.within(blocks.inlines().change(), paragraph.end())
            : paragraph.end();
    MeasuredText phrase = blocks.inlines().paragraph(paragraph.content(), type, end);
    TextColumn others =
        style == Style.FORMULA
            ? measure.inset(BlockTypesetter.TAB, BlockTypesetter.TAB / 2)
            : measure;
    TextColumn first =
        isIndented(paragraph, isFirst) ? measure.inset(BlockTypesetter.TAB, 0) : others;
    StripStack text = phrase.set(first, others, paragraph.alignment());
    if (phrase.printsNothing() && !phrase.isEmpty()) {
      return new StripStack().carry(text.strips().get(0).marks());
    }
    blocks.counted(text).withoutWidowOrOrphan();
    switch (style) {
      case TITLE -> text.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM);
      case QUESTION -> text.keepTogether(Bond.LOOSE).keepWithNext(Bond.FIRM);
      case FORMULA -> text.keepTogether(Bond.FIRM);
      default -> {}
    }
    if (style == Style.SMALL) {
      return text.skip(Math.min(blocks.region().gap, BlockTypesetter.SMALL_GAP));
    }
    if (blocks.lines().spacing() == Spacing.DOUBLE && style != Style.TITLE) {
      float gap = type.size() * DOUBLE_GAP;
      return text.changeAll(line -> line.spaced(gap)).skip(gap);
    }
    return text.spaced(blocks.region().gap, blocks.region().gap);
  }

  /** Between double-spaced lines, only an indent shows where an answer's next paragraph starts. */
  private boolean isIndented(Block.Paragraph paragraph, boolean isFirst) {
    return paragraph.alignment() == Alignment.LEFT
        && (paragraph.style() == Style.ANSWER
            ? !isFirst && blocks.lines().spacing() == Spacing.DOUBLE
            : paragraph.style() == Style.BODY && blocks.region() == Region.BODY);
  }
}
