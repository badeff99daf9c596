package org.ratebook.render.pdf.typeset;

import static org.ratebook.render.pdf.typeset.BlockTypesetter.SMALL_GAP;
import static org.ratebook.render.pdf.typeset.BlockTypesetter.TAB;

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

/** Typesets a paragraph, with the indents and spacing of its style. */
record ParagraphTypesetter(BlockTypesetter blocks) {

  /** The space between double-spaced lines, in ems, which gives the pitch that Word does. */
  private static final float DOUBLE_GAP = 1.1f;

  StripStack set(Block.Paragraph paragraph, TextColumn bounds, boolean isFirst) {
    Style style = paragraph.style();
    TextStyle font = blocks.fontOf(style);
    // An empty paragraph that comes or goes has only its end to show for it.
    Change end =
        paragraph.content().isEmpty()
            ? InheritedChanges.within(blocks.inlines().change(), paragraph.end())
            : paragraph.end();
    MeasuredText measured = blocks.inlines().paragraph(paragraph.content(), font, end);
    TextColumn others = style == Style.FORMULA ? bounds.inset(TAB, TAB / 2) : bounds;
    TextColumn first = isIndented(paragraph, isFirst) ? bounds.inset(TAB, 0) : others;
    StripStack text = measured.set(first, others, paragraph.alignment());
    if (measured.printsNothing() && !measured.isEmpty()) {
      return new StripStack().carry(text.strips().get(0).items());
    }
    blocks.counted(text).withoutWidowOrOrphan();
    switch (style) {
      case TITLE -> text.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM);
      case QUESTION -> text.keepTogether(Bond.LOOSE).keepWithNext(Bond.FIRM);
      case FORMULA -> text.keepTogether(Bond.FIRM);
      default -> {}
    }
    if (style == Style.SMALL) {
      return text.skip(Math.min(blocks.region().gap, SMALL_GAP));
    }
    if (blocks.lines().spacing() == Spacing.DOUBLE && style != Style.TITLE) {
      float gap = font.size() * DOUBLE_GAP;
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
