package org.ratebook.render.pdf.typeset;

import static org.ratebook.render.pdf.typeset.BlockTypesetter.SMALL_GAP;
import static org.ratebook.render.pdf.typeset.BlockTypesetter.TAB;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;
import org.ratebook.render.pdf.typeset.BlockTypesetter.Region;

/** Typesets a heading, with its number hanging and a bookmark to it. */
record HeadingTypesetter(BlockTypesetter blocks) {

  private static final float HEADING_GAP = 16;
  private static final int DEEPEST_HEADING_INDENT = 3;

  StripStack set(Block.Heading heading, TextColumn bounds) {
    TextStyle font =
        blocks.fontOf(Style.PLAIN).with(heading.level() <= 3 ? Emphasis.BOLD : Emphasis.ITALIC);
    MeasuredText label = blocks.inlines().measure(heading.number(), font);
    StripStack text;
    if (label.printsNothing() || heading.alignment() != Alignment.LEFT) {
      List<Inline> content = new ArrayList<>(heading.number());
      content.add(Inline.Text.of(" "));
      content.addAll(heading.content());
      text =
          blocks.counted(blocks.inlines().measure(content, font).set(bounds, heading.alignment()));
    } else {
      TextColumn outer =
          bounds.inset(TAB * Math.min(heading.level() - 1, DEEPEST_HEADING_INDENT), 0);
      TextColumn inner = outer.inset(Math.max(TAB, label.naturalWidth() + SMALL_GAP), 0);
      StripStack words =
          blocks.inlines().measure(heading.content(), font).set(inner, Alignment.LEFT);
      text = blocks.hang(label, outer, blocks.counted(words), inner);
    }
    String title =
        (Inline.plainText(heading.number()) + " " + Inline.plainText(heading.content())).strip();
    if (blocks.region() != Region.HEADER_FOOTER
        && blocks.inlines().change() != Change.DELETED
        && !title.isEmpty()) {
      text.changeFirst(first -> first.with(new PlacedItem.Bookmark(0, heading.level(), title)));
    }
    text.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM);
    return text.spaced(
        blocks.region() == Region.BODY ? HEADING_GAP : blocks.region().gap, blocks.region().gap);
  }
}
