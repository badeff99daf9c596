package org.ratebook.render.pdf.typeset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** Typesets a table of contents, with dots from each title to its page, and a link there. */
record ContentsTypesetter(BlockTypesetter blocks) {

  private static final float NUMBER_GAP = 8;
  private static final float PAGE_COLUMN = 40;
  private static final float ABOVE_OUTERMOST = 10;
  private static final float ABOVE_OTHERS = 4;
  private static final String LEADER = " .";

  StripStack set(Block.Contents contents, TextColumn bounds) {
    // Each level's numbers stand under the titles of the level above.
    NavigableMap<Integer, Float> hangs = new TreeMap<>();
    for (Block.Contents.Entry entry : contents.entries()) {
      float hang = measure(Inline.of(entry.number())).naturalWidth() + NUMBER_GAP;
      hangs.merge(entry.level(), Math.max(BlockTypesetter.TAB * 2 / 3, hang), Math::max);
    }
    StripStack stack = new StripStack();
    int previous = Integer.MAX_VALUE;
    for (Block.Contents.Entry entry : contents.entries()) {
      TextColumn outer = bounds;
      for (float hang : hangs.headMap(entry.level()).values()) {
        outer = outer.inset(hang, 0);
      }
      if (entry.level() > previous) {
        stack.keepWithNext(Bond.LOOSE);
      }
      float hang = entry.number().isEmpty() ? 0 : requireNonNull(hangs.get(entry.level()));
      stack.skip(entry.level() == hangs.firstKey() ? ABOVE_OUTERMOST : ABOVE_OTHERS);
      stack.add(entry(entry, outer, outer.inset(hang, PAGE_COLUMN)));
      previous = entry.level();
    }
    return stack;
  }

  private StripStack entry(Block.Contents.Entry entry, TextColumn outer, TextColumn text) {
    List<Inline> words = new WithoutNotes().inlines(entry.title());
    MeasuredText title = measure(words);
    List<TextLine> lines = title.lines(text.width(), text.width());
    TextLine page = measure(List.of(entry.page())).lines(outer.width(), outer.width()).get(0);
    float pageLeft = outer.right() - page.width();
    float titleEnd = text.left() + lines.get(lines.size() - 1).width();
    Strip dots = leader(titleEnd, Math.min(pageLeft, outer.right() - PAGE_COLUMN / 2));
    Strip tail = page.at(pageLeft, TextStyle.BODY).prefixed(dots);
    StripStack stack = title.set(text, Alignment.LEFT).changeLast(tail::prefixed);
    if (!entry.number().isEmpty()) {
      stack.labelled(measure(Inline.of(entry.number())).set(outer, Alignment.LEFT));
    }
    stack.changeAll(
        line -> line.with(new PlacedItem.Link(outer, 0, line.height(), entry.page().from())));
    return blocks.counted(stack.keepTogether(Bond.FIRM));
  }

  /** Dots at whole steps from the margin, so that those of all the entries line up. */
  private static Strip leader(float from, float to) {
    float step = TextStyle.BODY.width(LEADER);
    int first = (int) Math.ceil(from / step);
    String dots = LEADER.repeat(Math.max(0, (int) (to / step) - first));
    return new TextLine(List.of(TextRun.of(dots, TextStyle.BODY))).at(first * step, TextStyle.BODY);
  }

  private MeasuredText measure(List<Inline> words) {
    return blocks.inlines().measure(words, TextStyle.BODY);
  }

  /** A heading's footnotes and anchors belong to the heading itself. */
  private static final class WithoutNotes extends DocumentRewriter {
    @Override
    protected List<Inline> inlines(List<Inline> title) {
      List<Inline> printed = new ArrayList<>(title);
      printed.removeIf(each -> each instanceof Inline.Footnote || each instanceof Inline.Anchor);
      return super.inlines(printed);
    }
  }
}
