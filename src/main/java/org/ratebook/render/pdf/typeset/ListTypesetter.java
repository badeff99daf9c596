package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;
import org.ratebook.render.pdf.typeset.BlockTypesetter.Region;

/**
 * Typesets a list, with each label hanging beside its item. Questions and answers are such items.
 */
record ListTypesetter(Block.ItemList list, BlockTypesetter blocks) {

  private static final float LABEL_GAP = 8;

  StripStack set(TextColumn bounds) {
    TextColumn outer = outer(bounds);
    TextColumn body = bodyBounds(bounds);
    float gap = blocks.region().gap;
    StripStack stack = new StripStack().skip(gap);
    for (Item item : list.items()) {
      StripStack text = inItem(item).set(item.body(), body);
      if (styleOf(item) == Style.QUESTION) {
        stack.skip(gap);
      }
      MeasuredText label = labelOf(item);
      float overhang = canOverhang(item, outer) ? overhang(label, outer, body) : 0;
      stack.add(blocks.hang(label, outer.inset(-overhang, 0), text, body));
    }
    return stack.skip(gap);
  }

  boolean isTooWide(TextColumn bounds) {
    TextColumn body = bodyBounds(bounds);
    return list.items().stream().anyMatch(item -> inItem(item).anyTooWide(item.body(), body));
  }

  private BlockTypesetter inItem(Item item) {
    BlockTypesetter marked = blocks.within(item.change());
    return blocks.region() == Region.BODY ? marked.in(Region.LIST) : marked;
  }

  /** Testimony is the page's own text, and so is not set in as a list is. */
  private boolean isTestimony() {
    return list.items().stream()
        .map(ListTypesetter::styleOf)
        .anyMatch(style -> style == Style.QUESTION || style == Style.ANSWER);
  }

  private TextColumn outer(TextColumn bounds) {
    return isTestimony() ? bounds : bounds.inset(blocks.region().listIndent, 0);
  }

  private TextColumn bodyBounds(TextColumn bounds) {
    TextColumn outer = outer(bounds);
    float hang = isTestimony() ? BlockTypesetter.TAB : BlockTypesetter.TAB * 2 / 3;
    for (Item item : list.items()) {
      float label = canOverhang(item, outer) ? widerLabel(item) : labelOf(item).naturalWidth();
      hang = Math.max(hang, label + LABEL_GAP);
    }
    return outer.inset(Math.min(hang, bounds.width() / 3), 0);
  }

  /**
   * An old label and a new one reach into the space at their left, so that the list keeps its
   * indent. Beside a nested list's first item, that space may hold the outer label.
   */
  private boolean canOverhang(Item item, TextColumn outer) {
    float extra = labelOf(item).naturalWidth() - widerLabel(item);
    boolean clear = blocks.region() == Region.BODY || !item.equals(list.items().get(0));
    return extra > 0 && extra <= outer.left() && clear;
  }

  private static float overhang(MeasuredText label, TextColumn outer, TextColumn body) {
    return Math.max(
        0, Math.min(outer.left(), outer.left() + label.naturalWidth() + LABEL_GAP - body.left()));
  }

  private float widerLabel(Item item) {
    return Math.max(labelWithout(Change.DELETED, item), labelWithout(Change.INSERTED, item));
  }

  private float labelWithout(Change change, Item item) {
    List<Inline> label = new ArrayList<>(item.label());
    label.removeIf(inline -> inline instanceof Inline.Marked marked && marked.change() == change);
    return labelOf(new Item(label, item.body(), item.change())).naturalWidth();
  }

  private MeasuredText labelOf(Item item) {
    Style style = styleOf(item);
    TextStyle font = blocks.fontOf(style == Style.TITLE ? Style.PLAIN : style);
    return blocks.inlines().within(item.change()).measure(item.label(), font);
  }

  private static Style styleOf(Item item) {
    for (Block block : item.body()) {
      Block first = InheritedChanges.unwrapped(block);
      if (!(first instanceof Block.Marked)) {
        return first instanceof Block.Paragraph paragraph ? paragraph.style() : Style.PLAIN;
      }
    }
    return Style.PLAIN;
  }
}
